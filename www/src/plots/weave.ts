// A crowd of strands as an image: each cell as dark as the strands that cross it would make it,
// drawn one by one. Without a GPU, a canvas takes about 0.1 ms for each strand.

import { clamp } from "./axes";
import type { Strands, Stroke } from "./painter";
import { channels } from "./palette";

/** The image spans the strands from left to right, and `rows * rowHeight` from the top down. */
export interface Grid {
  columns: number;
  rows: number;
  rowHeight: number;
  /** Whether single strands can be told apart, or only their density. */
  isSmooth: boolean;
}

/** How often strands may cross a column smoothly, which bounds the time to weave them. */
const CROSSINGS = { moving: 120_000, still: 1_200_000 };
/** For strands that are too many to be drawn smoothly as they move, in CSS pixels. */
const ROUGH_CELL = { narrowest: 2, widest: 6, height: 2 };

/** The finest grid that is worth its time. Strands that are moving have no pixel `ratio`. */
export function gridFor({ x, y }: Strands, stroke: Stroke, height: number, ratio?: number): Grid {
  const span = (x.at(-1) ?? 0) - (x[0] ?? 0);
  const affordable = ((ratio ? CROSSINGS.still : CROSSINGS.moving) * x.length) / y.length;
  const isSmooth = ratio !== undefined || affordable >= span;
  const side = Math.max(1 / (ratio ?? 1), (stroke.width ?? 1) / 2);
  const rowHeight = isSmooth ? side : ROUGH_CELL.height;
  const columns = isSmooth
    ? Math.min(span / side, affordable)
    : clamp(1.5 * affordable, span / ROUGH_CELL.widest, span / ROUGH_CELL.narrowest);
  return { columns: Math.ceil(columns), rows: Math.ceil(height / rowHeight), rowHeight, isSmooth };
}

/** Heights are whole numbers of this part of a row, and cover of this part of a cell. */
const BITS = 16;
const ONE = 1 << BITS;
/** A bend is placed to 2^-6 of a row. The other bits of the cover are for its rate. */
const PLACE_BITS = 6;
const PLACES = 1 << PLACE_BITS;
/** Shades are looked up by cover, in 2^5 parts. */
const SHADE_BITS = 5;

/** Calls `take` with each column's cover in turn: how much of each cell lies under a strand. */
export function coverColumns(
  { x, y }: Strands,
  width: number,
  { columns, rows, rowHeight, isSmooth }: Grid,
  take: (column: number, cover: Int32Array) => void,
): void {
  const gaps = x.length - 1;
  const unit = ONE / rowHeight;
  // The cells between two axes, column by column. Bends below the image fall in two spare rows.
  const stride = rows + 2;
  const all = new Int32Array(Math.ceil(columns / gaps) * stride);
  for (let gap = 0; gap < gaps; gap++) {
    const first = Math.round((gap * columns) / gaps);
    const steps = Math.round(((gap + 1) * columns) / gaps) - first;
    const cover = all.subarray(0, steps * stride).fill(0);
    const run = (x[gap + 1] ?? 0) - (x[gap] ?? 0);
    for (let at = gap; at < y.length && steps > 0; at += x.length) {
      const from = y[at] ?? 0;
      const fall = (y[at + 1] ?? 0) - from;
      const slope = ((unit * fall) / steps) | 0;
      const height = (unit * from + slope / 2) | 0;
      const thickness = ((unit * width * Math.sqrt(run * run + fall * fall)) / run) | 0;
      if (isSmooth) addBends(cover, stride, height, slope, thickness, unit * width);
      else addWhole(cover, stride, height, slope, thickness);
    }
    for (let step = 0; step < steps; step++) {
      const column = cover.subarray(step * stride, step * stride + rows);
      take(first + step, isSmooth ? summedTwice(column) : column);
    }
  }
}

/** In each column, puts all of a strand's `thickness`, measured downwards, in one cell. */
function addWhole(
  cover: Int32Array,
  stride: number,
  start: number,
  slope: number,
  thickness: number,
): void {
  for (let column = 0, height = start; column < cover.length; column += stride) {
    const cell = column + (height >> BITS);
    cover[cell] = ((cover[cell] ?? 0) + thickness) | 0;
    height = (height + slope) | 0;
  }
}

/**
 * Down a column, a strand's cover rises, stays level and falls. Only those four bends are noted,
 * and summing twice gives the cover, so a steep or thick strand costs no more than another.
 */
function addBends(
  cover: Int32Array,
  stride: number,
  start: number,
  slope: number,
  thickness: number,
  width: number,
): void {
  const coarser = BITS - PLACE_BITS;
  const deep = thickness >> coarser;
  const rise = Math.max(ONE, Math.abs(slope)) >> coarser;
  const above = (deep + rise - PLACES) >> 1;
  const [ramp, rate] = [Math.min(deep, rise), (ONE / rise) | 0];
  // A steep strand is far deeper than it is wide, which must not carry it past its ends.
  const from = (start - slope / 2) >> coarser;
  const to = from + ((slope * (cover.length / stride)) >> coarser);
  const highest = Math.min(from, to) - (width >> (coarser + 1)) - 1;
  const lowest = Math.max(from, to) + (width >> (coarser + 1)) + PLACES + 1;
  for (let column = 0, height = start; column < cover.length; column += stride) {
    const whole = (height >> coarser) - above;
    const top = Math.max(whole, highest);
    const bottom = Math.min(whole + deep + rise, lowest);
    const edge = Math.min(ramp, (bottom - top) >> 1);
    bend(cover, column, stride, top, rate);
    bend(cover, column, stride, top + edge, -rate);
    bend(cover, column, stride, bottom - edge, -rate);
    bend(cover, column, stride, bottom, rate);
    height = (height + slope) | 0;
  }
}

/** Shares a bend between two rows. The shares also hold for one above the first row. */
function bend(
  cover: Int32Array,
  column: number,
  stride: number,
  place: number,
  rate: number,
): void {
  const row = Math.min(Math.max(0, place >> PLACE_BITS), stride - 2);
  const lower = Math.imul(rate, place - (row << PLACE_BITS));
  const cell = column + row;
  cover[cell] = ((cover[cell] ?? 0) + (rate << PLACE_BITS) - lower) | 0;
  cover[cell + 1] = ((cover[cell + 1] ?? 0) + lower) | 0;
}

function summedTwice(bends: Int32Array): Int32Array {
  for (let row = 0, rate = 0, sum = 0; row < bends.length; row++) {
    rate = (rate + (bends[row] ?? 0)) | 0;
    sum = (sum + rate) | 0;
    bends[row] = sum;
  }
  return bends;
}

/** Writes the strands into `pixels`, which are clear, one for each cell of the grid. */
export function weave(pixels: Int32Array, strands: Strands, stroke: Stroke, grid: Grid): void {
  const shades = shadesOf(stroke);
  const columnWidth = ((strands.x.at(-1) ?? 0) - (strands.x[0] ?? 0)) / grid.columns;
  const [on = 1, off = 0] = stroke.dash ?? [];
  coverColumns(strands, stroke.width ?? 1, grid, (column, cover) => {
    const isInDash = !grid.isSmooth || (column * columnWidth) % (on + off) < on;
    if (isInDash) shadeColumn(pixels, column, grid.columns, cover, shades);
  });
}

function shadeColumn(
  pixels: Int32Array,
  column: number,
  columns: number,
  cover: Int32Array,
  shades: Int32Array,
): void {
  const darkest = shades.length - 1;
  for (let row = 0, at = column; row < cover.length; row++, at += columns) {
    const shade = (cover[row] ?? 0) >>> (BITS - SHADE_BITS);
    if (shade > 0) pixels[at] = shades[Math.min(shade, darkest)] ?? 0;
  }
}

/** The stroke's colour at each cover, up to the one at which it is opaque. */
function shadesOf({ colour, alpha = 1 }: Stroke): Int32Array {
  const [red = 0, green = 0, blue = 0] = channels(colour);
  const passed = (1 - Math.min(alpha, 0.9)) ** (2 ** -SHADE_BITS);
  const shades = new Int32Array(Math.ceil(Math.log(1 / 255) / Math.log(passed)) + 1);
  for (let shade = 0, light = 1; shade < shades.length; shade++, light *= passed) {
    shades[shade] = ((255 * (1 - light)) << 24) | (blue << 16) | (green << 8) | red;
  }
  return shades;
}
