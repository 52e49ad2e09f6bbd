// How finely to weave strands: as finely as this device has time for while they move.

import { clamp } from "./axes";
import type { Strands, Stroke } from "./painter";

/** The image spans the strands from left to right, and `rows * rowHeight` from the top down. */
export interface Grid {
  columns: number;
  rows: number;
  rowHeight: number;
  /** Whether single strands can be told apart, or only their density. */
  isSmooth: boolean;
}

/** The room for the strands, in CSS pixels, and the device pixels to each of those. */
export interface Room {
  height: number;
  ratio: number;
}

const MOVING_MILLISECONDS = 3;
/** How often strands may cross a column, which bounds the time to weave them. */
const CROSSINGS = { rough: 180_000, still: 1_200_000 };
/** In CSS pixels. */
const ROUGH_CELL = { narrowest: 2, widest: 6, height: 2 };

/** Milliseconds for each unit of work, in the latest smooth weaves. It starts as a slow device's. */
const paces: number[] = Array(9).fill(25e-6);

function measures({ x, y }: Strands) {
  return { span: (x.at(-1) ?? 0) - (x[0] ?? 0), count: y.length / x.length };
}

/** A cell takes about a fifth of the time of a strand's crossing of a column. */
function workOf(strands: Strands, { columns, rows }: Grid): number {
  return columns * (measures(strands).count + rows / 5);
}

function gridOf(columns: number, rowHeight: number, height: number, isSmooth: boolean): Grid {
  return { columns: Math.ceil(columns), rows: Math.ceil(height / rowHeight), rowHeight, isSmooth };
}

/** The same on every device. A thick stroke needs no fine cells. */
export function stillGrid(strands: Strands, { width = 1 }: Stroke, { height, ratio }: Room): Grid {
  const { span, count } = measures(strands);
  const side = Math.max(1 / ratio, width / 2);
  return gridOf(Math.min(span / side, CROSSINGS.still / count), side, height, true);
}

export function movingGrid(strands: Strands, { height, ratio }: Room): Grid {
  const { span, count } = measures(strands);
  const pace = paces.toSorted((a, b) => a - b)[paces.length >> 1] ?? 0;
  const { narrowest, widest } = ROUGH_CELL;
  const rough = clamp(CROSSINGS.rough / count, span / widest, span / narrowest);
  return (
    [1 / ratio, Math.max(1, 1 / ratio), 2]
      .map((side) => gridOf(span / side, side, height, true))
      .find((grid) => pace * workOf(strands, grid) <= MOVING_MILLISECONDS) ??
    gridOf(rough, ROUGH_CELL.height, height, false)
  );
}

/** Learns the device's pace from a weave that took `milliseconds`. */
export function noteTime(strands: Strands, grid: Grid, milliseconds: number): void {
  // The clock may be too coarse to time a thumbnail.
  if (!grid.isSmooth || workOf(strands, grid) < 30_000) return;
  paces.shift();
  paces.push(milliseconds / workOf(strands, grid));
}
