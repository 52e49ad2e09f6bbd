// The geometry that a study's figures share.

import { type Look, looksFor } from "../plots";
import { formatNumber, type Interval, type Tick, ticks } from "../plots/axes";

const PALETTE = 9;

/** A study can have more columns than the palette has looks, which then repeat. */
export function looksOf(columns: readonly { id: string }[]): Look[] {
  const first = looksFor(columns.slice(0, PALETTE).map(({ id }) => id));
  return columns.flatMap((_, column) => first[column % PALETTE] ?? []);
}

/** Holds all the values with some room to spare, even if they are equal or there are none. */
export function extent(values: readonly number[]): Interval {
  if (values.length === 0) return [0, 1];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const isPoint = high - low <= 1e-11 * Math.abs(high);
  const margin = isPoint ? Math.abs(high) / 20 || 0.5 : high / 25 - low / 25;
  return [low - margin, high + margin];
}

export interface Scale {
  /** The pixel of a value. */
  at(value: number): number;
  ticks: Tick[];
}

/** `apart` is the wanted distance between ticks, in pixels. */
export function linear([low, high]: Interval, [from, to]: Interval, apart: number): Scale {
  return {
    at: (value) => from + ((value - low) / (high - low)) * (to - from),
    ticks: ticks([low, high], Math.abs(to - from) / apart),
  };
}

/** Frames the positive ones among `values`. The others lie at its low end. */
export function logarithmic(values: readonly number[], pixels: Interval, apart: number): Scale {
  const [low, high] = extent(values.filter((value) => value > 0).map(Math.log10));
  const powers = linear([low, high], pixels, apart);
  const at = (value: number) => powers.at(value > 0 ? Math.log10(value) : low);
  if (high - low < 1) return { at, ticks: linear([10 ** low, 10 ** high], pixels, apart).ticks };
  const round =
    high - low < 2.5
      ? [0, 1, 2, 3].flatMap((k) => [1, 2, 5].map((n) => n * 10 ** (Math.floor(low) + k)))
      : powers.ticks.filter(({ value }) => Number.isInteger(value)).map(({ value }) => 10 ** value);
  const inside = round.filter((value) => value >= 10 ** low && value <= 10 ** high);
  return { at, ticks: inside.map((value) => ({ value, label: formatNumber(value) })) };
}

/** Shortened in the middle, since the names of a sweep differ only at their ends. */
export function shortened(text: string, length: number): string {
  const half = Math.floor((length - 1) / 2);
  return text.length <= length ? text : `${text.slice(0, half)}…${text.slice(-half)}`;
}
