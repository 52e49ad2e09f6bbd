// What each axis measures, the range it frames, and its ticks.

import type { SolutionSet } from "../engine/pkg/paretoscope";
import type { Scene, Space } from "./scene";
import type { Viewpoint } from "./view";

export type Interval = readonly [from: number, to: number];

export interface Axis {
  /** Names its brush. */
  key: string;
  title: string;
  of: "f" | "x";
  /** Its place in a row of `stride` values. */
  column: number;
  stride: number;
  /** The range of the front, or the bounds of a variable. Never empty. */
  low: number;
  high: number;
  maximised: boolean;
}

export function clamp(value: number, low: number, high: number): number {
  // Comparisons are quicker than Math.min and Math.max, which must order zeros.
  if (value > high || low > high) return high;
  if (value < low) return low;
  return value;
}

function range(a: number, b: number): { low: number; high: number } {
  const [low, high] = [Math.min(a, b), Math.max(a, b)];
  if (!Number.isFinite(high - low)) return { low: 0, high: 1 };
  if (high - low > Math.max(1e-11 * Math.abs(low), 1e-100)) return { low, high };
  const margin = Math.abs(low) / 2 || 0.5;
  return { low: low - margin, high: high + margin };
}

/** Writes f1 as f₁, and leaves users' own names alone. */
export function typeset(name: string): string {
  if (!/^[fx]\d+$/.test(name)) return name;
  return name.replace(/\d/g, (digit) => String.fromCharCode(0x2080 + Number(digit)));
}

export function objectiveAxes({ space, series }: Pick<Scene, "space" | "series">): Axis[] {
  const ends = space.front ?? space.scale;
  const stride = space.objectives.length;
  return space.objectives.map(({ name, maximised }, column) => {
    let [a, b] = [ends?.ideal[column] ?? Infinity, ends?.nadir[column] ?? -Infinity];
    for (const { set } of ends ? [] : series) {
      for (let at = column; at < set.f.length; at += stride) {
        a = Math.min(a, set.f[at] ?? a);
        b = Math.max(b, set.f[at] ?? b);
      }
    }
    const title = maximised ? `${typeset(name)} (max)` : typeset(name);
    return { key: `f${column}`, title, of: "f", column, stride, maximised, ...range(a, b) };
  });
}

export function variableAxes({ variables }: Space): Axis[] {
  return variables.map(({ name, lower, upper }, column) => ({
    key: `x${column}`,
    title: typeset(name),
    of: "x",
    column,
    stride: variables.length,
    maximised: false,
    ...range(lower, upper),
  }));
}

/** 0 at the best end of the axis and 1 at the worst. */
export function shareOf({ low, high, maximised }: Axis, value: number): number {
  return (maximised ? high - value : value - low) / (high - low);
}

/** The axis's range, with shares of it added past its best and its worst end. */
export function padded({ low, high, maximised }: Axis, best: number, worst: number): Interval {
  const [below, above] = maximised ? [worst, best] : [best, worst];
  return [low - below * (high - low), high + above * (high - low)];
}

export interface Tick {
  value: number;
  label: string;
}

/** About `wanted` round values within the interval. */
export function ticks([from, to]: Interval, wanted: number): Tick[] {
  const rough = (to - from) / Math.max(1, wanted);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => rough <= 1.5 * factor * power) ?? 10);
  // A sampled front may stop a hair short of its round end.
  const [first, last] = [Math.ceil(from / step - 0.01), Math.floor(to / step + 0.01)];
  const digits = Math.log10(Math.max(Math.abs(from), Math.abs(to)) / step) + 2;
  return Array.from({ length: clamp(last - first + 1, 0, 50) }, (_, i) => {
    const value = (first + i) * step;
    return { value, label: formatNumber(value, clamp(Math.floor(digits), 2, 15)) };
  });
}

export function formatNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 1e5);
  return (plain ? String(rounded) : rounded.toExponential()).replace("+", "").replaceAll("-", "−");
}

/** For each solution, 1 if it lies within every brush. Nothing if no brush applies. */
export function brushed(space: Space, set: SolutionSet, view: Viewpoint): Uint8Array | undefined {
  let kept: Uint8Array | undefined;
  for (const [key, [from, to]] of Object.entries(view.brushes)) {
    const [values, stride] =
      key[0] === "f" ? [set.f, space.objectives.length] : [set.x, space.variables.length];
    const column = Number(key.slice(1));
    if (!values.length || column >= stride) continue;
    kept ??= new Uint8Array(set.violation.length).fill(1);
    for (let i = 0; i < kept.length; i++) {
      const value = values[i * stride + column] ?? 0;
      if (value < from || value > to) kept[i] = 0;
    }
  }
  return kept;
}
