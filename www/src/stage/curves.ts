// An indicator's history as lines to draw.

import type { Frame, Indicator } from "../engine/pkg/paretoscope";
import { positionOf } from "../state/playback";
import type { Track } from "../state/track";

export interface CurveChoice {
  indicator: Pick<Indicator, "key" | "largerIsBetter">;
  againstTime: boolean;
  isLog: boolean;
  isGap: boolean;
}

/** `x` rises strictly: seconds, or the position on the timeline. Null is a value not drawn. */
export type Line = [x: number[], y: (number | null)[]];

/** An imported set has no history, so it becomes a level line from end to end. */
export function historiesOf(tracks: readonly Track[], budget: number): (readonly Frame[])[] {
  const longest = Math.max(0, ...tracks.map(({ frames }) => frames.value.at(-1)?.seconds || 0));
  const level = (frame: Frame) => [
    { ...frame, at: 0, seconds: 0 },
    { ...frame, at: budget, seconds: longest },
  ];
  return tracks.map(({ frames, source }) => (source ? frames.value.flatMap(level) : frames.value));
}

export function linesOf(
  histories: readonly (readonly Frame[])[],
  budget: number,
  { indicator: { key, largerIsBetter }, againstTime, isLog, isGap }: CurveChoice,
): Line[] {
  const values = histories.flat().flatMap(({ scores }) => scores?.[key] ?? []);
  const best = largerIsBetter ? Math.max(...values) : Math.min(...values);
  return histories.map((frames) => {
    const points = new Map<number, number | null>();
    for (const { at, seconds, scores } of frames) {
      const value = scores?.[key];
      if (value === undefined) continue;
      const y = isGap ? Math.abs(best - value) : value;
      points.set(againstTime ? seconds : positionOf(at, budget), isLog && y <= 0 ? null : y);
    }
    return [[...points.keys()], [...points.values()]];
  });
}

/** Round counts for an axis like the timeline's, at least `apart` from each other along it. */
export function countTicks(budget: number, apart: number): number[] {
  const ticks: number[] = [];
  let previous = Number.POSITIVE_INFINITY;
  for (let power = 10 ** Math.floor(Math.log10(budget)); power >= 1; power /= 10) {
    for (const count of [5 * power, 2 * power, power]) {
      const position = Math.sqrt(count / budget);
      if (position > 1 || position < apart || previous - position < apart) continue;
      ticks.unshift(count);
      previous = position;
    }
  }
  return [0, ...ticks];
}
