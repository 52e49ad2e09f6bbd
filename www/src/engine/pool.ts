// Spreads runs over workers. A worker with no run of its own borrows jobs from the others.

import { transfer } from "comlink";
import { type Core, startThread, type Thread } from "./core";
import type { News } from "./host";
import type { Frame } from "./pkg/paretoscope";

export interface Listener {
  /** Each frame arrives once, in order. The last has a fingerprint. */
  frames(frames: Frame[]): void;
  /** The run rests after its first frames until this resolves. */
  shown(): Promise<void>;
  failed(message: string): void;
}

interface Lane {
  id: number;
  thread: Thread;
  jobs: Set<Job>;
}

interface Job {
  run: number;
  listener: Listener;
  /** How many frames the listener has had, which a restart must not send again. */
  delivered: number;
  borrowers: Set<Lane>;
  port?: MessagePort;
}

/** Beyond this, more workers cost more to start than they save. */
const MOST_BY_DEFAULT = 12;

export function defaultWorkers(): number {
  return Math.min(navigator.hardwareConcurrency || 2, MOST_BY_DEFAULT);
}

/** A thread that ends rejects its calls. Its crash handler, or whoever stopped it, deals with that. */
function handledElsewhere(): void {}

/** The workers of one link. They exist only while there is something to compute. */
export class Pool {
  private lanes: Lane[] = [];
  private lanesMade = 0;

  constructor(
    private readonly core: Core,
    private readonly link: string,
    private readonly size: number,
  ) {}

  /** Starts algorithm number `run`, passing over its first `known` frames. */
  start(run: number, listener: Listener, known = 0): void {
    this.place({ run, listener, delivered: known, borrowers: new Set() });
    queueMicrotask(() => this.employIdle());
  }

  /** Ends all work at once. No listener hears anything more. */
  stop(): void {
    for (const lane of this.lanes) this.close(lane);
  }

  private place(job: Job): void {
    const fewest = this.lanes.toSorted((a, b) => a.jobs.size - b.jobs.size)[0];
    const hasRoom = this.lanes.length < this.size;
    const lane = !fewest || (hasRoom && fewest.jobs.size > 0) ? this.open() : fewest;
    const { port1, port2 } = new MessageChannel();
    lane.jobs.add(job);
    job.port = port1;
    job.borrowers.clear();
    let seen = 0;
    port1.onmessage = ({ data }: MessageEvent<News>) => {
      if ("failure" in data) return this.lose(lane, [job], data.failure);
      const fresh = data.frames.slice(Math.max(0, job.delivered - seen));
      const isFirst = seen === 0;
      seen += data.frames.length;
      job.delivered += fresh.length;
      if (fresh.at(-1)?.fingerprint) {
        lane.jobs.delete(job);
        port1.close();
        this.employIdle();
      }
      if (fresh.length > 0) job.listener.frames(fresh);
      if (isFirst) job.listener.shown().then(() => port1.postMessage(null));
    };
    lane.thread
      .call((engine) => engine.host(this.link, job.run, transfer(port2, [port2])))
      .catch(handledElsewhere);
  }

  private open(): Lane {
    const thread = startThread(this.core, (message) => this.lose(lane, [...lane.jobs], message));
    const lane: Lane = { id: this.lanesMade++, thread, jobs: new Set() };
    this.lanes.push(lane);
    return lane;
  }

  private close(lane: Lane): void {
    lane.thread.stop();
    for (const { port } of lane.jobs) if (port) port.onmessage = null;
    this.lanes = this.lanes.filter((other) => other !== lane);
  }

  /** Runs that only shared the lost worker start again elsewhere, and reach the same frames. */
  private lose(lane: Lane, culprits: Job[], message: string): void {
    this.close(lane);
    for (const { thread } of this.lanes) {
      thread.call((engine) => engine.removeBorrower(lane.id)).catch(handledElsewhere);
    }
    for (const job of lane.jobs) if (!culprits.includes(job)) this.place(job);
    if (this.lanes.every(({ jobs }) => jobs.size === 0)) this.stop();
    for (const { listener } of culprits) listener.failed(message);
  }

  private employIdle(): void {
    const busy = this.lanes.filter(({ jobs }) => jobs.size > 0);
    if (busy.length === 0) this.stop();
    else while (this.lanes.length < this.size) this.open();
    for (const idle of this.lanes.filter(({ jobs }) => jobs.size === 0)) {
      for (const owner of busy) for (const job of owner.jobs) this.introduce(owner, job, idle);
    }
  }

  private introduce(owner: Lane, job: Job, borrower: Lane): void {
    if (job.borrowers.has(borrower)) return;
    job.borrowers.add(borrower);
    const { port1, port2 } = new MessageChannel();
    // The borrower answers first, so that no job waits for a worker that is still starting.
    borrower.thread
      .call((engine) => engine.borrow(this.link, transfer(port1, [port1])))
      .then(() =>
        owner.thread.call((engine) =>
          engine.addBorrower(job.run, borrower.id, transfer(port2, [port2])),
        ),
      )
      .catch(handledElsewhere);
  }
}
