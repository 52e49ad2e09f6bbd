// Crowds of dots and lines, written straight into pixels. A canvas call costs microseconds, which
// thousands of marks in each of several panels cannot afford.

import type { Dots, Pen, Strands, Stroke } from "./painter";

type Context = CanvasRenderingContext2D;
type DrawDot = (context: Context, x: number, y: number, pen: Pen) => void;

/** Dots are placed to one part in this many of a pixel, each way. */
const PHASES = 3;

/** A dot's pixels at each phase: their column, row and colour, for those that are not clear. */
interface Stamp {
  half: number;
  phases: Int32Array[];
}

const stamps = new Map<string, Stamp>();
const sheets = new Map<string, { context: Context; image: ImageData; pixels: Int32Array }>();

function scratch(width: number, height: number): Context {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser could not make a canvas to draw on.");
  return context;
}

/** Lets `write` fill clear RGBA pixels, and returns them on a canvas that the next call reuses. */
function sheet(width: number, height: number, write: (pixels: Int32Array) => void) {
  const key = `${width} ${height}`;
  let found = sheets.get(key);
  if (!found) {
    const image = new ImageData(width, height);
    found = { context: scratch(width, height), image, pixels: new Int32Array(image.data.buffer) };
    if (sheets.size >= 4) sheets.clear();
    sheets.set(key, found);
  }
  write(found.pixels.fill(0));
  found.context.putImageData(found.image, 0, 0);
  return found.context.canvas;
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

export function stampDots(context: Context, ratio: number, dots: Dots, draw: DrawDot): void {
  const { width, height } = context.canvas;
  const inks = dots.pens.map((pen) => stampOf(pen, ratio, draw));
  let [left, top, right, bottom] = [width, height, 0, 0];
  const drawn = sheet(width, height, (pixels) => {
    for (let i = 0; i < dots.x.length; i++) {
      const stamp = inks[dots.pen[i] ?? 0];
      const x = (dots.x[i] ?? 0) * ratio;
      const y = (dots.y[i] ?? 0) * ratio;
      if (!stamp) continue;
      const half = stamp.half;
      if (!(x >= half && y >= half && x < width - half && y < height - half)) continue;
      const column = x | 0;
      const row = y | 0;
      left = Math.min(left, column - half);
      right = Math.max(right, column + half + 1);
      top = Math.min(top, row - half);
      bottom = Math.max(bottom, row + half + 1);
      const inked =
        stamp.phases[(((y - row) * PHASES) | 0) * PHASES + (((x - column) * PHASES) | 0)];
      if (inked) press(pixels, width, row * width + column, inked);
    }
  });
  if (right <= left) return;
  const [across, down] = [right - left, bottom - top];
  context.save();
  context.resetTransform();
  context.globalAlpha = 1;
  context.drawImage(drawn, left, top, across, down, left, top, across, down);
  context.restore();
}

function press(pixels: Int32Array, width: number, centre: number, inked: Int32Array): void {
  for (let k = 0; k < inked.length; k += 3) {
    const at = centre + (inked[k] ?? 0) + (inked[k + 1] ?? 0) * width;
    const colour = inked[k + 2] ?? 0;
    const below = pixels[at] ?? 0;
    pixels[at] = below === 0 || colour >>> 24 === 255 ? colour : over(colour, below);
  }
}

/** The side of a cell of `weaveStrands`, in CSS pixels. */
const CELL = 2;

/**
 * Draws how many strands cross each cell of a grid, as dark as that many strokes would make it.
 */
export function weaveStrands(context: Context, { x, y }: Strands, stroke: Stroke): void {
  const [left, right] = [x[0] ?? 0, x.at(-1) ?? 0];
  const { height: pixelsDown } = context.canvas;
  const rows = Math.ceil(pixelsDown / context.getTransform().d / CELL) + 2;
  const columns = Math.max(1, Math.round((right - left) / CELL));
  const count = y.length / x.length;
  context.fillStyle = stroke.colour;
  const hex = parseInt(context.fillStyle.slice(1), 16);
  const rgb = (hex >> 16) | (hex & 0xff00) | ((hex & 0xff) << 16);
  const clear = 1 - ((stroke.alpha ?? 1) * (stroke.width ?? 1)) / CELL;
  const shades = Int32Array.from({ length: 512 }, (_, n) => ((255 * (1 - clear ** n)) << 24) | rgb);
  // Heights in cells with 16 fractional bits, and their change from one column to the next.
  const [heights, slopes] = [new Int32Array(count), new Int32Array(count)];
  const crossings = new Int32Array(rows);
  const drawn = sheet(columns, rows, (pixels) => {
    for (let gap = 0; gap + 1 < x.length; gap++) {
      const first = Math.round((gap * columns) / (x.length - 1));
      const end = Math.round(((gap + 1) * columns) / (x.length - 1));
      for (let i = 0; i < count && end > first; i++) {
        const from = y[i * x.length + gap] ?? 0;
        const slope = ((y[i * x.length + gap + 1] ?? 0) - from) / (end - first);
        slopes[i] = (slope * 65536) / CELL;
        heights[i] = ((from + slope / 2) * 65536) / CELL;
      }
      for (let column = first; column < end; column++) {
        cross(heights, slopes, crossings.fill(0));
        for (let row = 0; row < rows; row++) {
          const strands = crossings[row] ?? 0;
          if (strands) pixels[row * columns + column] = shades[Math.min(511, strands)] ?? 0;
        }
      }
    }
  });
  context.globalAlpha = 1;
  context.drawImage(drawn, left, 0, right - left, rows * CELL);
}

function cross(heights: Int32Array, slopes: Int32Array, crossings: Int32Array): void {
  for (let i = 0; i < heights.length; i++) {
    const height = heights[i] ?? 0;
    crossings[height >> 16] = (crossings[height >> 16] ?? 0) + 1;
    heights[i] = height + (slopes[i] ?? 0);
  }
}
