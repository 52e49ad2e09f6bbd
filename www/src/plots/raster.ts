// Crowds of dots, written straight into pixels. A canvas call costs microseconds, which
// thousands of marks in each of several panels cannot afford.

import type { Dots, Pen } from "./painter";

type Context = CanvasRenderingContext2D;
type DrawDot = (context: Context, x: number, y: number, pen: Pen) => void;

/** An image, its RGBA pixels, and a canvas of its size to carry it to another. */
export interface Sheet {
  image: ImageData;
  pixels: Int32Array;
  carrier: Context;
}

const sheets = new Map<string, Sheet>();

/** A clear sheet, to use until the next call. */
export function sheetOf(width: number, height: number): Sheet {
  const known = sheets.get(`${width} ${height}`);
  if (known) {
    known.pixels.fill(0);
    return known;
  }
  const image = new ImageData(width, height);
  const sheet = {
    image,
    pixels: new Int32Array(image.data.buffer),
    carrier: scratch(width, height),
  };
  if (sheets.size >= 4) sheets.clear();
  sheets.set(`${width} ${height}`, sheet);
  return sheet;
}

/** Dots are placed to one part in this many of a pixel, each way. */
const PHASES = 3;

/** A dot's pixels at each phase: their column, row and colour, for those that are not clear. */
interface Stamp {
  half: number;
  phases: Int32Array[];
}

const stamps = new Map<string, Stamp>();

function scratch(width: number, height: number): Context {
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

/** The sheet has `ratio` pixels to each CSS pixel. */
export function stampDots(
  { pixels, image: { width, height } }: Sheet,
  ratio: number,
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
