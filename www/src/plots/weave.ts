// A crowd of strands as an image: each cell as dark as the strands that cross it would make it,
// drawn one by one. Without a GPU, a canvas takes about 0.1 ms for each strand.

import type { Grid } from "./grid";
import type { Strands, Stroke } from "./painter";
import { channels } from "./palette";

/** Heights are whole numbers of this part of a row, and cover of this part of a cell. */
const BITS = 16;
const ONE = 1 << BITS;
/** A bend is placed to 2^-6 of a row. The other bits of the cover are for its rate. */
const PLACE_BITS = 6;
const PLACES = 1 << PLACE_BITS;
/** Shades are looked up by cover, in 2^5 parts. */
const SHADE_BITS = 5;

/** One strand between two axes. It crosses the columns from `first` up to `end`. */
interface Segment {
  first: number;
  end: number;
  /** In the middle of the first column. */
  height: number;
  /** The fall from one column to the next. */
  slope: number;
  /** Measured down a column. */
  thickness: number;
}

/** Writes the strands into `pixels`, which are clear, one for each cell of the grid. */
export function weave(pixels: Int32Array, strands: Strands, stroke: Stroke, grid: Grid): void {
  cover(pixels, strands, stroke.width ?? 1, grid);
  shade(pixels, shadesOf(stroke));
  const [on = 1, off = 0] = stroke.dash ?? [];
  const columnWidth = ((strands.x.at(-1) ?? 0) - (strands.x[0] ?? 0)) / grid.columns;
  for (let column = 0; column < grid.columns && grid.isSmooth && off > 0; column++) {
    if ((column * columnWidth) % (on + off) < on) continue;
    for (let at = column; at < pixels.length; at += grid.columns) pixels[at] = 0;
  }
}

/** Sets `cells`, which are 0, to how much of each lies under a strand, counting overlaps. */
export function cover(cells: Int32Array, { x, y }: Strands, width: number, grid: Grid): void {
  const { columns, isSmooth } = grid;
  const gaps = x.length - 1;
  const unit = ONE / grid.rowHeight;
  const segment: Segment = { first: 0, end: 0, height: 0, slope: 0, thickness: 0 };
  for (let gap = 0; gap < gaps; gap++) {
    segment.first = Math.min(Math.round((gap * columns) / gaps), columns - 1);
    segment.end = Math.max(Math.round(((gap + 1) * columns) / gaps), segment.first + 1);
    const run = (x[gap + 1] ?? 0) - (x[gap] ?? 0);
    for (let at = gap; at < y.length; at += x.length) {
      const from = y[at] ?? 0;
      const fall = (y[at + 1] ?? 0) - from;
      segment.slope = ((unit * fall) / (segment.end - segment.first)) | 0;
      segment.height = (unit * from + segment.slope / 2) | 0;
      segment.thickness = ((unit * width * Math.sqrt(run * run + fall * fall)) / run) | 0;
      if (isSmooth) addBends(cells, columns, segment, (unit * width) | 0);
      else addWhole(cells, columns, segment);
    }
  }
  if (isSmooth) sumTwice(cells, columns);
}

/** Puts all of a segment's thickness in one cell of each column. */
function addWhole(cells: Int32Array, columns: number, segment: Segment): void {
  const { end, slope, thickness } = segment;
  for (let column = segment.first, height = segment.height; column < end; column++) {
    const cell = (Math.imul(height >> BITS, columns) + column) | 0;
    cells[cell] = ((cells[cell] ?? 0) + thickness) | 0;
    height = (height + slope) | 0;
  }
}

/**
 * Down a column, a segment's cover rises, stays level and falls. Only those four bends are noted,
 * and summing twice gives the cover, so a steep or thick one costs no more than another.
 */
function addBends(cells: Int32Array, columns: number, segment: Segment, width: number): void {
  const { first, end, slope } = segment;
  const coarser = BITS - PLACE_BITS;
  const deep = segment.thickness >> coarser;
  const rise = Math.max(ONE, Math.abs(slope)) >> coarser;
  const above = (deep + rise - PLACES) >> 1;
  const ramp = Math.min(deep, rise);
  const rate = (ONE / rise) | 0;
  // A steep segment is far deeper than it is wide, which must not carry it past its ends.
  const from = (segment.height - slope / 2) >> coarser;
  const to = from + ((slope * (end - first)) >> coarser);
  const highest = Math.min(from, to) - (width >> (coarser + 1)) - 1;
  const lowest = Math.max(from, to) + (width >> (coarser + 1)) + PLACES + 1;
  for (let column = first, height = segment.height; column < end; column++) {
    const whole = (height >> coarser) - above;
    const top = Math.max(whole, highest);
    const bottom = Math.min(whole + deep + rise, lowest);
    const edge = Math.min(ramp, (bottom - top) >> 1);
    bend(cells, columns, column, top, rate);
    bend(cells, columns, column, top + edge, -rate);
    bend(cells, columns, column, bottom - edge, -rate);
    bend(cells, columns, column, bottom, rate);
    height = (height + slope) | 0;
  }
}

/** Shares a bend between two rows. The shares also hold for one above the first row. */
function bend(
  cells: Int32Array,
  columns: number,
  column: number,
  place: number,
  rate: number,
): void {
  const row = Math.max(0, place >> PLACE_BITS);
  const lower = Math.imul(rate, place - (row << PLACE_BITS));
  const cell = (Math.imul(row, columns) + column) | 0;
  const next = (cell + columns) | 0;
  if (cell < cells.length) cells[cell] = ((cells[cell] ?? 0) + (rate << PLACE_BITS) - lower) | 0;
  if (next < cells.length) cells[next] = ((cells[next] ?? 0) + lower) | 0;
}

/** Down each column. */
function sumTwice(cells: Int32Array, columns: number): void {
  for (let at = columns; at < 2 * columns && at < cells.length; at++) {
    cells[at] = (cells[at] ?? 0) + 2 * (cells[at - columns] ?? 0);
  }
  for (let at = 2 * columns; at < cells.length; at++) {
    const trend = ((cells[at - columns] ?? 0) << 1) - (cells[at - 2 * columns] ?? 0);
    cells[at] = ((cells[at] ?? 0) + trend) | 0;
  }
}

/** Turns each cell's cover into its colour. */
function shade(cells: Int32Array, shades: Int32Array): void {
  const darkest = shades.length - 1;
  for (let at = 0; at < cells.length; at++) {
    const level = (cells[at] ?? 0) >>> (BITS - SHADE_BITS);
    cells[at] = shades[Math.min(level, darkest)] ?? 0;
  }
}

/** The stroke's colour at each cover, up to the one at which it is opaque. */
function shadesOf({ colour, alpha = 1 }: Stroke): Int32Array {
  const [red = 0, green = 0, blue = 0] = channels(colour);
  const passed = (1 - Math.min(alpha, 0.9)) ** (2 ** -SHADE_BITS);
  const shades = new Int32Array(Math.ceil(Math.log(1 / 255) / Math.log(passed)) + 1);
  for (let level = 1, light = passed; level < shades.length; level++, light *= passed) {
    shades[level] = ((255 * (1 - light)) << 24) | (blue << 16) | (green << 8) | red;
  }
  return shades;
}
