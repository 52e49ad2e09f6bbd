// In a worker: advances its runs in short slices, always the one that is furthest behind.

import { Lender } from "./lending";
import { type Frame, Runner } from "./pkg/paretoscope";

export { borrow } from "./lending";

export type News = { frames: Frame[] } | { failure: string };

/** Short enough to top up borrowers before they run dry. */
const SLICE_MILLISECONDS = 2;
const POST_MILLISECONDS = 100;

interface Hosted {
  link: string;
  run: number;
  port: MessagePort;
  lender: Lender;
  runner?: Runner;
  at: number;
  isWaiting: boolean;
  /** From its first frames until the page answers them. */
  isHeld: boolean;
  unsent: Frame[];
  sentAt: number;
}

const hosted = new Map<number, Hosted>();

// Unlike a timer, a message to oneself is neither delayed nor throttled in a hidden tab.
const alarm = new MessageChannel();
alarm.port1.onmessage = turn;
let isAwake = false;

function wake(): void {
  if (!isAwake) alarm.port2.postMessage(null);
  isAwake = true;
}

/**
 * Starts algorithm number `run` of the link, and sends `News` of it to `port`. After the first, it
 * waits for any message on `port`.
 */
export function host(link: string, run: number, port: MessagePort): void {
  const lender = new Lender(link, wake);
  const sentAt = Number.NEGATIVE_INFINITY;
  const state = { at: 0, isWaiting: false, isHeld: false, unsent: [], sentAt };
  const entry: Hosted = { link, run, port, lender, ...state };
  hosted.set(run, entry);
  port.onmessage = () => {
    entry.isHeld = false;
    wake();
  };
  wake();
}

export function addBorrower(run: number, borrower: number, port: MessagePort): void {
  hosted.get(run)?.lender.add(borrower, port);
}

export function removeBorrower(borrower: number): void {
  for (const { lender } of hosted.values()) lender.remove(borrower);
}

function turn(): void {
  isAwake = false;
  let current: Hosted | undefined;
  try {
    let next: Hosted | undefined;
    for (current of hosted.values()) {
      if (current.runner) {
        if (current.lender.collect(current.runner)) current.isWaiting = false;
        current.lender.feed(current.runner);
      }
      if (!current.isWaiting && !current.isHeld && (!next || current.at < next.at)) next = current;
    }
    if (!next) return;
    current = next;
    advance(next);
    wake();
  } catch (error) {
    // After a trap the module's memory cannot be trusted, so the page replaces this worker.
    current?.port.postMessage({ failure: error instanceof Error ? error.message : String(error) });
    hosted.clear();
  }
}

function advance(entry: Hosted): void {
  entry.runner ??= new Runner(entry.link, entry.run);
  const { frames, status } = entry.runner.advance(SLICE_MILLISECONDS);
  entry.unsent.push(...frames);
  entry.at = frames.at(-1)?.at ?? entry.at;
  entry.isWaiting = status === "waiting";
  const now = performance.now();
  const isDue = status === "finished" || now - entry.sentAt >= POST_MILLISECONDS;
  if (isDue && entry.unsent.length > 0) {
    const frames = entry.unsent.splice(0);
    entry.port.postMessage({ frames } satisfies News, frames.flatMap(buffersOf));
    entry.isHeld = entry.sentAt === Number.NEGATIVE_INFINITY;
    entry.sentAt = now;
  }
  if (status === "finished") {
    entry.runner.free();
    hosted.delete(entry.run);
  }
}

function buffersOf({ set, layers }: Frame): Transferable[] {
  const arrays = [set.f, set.x, set.violation, ...layers.map((layer) => layer.points)];
  return arrays.map((array) => array.buffer);
}
