// Crowds of dots and lines, written straight into pixels. A canvas call costs microseconds, which
// thousands of marks in each of several panels cannot afford.

import type { Dots, Pen, Strands, Stroke } from "./painter";
import { channels } from "./palette";

type Context = CanvasRenderingContext2D;
type DrawDot = (context: Context, x: number, y: number, pen: Pen) => void;

/** Clear RGBA pixels, `ratio` of them to each CSS pixel. */
export interface Sheet {
  pixels: Int32Array;
  width: number;
  height: number;
  ratio: number;
}

/** Dots are placed to one part in this many of a pixel, each way. */
const PHASES = 3;

/** A dot's pixels at each phase: their column, row and colour, for those that are not clear. */
interface Stamp {
  half: number;
  phases: Int32Array[];
}

const stamps = new Map<string, Stamp>();

export function scratch(width: number, height: number): Context {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser could not make a canvas to draw on.");
  return context;
}

function stampOf(pen: Pen, ratio: number, draw: DrawDot): Stamp {
  const key = `${ratio} ${pen.radius} ${pen.fill} ${pen.edge?.colour} ${pen.edge?.width} ${pen.outline}`;
  const known = stamps.get(key);
  if (known) return known;
  const half = Math.ceil(ratio * (1.5 * pen.radius + (pen.edge?.width ?? 0))) + 1;
  const side = 2 * half + 1;
  const context = scratch(side, side * PHASES * PHASES);
  context.scale(ratio, ratio);
  context.lineJoin = "round";
  for (let phase = 0; phase < PHASES * PHASES; phase++) {
    const x = half + ((phase % PHASES) + 0.5) / PHASES;
    const y = half + (Math.floor(phase / PHASES) + 0.5) / PHASES + phase * side;
    draw(context, x / ratio, y / ratio, pen);
  }
  const pixels = new Int32Array(
    context.getImageData(0, 0, side, context.canvas.height).data.buffer,
  );
  const phases = Array.from({ length: PHASES * PHASES }, (_, phase) => {
    const inked: number[] = [];
    pixels.subarray(phase * side * side, (phase + 1) * side * side).forEach((colour, at) => {
      if (colour >>> 24 > 8) inked.push((at % side) - half, Math.floor(at / side) - half, colour);
    });
    return Int32Array.from(inked);
  });
  if (stamps.size > 1000) stamps.clear();
  stamps.set(key, { half, phases });
  return { half, phases };
}

/** One RGBA pixel laid over another, neither premultiplied. */
export function over(top: number, bottom: number): number {
  const upper = top >>> 24;
  const alpha = upper + ((((bottom >>> 24) * (255 - upper) + 128) * 257) >> 16);
  const share = ((upper << 8) / alpha) | 0;
  const rest = 256 - share;
  const redBlue = (Math.imul(top & 0xff00ff, share) + Math.imul(bottom & 0xff00ff, rest)) >>> 8;
  const green = ((top & 0xff00) * share + (bottom & 0xff00) * rest) >>> 8;
  return (alpha << 24) | (redBlue & 0xff00ff) | (green & 0xff00);
}

export function stampDots(
  { pixels, width, height, ratio }: Sheet,
  dots: Dots,
  draw: DrawDot,
): void {
  const inks = dots.pens.map((pen) => stampOf(pen, ratio, draw));
  for (let i = 0; i < dots.x.length; i++) {
    const stamp = inks[dots.pen[i] ?? 0];
    if (!stamp) continue;
    const x = (dots.x[i] ?? 0) * ratio;
    const y = (dots.y[i] ?? 0) * ratio;
    const half = stamp.half;
    if (!(x >= half && y >= half && x < width - half && y < height - half)) continue;
    const column = x | 0;
    const row = y | 0;
    const inked = stamp.phases[(((y - row) * PHASES) | 0) * PHASES + (((x - column) * PHASES) | 0)];
    if (inked) press(pixels, width, row * width + column, inked);
  }
}

function press(pixels: Int32Array, width: number, centre: number, inked: Int32Array): void {
  for (let k = 0; k < inked.length; k += 3) {
    const at = centre + (inked[k] ?? 0) + (inked[k + 1] ?? 0) * width;
    const colour = inked[k + 2] ?? 0;
    const below = pixels[at] ?? 0;
    pixels[at] = below === 0 || colour >>> 24 === 255 ? colour : over(colour, below);
  }
}

/** A cell of `weaveStrands`, in CSS pixels. */
const CELL = { width: 3, height: 2 };
/** More strands than this in a cell make it no darker. */
const DARKEST = 511;

/** Makes each cell of a grid as dark as the strands that cross it would, drawn one by one. */
export function weaveStrands(sheet: Sheet, strands: Strands, stroke: Stroke): void {
  const { pixels, width, height, ratio } = sheet;
  const left = Math.round((strands.x[0] ?? 0) * ratio);
  const across = Math.min(width, Math.round((strands.x.at(-1) ?? 0) * ratio)) - left;
  if (across < 1) return;
  const rows = Math.ceil(height / ratio / CELL.height);
  const columns = Math.ceil(across / ratio / CELL.width);
  const counts = crossings(strands, columns, rows);

  const [red = 0, green = 0, blue = 0] = channels(stroke.colour);
  const clear =
    1 - Math.min(1, ((stroke.alpha ?? 1) * (stroke.width ?? 1) * slant(strands)) / CELL.height);
  const shades = new Int32Array(DARKEST + 1);
  for (let count = 1, light = clear; count <= DARKEST; count++, light *= clear) {
    shades[count] = ((255 * (1 - light)) << 24) | (blue << 16) | (green << 8) | red;
  }
  const edges = new Int32Array(columns + 1).map((_, at) => Math.round((at * across) / columns));
  for (let line = 0, last = -1; line < height; line++) {
    const row = Math.floor(line / ratio / CELL.height);
    const start = line * width + left;
    if (row === last) pixels.copyWithin(start, start - width, start - width + across);
    else shade(pixels.subarray(start, start + across), edges, counts.subarray(row), rows, shades);
    last = row;
  }
}

/** How much longer than a level line the strands are, judging by their first sides. */
function slant({ x, y }: Strands): number {
  const gap = (x[1] ?? 0) - (x[0] ?? 0);
  let total = 0;
  for (let at = 0; at < y.length; at += x.length) {
    total += Math.sqrt(1 + (((y[at + 1] ?? 0) - (y[at] ?? 0)) / gap) ** 2);
  }
  return (total * x.length) / y.length;
}

/** Fills one line of pixels from every `stride`th count. Cell `i` starts at `edges[i]`. */
function shade(
  line: Int32Array,
  edges: Int32Array,
  counts: Int32Array,
  stride: number,
  shades: Int32Array,
): void {
  for (let cell = 0; cell + 1 < edges.length; cell++) {
    const count = counts[cell * stride] ?? 0;
    if (count === 0) continue;
    const colour = shades[Math.min(DARKEST, count)] ?? 0;
    for (let at = edges[cell] ?? 0, end = edges[cell + 1] ?? 0; at < end; at++) line[at] = colour;
  }
}

/** How many strands pass through each cell, column by column. */
export function crossings({ x, y }: Strands, columns: number, rows: number): Int32Array {
  const counts = new Int32Array(columns * rows);
  // Heights are in cells, with 16 fractional bits.
  const unit = 65536 / CELL.height;
  for (let gap = 0; gap + 1 < x.length; gap++) {
    const first = Math.round((gap * columns) / (x.length - 1));
    const steps = Math.round(((gap + 1) * columns) / (x.length - 1)) - first;
    const end = (first + steps) * rows;
    for (let at = gap; at < y.length; at += x.length) {
      const from = (y[at] ?? 0) * unit;
      const slope = (((y[at + 1] ?? 0) * unit - from) / steps) | 0;
      let height = (from + slope / 2) | 0;
      for (let column = first * rows; column < end; column += rows) {
        const cell = column + (height >> 16);
        counts[cell] = (counts[cell] ?? 0) + 1;
        height = (height + slope) | 0;
      }
    }
  }
  return counts;
}
