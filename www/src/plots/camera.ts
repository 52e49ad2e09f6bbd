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

function isNear(x: number, y: number, z: number): boolean {
  const far = 1 + MARGIN;
  return x <= far && y <= far && z <= far && x >= -MARGIN && y >= -MARGIN && z >= -MARGIN;
}

/**
 * Moves a point that is too far outside the unit cube onto its surface, and says whether it did.
 * Drawn in towards the ideal point, a distant population keeps its spread.
 */
export function pin(shares: Float64Array): boolean {
  if (isNear(shares[0] ?? 0, shares[1] ?? 0, shares[2] ?? 0)) return false;
  const most = Math.max(shares[0] ?? 0, shares[1] ?? 0, shares[2] ?? 0);
  for (let k = 0; k < 3; k++) shares[k] = Math.max(0, shares[k] ?? 0) / Math.max(1, most);
  return true;
}

/** The value at the best end of an axis, and the share of it that one more adds. */
function unit(axis: Axis | undefined): [best: number, rate: number] {
  if (!axis) return [0, 1];
  const { low, high, maximised } = axis;
  return maximised ? [high, 1 / (low - high)] : [low, 1 / (high - low)];
}

/**
 * Looks at the cube that has the ideal point at (0, 0, 0) and the nadir at (1, 1, 1). With `axes`,
 * it takes values in their units.
 */
export function cubeProjection(
  viewpoint: Viewpoint,
  middle: Position,
  scale: number,
  axes: readonly Axis[] = [],
): Projection {
  const [[bestX, rateX], [bestY, rateY], [bestZ, rateZ]] = [
    unit(axes[0]),
    unit(axes[1]),
    unit(axes[2]),
  ];
  const [eyeX, eyeY, eyeZ] = eyeOf(viewpoint);
  const [cos, sin] = [Math.cos(viewpoint.azimuth), Math.sin(viewpoint.azimuth)];
  const level = Math.cos(viewpoint.elevation);
  const [middleX, middleY] = middle;
  const shares = new Float64Array(3);
  const spot: Spot = { x: 0, y: 0, depth: 0, heading: NaN };
  return (values, at, pinned) => {
    shares[0] = ((values[at] ?? 0) - bestX) * rateX;
    shares[1] = ((values[at + 1] ?? 0) - bestY) * rateY;
    shares[2] = ((values[at + 2] ?? 0) - bestZ) * rateZ;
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
