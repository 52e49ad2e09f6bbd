// The runs of one study: those that are kept, those being made, and the latest report on them.

import { batch, signal } from "@preact/signals";
import type { Remote } from "comlink";
import { Analyst } from "../engine/analyst";
import { loadWhole, messageOf } from "../engine/core";
import type { PendingRun, StudyJob, StudySetup } from "../engine/pkg/paretoscope";
import type { StudyFormat, StudyReport } from "../engine/studies";
import type { Engine } from "../engine/worker";
import { Crew } from "./crew";
import { jobKey, keep, keptRuns } from "./shelf";
import { keptStudyOf } from "./wording";

/** The least time between two reports while runs come in. */
const REPORT_MILLISECONDS = 700;
/** Until so much has been computed, the measured pace is mostly that of starting workers. */
const WARM_SECONDS = 2;

/** Holds the results of the experiment that was opened last. */
const ledger = new Analyst(loadWhole);

export interface Progress {
  finished: number;
  /** The estimated work that is left, in seconds on one core. */
  work: number;
  /** The time that is left at the pace so far, once that is known. */
  seconds?: number;
}

export class Experiment {
  readonly status = signal<"opening" | "idle" | "running" | "paused">("opening");
  readonly report = signal<StudyReport>();
  readonly progress = signal<Progress>();
  /** Why the kept runs could not be analysed. */
  readonly failure = signal<string>();
  readonly failedRuns = signal<readonly { job: StudyJob; message: string }[]>([]);

  private readonly opened: Promise<void>;
  private pending = new Map<string, PendingRun>();
  private pendingWork = 0;
  private readonly shares = new Map<PendingRun, number>();
  private crew: Crew | undefined;
  /** The time and the work left when computing last went on. */
  private resumed = { time: 0, work: 0 };
  /** Seconds on the clock for each second of estimated work. */
  private pace: number | undefined;
  /** Finished runs that the ledger has not had yet. */
  private fresh: string[] = [];
  private row = 0;
  private isReporting = false;
  private isStale = false;
  private skipRest: (() => void) | undefined;
  private isClosed = false;

  constructor(private setup: StudySetup) {
    this.opened = this.open().catch((error) => this.fail(error));
  }

  /** Whether `setup` has the same runs, whatever it asks of them. */
  serves(setup: StudySetup): boolean {
    return setup.identity === this.setup.identity && setup.jobs === this.setup.jobs;
  }

  ask(setup: StudySetup): void {
    this.setup = setup;
    this.refresh(true);
  }

  plot(row: number): void {
    this.row = row;
    this.refresh(true);
  }

  /** Makes the runs that are missing, or goes on after a pause. */
  async start(workers: number): Promise<void> {
    await this.opened;
    if (this.isClosed || this.pending.size === 0) return;
    this.resumed = { time: performance.now(), work: this.workLeft() };
    this.status.value = "running";
    if (this.crew) return this.crew.resume();
    this.failedRuns.value = [];
    this.crew = new Crew(this.setup.link, [...this.pending.values()], workers, {
      advanced: (run, share) => {
        this.shares.set(run, share);
        this.count();
      },
      finished: (run, line) => this.take(run, line),
      failed: (run, message) => {
        this.shares.delete(run);
        this.failedRuns.value = [...this.failedRuns.peek(), { job: run.job, message }];
      },
      ended: () => this.cancel(),
    });
  }

  pause(): void {
    this.crew?.pause();
    this.status.value = "paused";
  }

  /** Finished runs stay. */
  cancel(): void {
    this.crew?.stop();
    this.crew = undefined;
    this.shares.clear();
    batch(() => {
      this.status.value = "idle";
      this.count();
    });
    this.refresh(true);
  }

  close(): void {
    this.isClosed = true;
    this.crew?.stop();
  }

  replay(job: StudyJob): Promise<string> {
    return this.consult((engine) => engine.replayStudyRun(job));
  }

  write(format: StudyFormat): Promise<string> {
    return this.consult((e) => e.exportStudy(this.setup.link, this.fresh.splice(0), format));
  }

  private async open(): Promise<void> {
    const lines = await keptRuns(this.setup.identity);
    if (this.isClosed) return;
    // A kept run that is damaged comes back as pending, and is replaced.
    const { pending } = await ledger.ask((engine) => engine.openStudy(this.setup.link, lines));
    this.pending = new Map(pending.map((run) => [jobKey(run.job), run]));
    this.pendingWork = pending.reduce((sum, run) => sum + run.seconds, 0);
    this.cancel();
  }

  private async consult<T>(work: (engine: Remote<Engine>) => Promise<T>): Promise<T> {
    await this.opened;
    if (this.isClosed) throw new Error("Another study was opened.");
    return ledger.ask(work);
  }

  private take(run: PendingRun, line: string): void {
    this.pending.delete(jobKey(run.job));
    this.pendingWork -= run.seconds;
    this.shares.delete(run);
    this.fresh.push(line);
    keep(keptStudyOf(this.setup, this.setup.jobs - this.pending.size), [line]);
    this.count();
    this.refresh(false);
  }

  private workLeft(): number {
    const begun = [...this.shares].reduce((sum, [run, share]) => sum + share * run.seconds, 0);
    return this.pending.size > 0 ? this.pendingWork - begun : 0;
  }

  private count(): void {
    const work = this.workLeft();
    const spent = (performance.now() - this.resumed.time) / 1000;
    const done = this.resumed.work - work;
    if (this.status.peek() === "running" && spent > WARM_SECONDS && done > 0) {
      this.pace = spent / done;
    }
    const finished = this.setup.jobs - this.pending.size;
    this.progress.value = { finished, work, seconds: this.pace && this.pace * work };
  }

  /** One report at a time, with a rest after each so that reporting never crowds out the runs. */
  private async refresh(isUrgent: boolean): Promise<void> {
    this.isStale = true;
    if (isUrgent) this.skipRest?.();
    if (this.isReporting) return;
    this.isReporting = true;
    while (this.isStale && !this.isClosed && !this.failure.peek()) {
      this.isStale = false;
      const started = performance.now();
      const skipped = new Promise<void>((skip) => {
        this.skipRest = skip;
      });
      try {
        this.report.value = await this.consult((engine) =>
          engine.reportStudy(this.setup.link, this.fresh.splice(0), this.row),
        );
      } catch (error) {
        this.fail(error);
      }
      const rest = Math.max(REPORT_MILLISECONDS, 4 * (performance.now() - started));
      await Promise.race([skipped, new Promise((wake) => setTimeout(wake, rest))]);
    }
    this.isReporting = false;
  }

  private fail(error: unknown): void {
    this.failure.value ??= messageOf(error);
  }
}
