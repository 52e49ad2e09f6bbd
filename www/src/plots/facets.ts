// A translucent mesh, as a few outlines or as pixels.

import type { Facets, Painter } from "./painter";
import { channels } from "./palette";
import type { Sheet } from "./raster";

/** Loops of vertices that enclose just what the triangles do, with far fewer edges to draw. */
export function merged(triangles: readonly number[]): number[][] {
  const onward = new Map<number, number[]>();
  triangles.forEach((a, at) => {
    const b = triangles[at % 3 === 2 ? at - 2 : at + 1] ?? a;
    const back = onward.get(b) ?? [];
    const opposite = back.indexOf(a);
    if (opposite >= 0) back.splice(opposite, 1);
    else if (!onward.get(a)?.push(b)) onward.set(a, [b]);
  });
  const loops: number[][] = [];
  for (const [start, exits] of onward) {
    const loop: number[] = [];
    for (let at = exits.pop(); at !== undefined; at = onward.get(at)?.pop()) loop.push(at);
    if (loop.length) loops.push([start, ...loop]);
  }
  return loops;
}

/** Fills the triangles of each shade as one shape. */
export function fillFacets(painter: Painter, facets: Facets, colour: string): void {
  const { x, y, triangles, shade, alphas } = facets;
  const bands = alphas.map((): number[] => []);
  for (let i = 0; i < shade.length; i++) {
    const [a = 0, b = 0, c = 0] = triangles.slice(3 * i, 3 * i + 3);
    const [ax = 0, ay = 0, bx = 0, by = 0, cx = 0, cy = 0] = [x[a], y[a], x[b], y[b], x[c], y[c]];
    // All wound one way, or overlapping triangles would cancel.
    const isTurned = (bx - ax) * (cy - ay) < (by - ay) * (cx - ax);
    bands[shade[i] ?? 0]?.push(a, isTurned ? c : b, isTurned ? b : c);
  }
  bands.forEach((band, i) => {
    const loops = merged(band).map((loop) => loop.flatMap((at) => [x[at] ?? 0, y[at] ?? 0]));
    painter.fill(loops, colour, alphas[i]);
  });
}

/** Inks each pixel whose middle is in a triangle. The sheet has `ratio` of them to a CSS pixel. */
export function inkFacets(sheet: Sheet, ratio: number, facets: Facets, colour: string): void {
  const { pixels, image } = sheet;
  const { width, height } = image;
  const { triangles, shade, alphas } = facets;
  const [x, y] = [facets.x.map((at) => at * ratio - 0.5), facets.y.map((at) => at * ratio - 0.5)];
  const [red = 0, green = 0, blue = 0] = channels(colour);
  const tint = (blue << 16) | (green << 8) | red;

  /** Where the edge from `from` down to `to` meets a row. Both of its triangles get the same. */
  function crossing(from: number, to: number, row: number): number {
    const left = x[from] ?? 0;
    const top = y[from] ?? 0;
    return Math.ceil(left + (((x[to] ?? 0) - left) * (row - top)) / ((y[to] ?? 0) - top));
  }

  function ink(top: number, middle: number, bottom: number, alpha: number): void {
    const end = Math.min(height, y[bottom] ?? 0);
    for (let row = Math.max(0, Math.ceil(y[top] ?? 0)); row < end; row++) {
      const isUpper = row < (y[middle] ?? 0);
      const one = crossing(top, bottom, row);
      const other = crossing(isUpper ? top : middle, isUpper ? middle : bottom, row);
      const stop = (row * width + Math.min(width, Math.max(0, one, other))) | 0;
      let at = (row * width + Math.min(width, Math.max(0, Math.min(one, other)))) | 0;
      for (; at < stop; at++) {
        const below = (pixels[at] ?? 0) >>> 24;
        pixels[at] = ((below + ((alpha * (256 - below)) >> 8)) << 24) | tint;
      }
    }
  }

  for (let i = 0; i < shade.length; i++) {
    const a = triangles[3 * i] ?? 0;
    const b = triangles[3 * i + 1] ?? 0;
    const c = triangles[3 * i + 2] ?? 0;
    const upper = (y[a] ?? 0) <= (y[b] ?? 0) ? a : b;
    const lower = a + b - upper;
    const alpha = Math.round(255 * (alphas[shade[i] ?? 0] ?? 0));
    if ((y[c] ?? 0) < (y[upper] ?? 0)) ink(c, upper, lower, alpha);
    else if ((y[c] ?? 0) < (y[lower] ?? 0)) ink(upper, c, lower, alpha);
    else ink(upper, lower, c, alpha);
  }
}
