// An indicator's history as lines to draw.

import type { Frame, Indicator } from "../engine/pkg/paretoscope";
import { positionOf } from "../state/playback";

export interface CurveChoice {
  indicator: Pick<Indicator, "key" | "largerIsBetter">;
  againstTime: boolean;
  isLog: boolean;
  isGap: boolean;
}

/** `x` rises strictly: seconds, or the position on the timeline. Null is a value not drawn. */
export type Line = [x: number[], y: (number | null)[]];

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
