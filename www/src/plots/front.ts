// The true front: a shaded surface, curves, or dots where only a sample is known.

import type { TrueFront } from "../engine/pkg/paretoscope";
import { clamp } from "./axes";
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
  const count = points.length / objectives;
  const [x, y, depth] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  for (let row = 0; row < count; row++) {
    const spot = project(points, row * objectives);
    x[row] = spot.x;
    y[row] = spot.y;
    depth[row] = spot.depth;
  }
  const shade = new Uint8Array(triangles.length / 3);
  for (let i = 0; i < shade.length; i++) {
    const a = triangles[3 * i] ?? 0;
    const b = triangles[3 * i + 1] ?? 0;
    const c = triangles[3 * i + 2] ?? 0;
    const nx = depthScale * cross(y, depth, a, b, c);
    const ny = depthScale * cross(depth, x, a, b, c);
    const nz = cross(x, y, a, b, c);
    // The light comes from the upper left, onto whichever side faces the eye.
    const towards = Math.sign(nz) * (-0.45 * nx - 0.6 * ny + 0.66 * nz);
    const lit = towards / Math.sqrt(nx * nx + ny * ny + nz * nz);
    shade[i] = SHADES * clamp(0.85 * lit + 0.6 * ((depth[a] ?? 0) - 0.45), 0, 0.999);
  }
  const alphas = Array.from({ length: SHADES }, (_, light) => {
    return strength * (0.08 + 0.22 * (theme.dark ? light / SHADES : 1 - light / SHADES));
  });
  const colour = mix(theme.muted, theme.accent, 0.25);
  painter.facets({ x, y, triangles, shade, alphas }, colour);
  const pathOf = ([a = 0, b = 0]: number[]) => [x[a] ?? 0, y[a] ?? 0, x[b] ?? 0, y[b] ?? 0];
  const rim = rims.get(front) ?? rimOf(triangles);
  rims.set(front, rim);
  painter.lines(rim.map(pathOf), { colour, alpha: 0.55, width: 0.45 * style.width });
}

/** Twice the signed area of the triangle `a`, `b`, `c` in the plane of `u` and `v`. */
function cross(u: Float64Array, v: Float64Array, a: number, b: number, c: number): number {
  const across = u[a] ?? 0;
  const down = v[a] ?? 0;
  return (
    ((u[b] ?? 0) - across) * ((v[c] ?? 0) - down) - ((v[b] ?? 0) - down) * ((u[c] ?? 0) - across)
  );
}
