// A run's frames, in the order of their evaluation counts.

import type { Frame } from "../engine/pkg/paretoscope";

/** The schedule bounds the frames at marks; this bounds those at events in between. */
export const MOST_EVENT_FRAMES = 48;

/** The last frame at or before a count, or the first frame if there is none so early. */
export function frameAt(frames: readonly Frame[], evaluations: number): Frame | undefined {
  return frames.findLast((frame) => frame.at <= evaluations) ?? frames[0];
}

/** Keeps the first frame, the last, those at marks and a bounded number of the others. */
export function thinned(frames: readonly Frame[], marks: ReadonlySet<number>): readonly Frame[] {
  const events = frames.slice(1, -1).filter((frame) => !marks.has(frame.at));
  if (events.length <= MOST_EVENT_FRAMES) return frames;
  const dropped = new Set(events.filter((_, i) => i % 2 === 1));
  return thinned(
    frames.filter((frame) => !dropped.has(frame)),
    marks,
  );
}

/** The frames at which the algorithm entered a new stage. */
export function eventsOf(frames: readonly Frame[]): Frame[] {
  return frames.filter(
    (frame, i) => i > 0 && !frame.fingerprint && frame.stage !== frames[i - 1]?.stage,
  );
}
