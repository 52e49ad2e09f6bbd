// One computation: the runs of a link, their frames, and the scale and report that follow.

import { batch, computed, signal } from "@preact/signals";
import { Analyst, objectivesOnly } from "../engine/analyst";
import { messageOf } from "../engine/core";
import type { Frame, Report, Scale, Scores, Setup, TrueFront } from "../engine/pkg/paretoscope";
import { combinedFingerprint } from "../engine/pkg/paretoscope";
import { Pool } from "../engine/pool";
import { looksFor } from "../plots";
import { thinned } from "./history";
import { createTrack, type Track } from "./track";

/** The pause between provisional scorings, where the scale depends on the results. */
const RESCORE_MILLISECONDS = 300;

export class Session {
  readonly tracks: readonly Track[];
  readonly analyst = new Analyst();
  /** Undefined until it has been looked for, and null if none is known. */
  readonly front = signal<TrueFront | null | undefined>();
  readonly scale = signal<Scale>();
  /** Set once every run has finished and has its final scores. */
  readonly report = signal<Report>();
  /** Why scoring failed, if it did. */
  readonly failure = signal<string>();

  readonly isRunning = computed(() => this.tracks.some(({ status }) => status.value === "running"));
  readonly isWaiting = computed(() => this.tracks.some(({ status }) => status.value === "waiting"));
  readonly isProvisional = computed(() => this.front.value === null && !this.report.value);

  /** The last frame of each run, once all have finished. */
  readonly results = computed(() => {
    const last = this.tracks.flatMap(({ frames }) => frames.value.slice(-1));
    return last.filter((frame) => frame.fingerprint).length === this.tracks.length
      ? last
      : undefined;
  });

  /** The value of the `check` key for these results. */
  readonly check = computed(() => {
    const fingerprints = this.results.value?.flatMap((frame) => frame.fingerprint ?? []);
    return fingerprints && combinedFingerprint(fingerprints);
  });

  /** The count up to which playback can show all runs side by side. */
  readonly horizon = computed(() => {
    const reached = (track: Track) =>
      track.status.value === "finished" ? this.setup.budget : (track.frames.value.at(-1)?.at ?? 0);
    const running = this.tracks.filter(({ status }) => status.value === "running");
    return running.length > 0
      ? Math.min(...running.map(reached))
      : Math.max(0, ...this.tracks.map(reached));
  });

  private pool: Pool | undefined;
  private readonly marks: ReadonlySet<number>;
  /** For each track, the frames received so far, including any that were thinned out. */
  private readonly received = new Map<Track, number>();
  private isScoring = false;
  private isClosed = false;

  /** Computes nothing yet. `front` saves finding it again if the problem has not changed. */
  constructor(
    readonly setup: Setup,
    front?: TrueFront | null,
  ) {
    const looks = looksFor(setup.runs.map((run) => run.id));
    this.tracks = setup.runs.flatMap((run, i) => (looks[i] ? createTrack(i, run, looks[i]) : []));
    this.marks = new Set(setup.marks);
    this.front.value = front;
  }

  /** Starts the given runs, or all, unless they are running or have finished. */
  start(workers: number, tracks = this.tracks): void {
    if (!this.pool || !this.isRunning.peek()) this.pool = new Pool(this.setup.computation, workers);
    const { pool } = this;
    batch(() => {
      for (const track of tracks) {
        if (["running", "finished"].includes(track.status.peek())) continue;
        track.status.value = "running";
        track.failure.value = undefined;
        const listener = {
          frames: (frames: Frame[]) => this.receive(track, frames),
          failed: (message: string) => this.fail(track, message),
        };
        pool.start(track.index, listener, this.received.get(track));
      }
    });
    this.analyse();
  }

  stop(): void {
    this.pool?.stop();
    batch(() => {
      for (const { status } of this.tracks)
        if (status.peek() === "running") status.value = "stopped";
    });
  }

  close(): void {
    this.isClosed = true;
    this.pool?.stop();
    this.analyst.close();
  }

  /** Brings the front, the scale, the scores and the report up to date with the frames. */
  async analyse(): Promise<void> {
    if (this.isScoring) return;
    this.isScoring = true;
    this.failure.value = undefined;
    try {
      const link = this.setup.computation;
      if (this.front.peek() === undefined) {
        this.front.value = (await this.analyst.ask((e) => e.trueFront(link, false))) ?? null;
      }
      if (!this.front.peek()) await this.scoreUntilSettled();
      else if (!this.scale.peek()) this.scale.value = await this.analyst.useScale(link, []);
      const results = this.results.peek();
      if (results && !this.report.peek()) {
        this.report.value = await this.analyst.ask((engine) => engine.report(link, results));
      }
    } catch (error) {
      this.reportFailure(error);
    } finally {
      this.isScoring = false;
    }
  }

  /** Shows why the analyst failed, unless that is only because this session has ended. */
  reportFailure(error: unknown): void {
    if (!this.isClosed) this.failure.value = messageOf(error);
  }

  private receive(track: Track, frames: Frame[]): void {
    this.received.set(track, (this.received.get(track) ?? 0) + frames.length);
    const isLast = Boolean(frames.at(-1)?.fingerprint);
    batch(() => {
      track.frames.value = thinned([...track.frames.peek(), ...frames], this.marks);
      if (isLast) track.status.value = "finished";
    });
    if (isLast) this.analyse();
  }

  private fail(track: Track, message: string): void {
    batch(() => {
      track.failure.value = message;
      track.status.value = "failed";
    });
  }

  /** With no known front the scale comes from the runs, so all frames are scored as it moves. */
  private async scoreUntilSettled(): Promise<void> {
    for (;;) {
      const wasRunning = this.isRunning.peek();
      await this.scoreAll(() => wasRunning && !this.isRunning.peek());
      if (!wasRunning && !this.isRunning.peek()) return;
      if (this.isRunning.peek()) await new Promise((go) => setTimeout(go, RESCORE_MILLISECONDS));
    }
  }

  /** The scale and all scores change in one step, so two scales are never shown together. */
  private async scoreAll(isOutdated: () => boolean): Promise<void> {
    const histories = this.tracks.map(({ frames }) => frames.peek());
    const latest = histories.flatMap((frames) => frames.at(-1)?.set ?? []);
    const scale = await this.analyst.useScale(this.setup.computation, latest);
    const scores = new Map<Frame["set"], Scores>();
    for (const { set, fingerprint } of histories.flat()) {
      if (isOutdated()) return;
      const bare = objectivesOnly(set);
      scores.set(set, await this.analyst.ask((engine) => engine.score(bare, Boolean(fingerprint))));
    }
    batch(() => {
      if (latest.length > 0) this.scale.value = scale;
      for (const { frames } of this.tracks) {
        frames.value = frames.peek().map((frame) => ({ ...frame, scores: scores.get(frame.set) }));
      }
    });
  }
}
