// The page's side of analysis.ts: one worker that measures solutions, replaced if it fails.

import type { Remote } from "comlink";
import { type Core, startThread, type Thread } from "./core";
import type { Basis, Scale, SolutionSet } from "./pkg/paretoscope";
import type { Engine } from "./worker";

/** Without the variables, which no indicator reads and which are the bulk of a set. */
export function objectivesOnly({ f, violation }: SolutionSet): SolutionSet {
  return { f, violation, x: new Float64Array() };
}

export class Analyst {
  private thread: Thread | undefined;
  private basis: Basis | undefined;
  private isClosed = false;

  constructor(private readonly core: Core) {}

  async ask<T>(work: (engine: Remote<Engine>) => Promise<T>): Promise<T> {
    if (this.isClosed) throw new Error("The analysis was cancelled.");
    const thread = this.thread ?? this.start();
    try {
      return await thread.call(work);
    } catch (error) {
      thread.stop();
      if (this.thread === thread) this.thread = undefined;
      throw error;
    }
  }

  /** Sets the scale for later questions. */
  useScale(basis: Basis): Promise<Scale> {
    const scale = this.ask((engine) => engine.useScale(basis));
    this.basis = basis;
    return scale;
  }

  close(): void {
    this.isClosed = true;
    this.thread?.stop();
  }

  private start(): Thread {
    const { basis } = this;
    this.thread = startThread(this.core);
    // If this fails, so does the question behind it, which reports the failure.
    if (basis) this.thread.call((engine) => engine.useScale(basis)).catch(() => {});
    return this.thread;
  }
}
