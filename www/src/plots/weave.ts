// A crowd of strands as an image: each cell as dark as the strands that cross it would make it,
// drawn one by one. Without a GPU, a canvas takes about 0.1 ms for each strand.

import type { Strands, Stroke } from "./painter";
import { channels } from "./palette";

/** The image spans the strands from left to right, and `rows * rowHeight` from the top down. */
export interface Grid {
  columns: number;
  rows: number;
  rowHeight: number;
}

/** The strands between two neighbouring axes, in units of cells. */
interface Bundle {
  /** The first column, and how many there are. */
  first: number;
  steps: number;
  /** For each strand: its height in the middle of the first column, and its fall in a column. */
  heights: Float64Array;
  slopes: Float64Array;
  /** The width of a step, in row heights. */
  run: number;
}

/** Adds to `cover` how much of each cell in a column lies under a strand, counting overlaps. */
type Covering = (cover: Float64Array, step: number) => void;

/** Shades are looked up by cover, in this many parts. */
const PARTS = 32;

function* bundles({ x, y }: Strands, { columns, rowHeight }: Grid): Generator<Bundle> {
  const [gaps, count] = [x.length - 1, y.length / x.length];
  const [heights, slopes] = [new Float64Array(count), new Float64Array(count)];
  for (let gap = 0; gap < gaps; gap++) {
    const first = Math.round((gap * columns) / gaps);
    const steps = Math.round(((gap + 1) * columns) / gaps) - first;
    if (steps === 0) continue;
    for (let i = 0, at = gap; i < count; i++, at += x.length) {
      const from = (y[at] ?? 0) / rowHeight;
      const slope = ((y[at + 1] ?? 0) / rowHeight - from) / steps;
      heights[i] = from + slope / 2;
      slopes[i] = slope;
    }
    const run = ((x[gap + 1] ?? 0) - (x[gap] ?? 0)) / steps / rowHeight;
    yield { first, steps, heights, slopes, run };
  }
}

/** Puts each strand in one cell of each column, as if all were equally steep. */
function rough({ heights, slopes, run }: Bundle, width: number): Covering {
  let fall = 0;
  for (let i = 0; i < slopes.length; i++) fall += Math.abs(slopes[i] ?? 0);
  const thickness = width * Math.hypot(1, fall / slopes.length / run);
  return (cover, step) => {
    for (let i = 0; i < heights.length; i++) {
      const row = ((heights[i] ?? 0) + step * (slopes[i] ?? 0)) | 0;
      cover[row] = (cover[row] ?? 0) + thickness;
    }
  };
}

/**
 * Down a column, a strand's cover rises, stays level and falls. Only those four bends are noted,
 * and summing twice gives the cover, so a steep or thick strand costs no more than another.
 */
function smooth({ heights, slopes, run }: Bundle, width: number): Covering {
  const thicknesses = slopes.map((slope) => width * Math.sqrt(1 + (slope / run) ** 2));
  return (cover, step) => {
    for (let i = 0; i < heights.length; i++) {
      const slope = slopes[i] ?? 0;
      const thickness = thicknesses[i] ?? 0;
      const rise = Math.max(1, Math.abs(slope));
      const top = (heights[i] ?? 0) + step * slope - (thickness + rise - 1) / 2;
      const rate = 1 / rise;
      bend(cover, top, rate);
      bend(cover, top + rise, -rate);
      bend(cover, top + thickness, -rate);
      bend(cover, top + thickness + rise, rate);
    }
    for (let row = 0, rate = 0, sum = 0; row < cover.length; row++) {
      rate += cover[row] ?? 0;
      sum += rate;
      cover[row] = sum;
    }
  };
}

/** Shares a bend between two rows. The shares also hold for one above the first row. */
function bend(cover: Float64Array, height: number, rate: number): void {
  if (height >= cover.length) return;
  const row = height > 0 ? height | 0 : 0;
  const lower = rate * (height - row);
  cover[row] = (cover[row] ?? 0) + rate - lower;
  if (row + 1 < cover.length) cover[row + 1] = (cover[row + 1] ?? 0) + lower;
}

/** Calls `take` with the cover of each column in turn. `width` is that of a strand. */
export function coverColumns(
  strands: Strands,
  width: number,
  grid: Grid,
  isSmooth: boolean,
  take: (column: number, cover: Float64Array) => void,
): void {
  const cover = new Float64Array(grid.rows);
  for (const bundle of bundles(strands, grid)) {
    const add = (isSmooth ? smooth : rough)(bundle, width / grid.rowHeight);
    for (let step = 0; step < bundle.steps; step++) {
      add(cover.fill(0), step);
      take(bundle.first + step, cover);
    }
  }
}

/** Writes the strands into `pixels`, which are clear and as many as the grid has cells. */
export function weave(
  pixels: Int32Array,
  strands: Strands,
  stroke: Stroke,
  grid: Grid,
  isSmooth: boolean,
): void {
  const shades = shadesOf(stroke);
  const { columns } = grid;
  const columnWidth = ((strands.x.at(-1) ?? 0) - (strands.x[0] ?? 0)) / columns;
  const [on = 1, off = 0] = stroke.dash ?? [];
  coverColumns(strands, stroke.width ?? 1, grid, isSmooth, (column, cover) => {
    if (isSmooth && (column * columnWidth) % (on + off) >= on) return;
    for (let row = 0, at = column; row < cover.length; row++, at += columns) {
      const shade = ((cover[row] ?? 0) * PARTS) | 0;
      if (shade > 0) pixels[at] = shades[Math.min(shade, shades.length - 1)] ?? 0;
    }
  });
}

/** The stroke's colour at each cover, up to the one at which it is opaque. */
function shadesOf({ colour, alpha = 1 }: Stroke): Int32Array {
  const [red = 0, green = 0, blue = 0] = channels(colour);
  const passed = (1 - Math.min(alpha, 0.9)) ** (1 / PARTS);
  const shades = new Int32Array(Math.ceil(Math.log(1 / 255) / Math.log(passed)) + 1);
  for (let shade = 0, light = 1; shade < shades.length; shade++, light *= passed) {
    shades[shade] = ((255 * (1 - light)) << 24) | (blue << 16) | (green << 8) | red;
  }
  return shades;
}
