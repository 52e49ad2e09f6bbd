// One computation: the runs of a link, any imported sets beside them, and their scale and report.

import { batch, computed, signal } from "@preact/signals";
import { Analyst, objectivesOnly } from "../engine/analyst";
import { coreFor, messageOf } from "../engine/core";
import type { Basis, Frame, Report, Scale, Scores, Setup } from "../engine/pkg/paretoscope";
import { combinedFingerprint } from "../engine/pkg/paretoscope";
import { Pool } from "../engine/pool";
import { type Front, looksFor, whenDrawn } from "../plots";
import { thinned } from "./history";
import { createTrack, type ImportedRun, importedTrack, type Track } from "./track";

/** The pause between scorings while runs go on, where their workers cannot know the scale. */
const RESCORE_MILLISECONDS = 300;

/** What the user's files add to a session. */
export interface Imports {
  runs: readonly ImportedRun[];
  /** Takes the place of the true front. */
  front?: Front | undefined;
  /** The reference point, in a session without a link. */
  point?: number[] | undefined;
}

export class Session {
  /** The link's algorithms. */
  readonly runs: readonly Track[];
  readonly analyst: Analyst;
  private readonly imports = signal<Imports>({ runs: [] });
  private readonly trueFront = signal<Front | null | undefined>();
  /** Undefined until it has been looked for, and null if none is known. */
  readonly front = computed(() => this.imports.value.front ?? this.trueFront.value);
  readonly scale = signal<Scale>();
  /** Set once every run has finished and has its final scores. Imports never change it. */
  readonly report = signal<Report>();
  /** Why scoring failed, if it did. */
  readonly failure = signal<string>();

  readonly isRunning = computed(() => this.runs.some(({ status }) => status.value === "running"));
  readonly isWaiting = computed(() => this.runs.some(({ status }) => status.value === "waiting"));
  readonly isComplete = computed(() => !this.link || this.report.value !== undefined);
  readonly isProvisional = computed(() => this.front.value === null && !this.isComplete.value);

  /** The last frame of each run, once all have finished. */
  readonly results = computed(() => {
    const last = this.runs.flatMap(({ frames }) => frames.value.slice(-1));
    return last.filter((frame) => frame.fingerprint).length === this.runs.length ? last : undefined;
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
    const running = this.runs.filter(({ status }) => status.value === "running");
    return running.length > 0
      ? Math.min(...running.map(reached))
      : Math.max(0, ...this.runs.map(reached));
  });

  private readonly allTracks = computed(() => {
    const { runs } = this.imports.value;
    if (runs.length === 0) return this.runs;
    const looks = looksFor([...this.runs.map(({ setup }) => setup.id), ...runs.map(() => "")]);
    const variables = this.setup.problem.variableNames.length;
    const imported = runs.flatMap((run, i) => {
      const index = this.runs.length + i;
      return looks[index] ? importedTrack(index, run, looks[index], variables) : [];
    });
    return [...this.runs, ...imported];
  });

  private pool: Pool | undefined;
  private readonly marks: ReadonlySet<number>;
  /** For each track, the frames received so far, including any that were thinned out. */
  private readonly received = new Map<Track, number>();
  private isScoring = false;
  private isStale = false;
  private isClosed = false;

  /** Computes nothing yet. `front` saves finding it again if the problem has not changed. */
  constructor(
    readonly setup: Setup,
    front?: Front | null,
  ) {
    this.analyst = new Analyst(coreFor(setup.problem.id));
    const looks = looksFor(setup.runs.map((run) => run.id));
    this.runs = setup.runs.flatMap((run, i) => (looks[i] ? createTrack(i, run, looks[i]) : []));
    this.marks = new Set(setup.marks);
    this.trueFront.value = !this.link ? null : front?.isImported ? undefined : front;
  }

  /** Undefined for imported sets that are shown alone. */
  get link(): string | undefined {
    return this.setup.computation || undefined;
  }

  /** All that has a panel: the link's algorithms, then the imported sets. */
  get tracks(): readonly Track[] {
    return this.allTracks.value;
  }

  /** Replaces whatever was imported before. Nothing is computed again, but all is rescored. */
  include(imports: Imports): void {
    const before = this.imports.peek();
    const isSameBasis = imports.front === before.front && imports.point === before.point;
    const { runs } = imports;
    const isSame = runs.length === before.runs.length && runs.every((r, i) => r === before.runs[i]);
    if (isSameBasis && isSame) return;
    batch(() => {
      this.imports.value = imports;
      if (isSameBasis) return;
      this.scale.value = undefined;
      for (const { frames } of this.runs) frames.value = unscored(frames.peek());
    });
    this.analyse();
  }

  /** Starts the given runs, or all, unless they are running or have finished. */
  start(workers: number, tracks = this.runs): void {
    if (!this.pool || !this.isRunning.peek()) {
      this.pool = new Pool(coreFor(this.setup.problem.id), this.setup.computation, workers);
    }
    const { pool } = this;
    batch(() => {
      for (const track of tracks) {
        if (["running", "finished"].includes(track.status.peek())) continue;
        track.status.value = "running";
        track.failure.value = undefined;
        const listener = {
          frames: (frames: Frame[]) => this.receive(track, frames),
          // A plot's first drawing is its slowest, and busy workers would make it far slower.
          shown: whenDrawn,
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
      for (const { status } of this.runs) if (status.peek() === "running") status.value = "stopped";
    });
  }

  close(): void {
    this.isClosed = true;
    this.pool?.stop();
    this.analyst.close();
  }

  /** Brings the front, the scale, the scores and the report up to date with the frames. */
  async analyse(): Promise<void> {
    this.isStale = true;
    if (this.isScoring) return;
    this.isScoring = true;
    this.failure.value = undefined;
    try {
      await this.findFront();
      while (this.isStale && !this.isClosed) {
        this.isStale = false;
        const wasRunning = this.isRunning.peek();
        await this.scoreAll(() => wasRunning && !this.isRunning.peek());
        // The workers of the runs score their frames only on the true front.
        const front = this.front.peek();
        if (wasRunning && (!front || front.isImported)) this.isStale = true;
        if (!this.isStale) await this.makeReport();
        else if (this.isRunning.peek())
          await new Promise((go) => setTimeout(go, RESCORE_MILLISECONDS));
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
    const fresh = this.imports.peek().front ? unscored(frames) : frames;
    batch(() => {
      track.frames.value = thinned([...track.frames.peek(), ...fresh], this.marks);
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

  private async findFront(): Promise<void> {
    const { link } = this;
    if (!link || this.trueFront.peek() !== undefined) return;
    this.trueFront.value = (await this.analyst.ask((e) => e.trueFront(link, false))) ?? null;
  }

  private basis(latest: readonly Frame[], { front, point }: Partial<Imports>): Basis {
    return {
      directions: this.setup.problem.objectives.map(({ maximised }) => maximised),
      link: this.link,
      point,
      front: front?.points,
      sets: latest.map(({ set }) => objectivesOnly(set)),
    };
  }

  /**
   * Without a front the scale comes from the sets, so all frames are scored again as it moves. The
   * scale and the scores change in one step, so two scales are never shown together.
   */
  private async scoreAll(hasEnded: () => boolean): Promise<void> {
    const [imports, tracks] = [this.imports.peek(), this.allTracks.peek()];
    const isOutdated = () => imports !== this.imports.peek() || hasEnded();
    const isFixed = Boolean(this.front.peek());
    const jobs = tracks.flatMap(({ frames, source }) =>
      frames
        .peek()
        .filter(({ scores }) => !isFixed || !scores)
        .map(({ set, fingerprint }) => ({ set, isResult: Boolean(source ?? fingerprint) })),
    );
    const latest = isFixed ? [] : tracks.flatMap(({ frames }) => frames.peek().slice(-1));
    const scale =
      (isFixed && this.scale.peek()) || (await this.analyst.useScale(this.basis(latest, imports)));
    const scores = new Map<Frame["set"], Scores>();
    for (const { set, isResult } of jobs) {
      if (isOutdated()) return;
      scores.set(set, await this.analyst.ask((e) => e.score(objectivesOnly(set), isResult)));
    }
    if (imports !== this.imports.peek()) return;
    batch(() => {
      if (isFixed || latest.length > 0) this.scale.value = scale;
      for (const { frames } of jobs.length > 0 ? tracks : []) {
        frames.value = frames.peek().map((frame) => ({
          ...frame,
          scores: scores.get(frame.set) ?? (isFixed ? frame.scores : undefined),
        }));
      }
    });
  }

  private async makeReport(): Promise<void> {
    const [{ link }, results] = [this, this.results.peek()];
    if (!link || !results || this.report.peek()) return;
    const { front, runs } = this.imports.peek();
    const isOwnScale = !front && (runs.length === 0 || this.trueFront.peek());
    this.report.value = await this.analyst.ask((engine) =>
      isOwnScale
        ? engine.report(link, results)
        : engine.rescoredReport(link, this.basis(results, {}), results),
    );
  }
}

function unscored(frames: readonly Frame[]): Frame[] {
  return frames.map((frame) => ({ ...frame, scores: undefined }));
}
