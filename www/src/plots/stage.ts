// What the kinds of chart are given, and what they give back.

import type { Box, Painter } from "./painter";
import type { Scene, Series } from "./scene";
import type { Theme } from "./theme";
import type { Viewpoint } from "./view";

export interface Stage {
  scene: Scene;
  box: Box;
  theme: Theme;
  /** The size of ordinary text, which other measures follow. */
  em: number;
  viewpoint: Viewpoint;
  reach: number;
}

export type Position = readonly [x: number, y: number];

export interface Spot {
  x: number;
  y: number;
  /** From 0, the farthest, to 1. */
  depth: number;
  /** For a point pinned to the frame's edge, the angle at which it lies beyond; otherwise NaN. */
  heading: number;
}

/** Places the row of `values` that starts at `at`. The next call overwrites the result. */
export type Projection = (values: ArrayLike<number>, at: number, pinned?: boolean) => Spot;

/** Moves a spot outside `box` to where the line to it from the middle leaves the box. */
export function pinTo(box: Box, spot: Spot): Spot {
  const right = spot.x - box.x - box.width / 2;
  const down = spot.y - box.y - box.height / 2;
  if (2 * Math.abs(right) <= box.width && 2 * Math.abs(down) <= box.height) return spot;
  const excess = 2 * Math.max(Math.abs(right) / box.width, Math.abs(down) / box.height);
  spot.x = box.x + box.width / 2 + right / excess;
  spot.y = box.y + box.height / 2 + down / excess;
  spot.heading = Math.atan2(down, right);
  return spot;
}

export interface Chart {
  /** Axes and the true front: all that stays the same during a run. */
  backdrop(painter: Painter): void;
  /** Draws the series, and returns how many solutions lie beyond the frame. */
  data(painter: Painter): number;
  /** Everywhere that a solution appears, as x, y pairs. */
  places(series: Series, index: number): number[];
  /** Whether a solution is the line through its places. */
  joined?: boolean;
  /** The view after a drag that began on this chart. */
  drag(from: Position, to: Position, panning: boolean): Partial<Viewpoint>;
  /** The view after an arrow key, which points right and up by -1, 0 or 1. */
  nudge(right: number, up: number, panning: boolean): Partial<Viewpoint>;
  /** The view magnified about a position, or about the middle. */
  zoom(factor: number, about?: Position): Partial<Viewpoint>;
}

/** Panning and zooming of a picture that is centred in `box`. */
export function navigation(box: Box, { pan, zoom }: Viewpoint) {
  const shifted = (right: number, up: number): Partial<Viewpoint> => ({
    pan: [pan[0] + right, pan[1] + up],
  });
  return {
    drag: (from: Position, to: Position) =>
      shifted((to[0] - from[0]) / box.width, (from[1] - to[1]) / box.height),
    nudge: (right: number, up: number) => shifted(-0.1 * right, -0.1 * up),
    zoom(factor: number, about?: Position): Partial<Viewpoint> {
      const next = Math.min(1e4, Math.max(1e-3, zoom * factor));
      const x = about ? (about[0] - box.x) / box.width - 0.5 : 0;
      const y = about ? 0.5 - (about[1] - box.y) / box.height : 0;
      const grown = next / zoom;
      return { zoom: next, pan: [x + (pan[0] - x) * grown, y + (pan[1] - y) * grown] };
    },
  };
}

/** The path through rows `from` up to `to` of `values`. */
export function trace(
  project: Projection,
  values: ArrayLike<number>,
  stride: number,
  from = 0,
  to = values.length / stride,
): number[] {
  const path: number[] = [];
  for (let row = from; row < to; row++) {
    const { x, y } = project(values, row * stride);
    path.push(x, y);
  }
  return path;
}
