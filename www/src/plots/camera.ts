// An orthographic view of three objectives. Without perspective, even spacing looks even.

import type { Axis } from "./axes";
import type { Position, Projection, Spot } from "./stage";
import type { Viewpoint } from "./view";

export type Vector = readonly [number, number, number];

/** Solutions farther than this outside the unit cube are pinned. */
export const MARGIN = 0.1;
/** The unit cube's diagonal, which is one unit of `Spot.depth`. */
export const DIAGONAL = Math.sqrt(3);

/** The unit vector from the scene towards the eye. */
export function eyeOf({ azimuth, elevation }: Viewpoint): Vector {
  const level = Math.cos(elevation);
  return [Math.cos(azimuth) * level, Math.sin(azimuth) * level, Math.sin(elevation)];
}

/**
 * Moves a point that is too far outside the unit cube onto its surface, and says whether it did.
 * Drawn in towards the ideal point, a distant population keeps its spread.
 */
export function pin(shares: Float64Array): boolean {
  const most = Math.max(shares[0] ?? 0, shares[1] ?? 0, shares[2] ?? 0);
  const least = Math.min(shares[0] ?? 0, shares[1] ?? 0, shares[2] ?? 0);
  if (most <= 1 + MARGIN && least >= -MARGIN) return false;
  for (let k = 0; k < 3; k++) shares[k] = Math.max(0, shares[k] ?? 0) / Math.max(1, most);
  return true;
}

/** Looks at the cube that has the ideal point at (0, 0, 0) and the nadir at (1, 1, 1). */
export function cubeProjection(viewpoint: Viewpoint, middle: Position, scale: number): Projection {
  const [eyeX, eyeY, eyeZ] = eyeOf(viewpoint);
  const [cos, sin] = [Math.cos(viewpoint.azimuth), Math.sin(viewpoint.azimuth)];
  const level = Math.cos(viewpoint.elevation);
  const [middleX, middleY] = middle;
  const shares = new Float64Array(3);
  const spot: Spot = { x: 0, y: 0, depth: 0, heading: NaN };
  return (values, at, pinned) => {
    for (let k = 0; k < 3; k++) shares[k] = values[at + k] ?? 0;
    const beyond = pinned && pin(shares);
    const x = (shares[0] ?? 0) - 0.5;
    const y = (shares[1] ?? 0) - 0.5;
    const z = (shares[2] ?? 0) - 0.5;
    const right = cos * y - sin * x;
    const down = eyeZ * (cos * x + sin * y) - level * z;
    spot.x = middleX + scale * right;
    spot.y = middleY + scale * down;
    spot.depth = 0.5 + (eyeX * x + eyeY * y + eyeZ * z) / DIAGONAL;
    spot.heading = beyond ? Math.atan2(down, right) : NaN;
    return spot;
  };
}

/** The same view of values in the axes' own units. */
export function inUnitsOf(axes: readonly Axis[], cube: Projection): Projection {
  const shares = new Float64Array(3);
  const bests = Float64Array.from(axes, ({ low, high, maximised }) => (maximised ? high : low));
  const rates = Float64Array.from(
    axes,
    ({ low, high, maximised }) => (maximised ? -1 : 1) / (high - low),
  );
  return (values, at, pinned) => {
    for (let k = 0; k < 3; k++)
      shares[k] = ((values[at + k] ?? 0) - (bests[k] ?? 0)) * (rates[k] ?? 0);
    return cube(shares, 0, pinned);
  };
}
