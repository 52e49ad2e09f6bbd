// In a worker: sharing one run's independent jobs with other workers. Jobs go straight from worker
// to worker, so a busy page never keeps a borrower waiting.

import { type Runner, solve } from "./pkg/paretoscope";

/** A borrower holds one parcel to work on and one to turn to next. */
const PARCELS = 2;
const PARCEL_MILLISECONDS = 6;

type Parcel = unknown[];

/** The owner's side. */
export class Lender {
  private readonly borrowers = new Map<number, { port: MessagePort; held: Parcel[] }>();
  private readonly returned: Parcel[] = [];
  private readonly abandoned: Parcel[] = [];

  constructor(
    private readonly link: string,
    private readonly wake: () => void,
  ) {}

  add(id: number, port: MessagePort): void {
    const held: Parcel[] = [];
    this.borrowers.set(id, { port, held });
    port.onmessage = ({ data }: MessageEvent<Parcel>) => {
      held.shift();
      this.returned.push(data);
      this.wake();
    };
    this.wake();
  }

  /** Takes back what a lost borrower held. */
  remove(id: number): void {
    const borrower = this.borrowers.get(id);
    if (!borrower) return;
    borrower.port.onmessage = null;
    this.abandoned.push(...borrower.held);
    this.borrowers.delete(id);
    this.wake();
  }

  /** Hands the runner what has come back, and says whether there was anything. */
  collect(runner: Runner): boolean {
    const redone = this.abandoned.splice(0).map((jobs) => solve(this.link, jobs));
    const parcels = [...this.returned.splice(0), ...redone];
    for (const solved of parcels) runner.deliver(solved);
    return parcels.length > 0;
  }

  /** Tops up every borrower, those with empty hands first. */
  feed(runner: Runner): void {
    const ways = PARCELS * (this.borrowers.size + 1);
    for (let level = 1; level <= PARCELS; level++) {
      for (const { port, held } of this.borrowers.values()) {
        if (held.length >= level) continue;
        const jobs = runner.lend(PARCEL_MILLISECONDS, ways);
        if (jobs.length === 0) return;
        held.push(jobs);
        port.postMessage(jobs);
      }
    }
  }
}

/** The borrower's side. */
export function borrow(link: string, port: MessagePort): void {
  port.onmessage = ({ data }: MessageEvent<Parcel>) => port.postMessage(solve(link, data));
}
