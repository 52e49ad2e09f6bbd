// The true front: a shaded surface, curves, or dots where only a sample is known.

import type { TrueFront } from "../engine/pkg/paretoscope";
import { dot, type Painter } from "./painter";
import { mix } from "./palette";
import { type Projection, trace } from "./stage";
import type { Theme } from "./theme";

const SHADES = 28;
const rims = new WeakMap<TrueFront, number[][]>();
/** More than any mesh has vertices, so that two of them make one key. */
const VERTICES = 2 ** 15;

/** The edges that belong to only one triangle. */
export function rimOf(triangles: readonly number[]): number[][] {
  const edges = new Map<number, number[]>();
  triangles.forEach((a, at) => {
    const b = triangles[at % 3 === 2 ? at - 2 : at + 1] ?? a;
    const key = Math.min(a, b) * VERTICES + Math.max(a, b);
    if (!edges.delete(key)) edges.set(key, [a, b]);
  });
  return [...edges.values()];
}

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

/** Each connected curve, as its first row and the row after its last. */
export function piecesOf({ pieces, points, objectives }: TrueFront): [number, number][] {
  return pieces.map((from, i) => [from, pieces[i + 1] ?? points.length / objectives]);
}

export interface FrontStyle {
  theme: Theme;
  /** Of a curve. */
  width: number;
  /** The pixels that one unit of depth spans; without it a surface is not lit. */
  depthScale?: number;
  /** Above 1 for a front that is the subject rather than the background. */
  strength?: number;
}

export function drawFront(
  painter: Painter,
  front: TrueFront,
  project: Projection,
  style: FrontStyle,
) {
  const { theme, width, strength = 1 } = style;
  const colour = mix(theme.muted, theme.surface, 0.45 / strength ** 2);
  if (front.triangles.length) drawSurface(painter, front, project, style);
  for (const [from, to] of piecesOf(front)) {
    const path = trace(project, front.points, front.objectives, from, to);
    if (to - from > 1) painter.lines([path], { colour, width });
    else dot(painter, path[0] ?? 0, path[1] ?? 0, { radius: 1.5 * width, fill: colour });
  }
  if (!front.triangles.length && !front.pieces.length) {
    const path = trace(project, front.points, front.objectives);
    const [x, y] = [path.filter((_, i) => i % 2 === 0), path.filter((_, i) => i % 2 === 1)];
    const pens = [{ radius: 0.7 * width, fill: mix(theme.muted, theme.surface, 0.65 / strength) }];
    painter.dots({ x, y, pen: new Uint8Array(x.length), pens });
  }
}

/** Translucent, so that it needs no sorting, hides no solution and shows its folds. */
function drawSurface(painter: Painter, front: TrueFront, project: Projection, style: FrontStyle) {
  const { theme, depthScale = 0, strength = 1 } = style;
  const { points, objectives, triangles } = front;
  const spots = Array.from({ length: points.length / objectives }, (_, row) => {
    const { x, y, depth } = project(points, row * objectives);
    return { row, x, y, z: depth * depthScale, depth };
  });
  const bands = Array.from({ length: SHADES }, (): number[] => []);
  for (let at = 0; at < triangles.length; at += 3) {
    const a = spots[triangles[at] ?? 0];
    const b = spots[triangles[at + 1] ?? 0];
    const c = spots[triangles[at + 2] ?? 0];
    if (!a || !b || !c) continue;
    const nx = (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y);
    const ny = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
    const nz = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    // The light comes from the upper left, onto whichever side faces the eye.
    const lit = (Math.sign(nz) * (-0.45 * nx - 0.6 * ny + 0.66 * nz)) / Math.hypot(nx, ny, nz);
    const light = Math.max(0, Math.min(0.999, 0.85 * lit + 0.6 * (a.depth - 0.45)));
    // All wound one way, or overlapping triangles would cancel.
    const [second, third] = nz > 0 ? [b, c] : [c, b];
    bands[Math.floor(light * SHADES)]?.push(a.row, second.row, third.row);
  }
  const pathOf = (rows: number[]) => {
    const path: number[] = [];
    for (const row of rows) path.push(spots[row]?.x ?? 0, spots[row]?.y ?? 0);
    return path;
  };
  const colour = mix(theme.muted, theme.accent, 0.25);
  bands.forEach((band, shade) => {
    const ink = theme.dark ? shade / SHADES : 1 - shade / SHADES;
    painter.fill(merged(band).map(pathOf), colour, strength * (0.08 + 0.22 * ink));
  });
  const rim = rims.get(front) ?? rimOf(triangles);
  rims.set(front, rim);
  painter.lines(rim.map(pathOf), { colour, alpha: 0.55, width: 0.45 * style.width });
}
