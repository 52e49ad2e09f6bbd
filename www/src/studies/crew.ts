// The workers that make a study's runs, each taking the next one as it comes free.

import { loadWhole, messageOf, startThread, type Thread } from "../engine/core";
import type { PendingRun } from "../engine/pkg/paretoscope";

/** A pause takes hold within one slice. */
const SLICE_MILLISECONDS = 100;
/** After so many, the fault is not that of single runs. */
const MOST_FAILURES = 8;

interface Listener {
  /** `share` of the run is done, from 0 to 1. */
  advanced(run: PendingRun, share: number): void;
  finished(run: PendingRun, line: string): void;
  failed(run: PendingRun, message: string): void;
  /** No run is left to try. */
  ended(): void;
}

export class Crew {
  private readonly threads = new Set<Thread>();
  private readonly queue: Iterable<PendingRun>;
  private gate: Promise<void> | undefined;
  private openGate: (() => void) | undefined;
  private failures = 0;
  private isStopped = false;

  constructor(
    private readonly link: string,
    runs: PendingRun[],
    size: number,
    private readonly listener: Listener,
  ) {
    this.queue = runs.values();
    const lanes = Array.from({ length: Math.min(size, runs.length) }, () => this.work());
    Promise.all(lanes).then(() => this.isStopped || listener.ended());
  }

  /** Runs in progress keep their state. */
  pause(): void {
    this.gate ??= new Promise((open) => {
      this.openGate = open;
    });
  }

  resume(): void {
    this.openGate?.();
    this.gate = undefined;
  }

  /** Ends all work at once. The listener hears nothing more. */
  stop(): void {
    this.isStopped = true;
    for (const thread of this.threads) thread.stop();
    this.resume();
  }

  private async work(): Promise<void> {
    const thread = startThread(loadWhole);
    this.threads.add(thread);
    let hasFailed = false;
    for (const run of this.queue) {
      try {
        await this.make(run, thread);
      } catch (error) {
        if (this.isStopped) return;
        this.listener.failed(run, messageOf(error));
        hasFailed = true;
        break;
      }
    }
    thread.stop();
    this.threads.delete(thread);
    if (hasFailed && ++this.failures < MOST_FAILURES) await this.work();
  }

  private async make(run: PendingRun, thread: Thread): Promise<void> {
    await thread.call((engine) => engine.beginStudyRun(this.link, run.job));
    for (;;) {
      await this.gate;
      const { line, share } = await thread.call((e) => e.advanceStudyRun(SLICE_MILLISECONDS));
      if (line) return this.listener.finished(run, line);
      this.listener.advanced(run, share);
    }
  }
}
