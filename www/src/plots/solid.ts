// The rotatable scatter plot of three objectives.

import { type Axis, clamp, shareOf, ticks } from "./axes";
import { cubeProjection, DIAGONAL, eyeOf } from "./camera";
import { drawFront } from "./front";
import { shortened, textWidth } from "./lettering";
import { inset, type Painter } from "./painter";
import { mix } from "./palette";
import {
  type Chart,
  navigation,
  type Position,
  type Projection,
  pinTo,
  type Stage,
  trace,
} from "./stage";
import { drawSwarm, markerRadius } from "./swarm";
import { drawWorkings } from "./workings";

/** The corner of the cube with `along` on axis `k`, and the other two values on the next two. */
function corner(k: number, along: number, next: number, last: number): number[] {
  const values = [along, next, last];
  return [0, 1, 2].map((axis) => values[(axis - k + 3) % 3] ?? 0);
}

export function solidChart(stage: Stage, axes: readonly [Axis, ...Axis[]]): Chart {
  const { scene, theme, em, viewpoint, reach } = stage;
  const box = inset(stage.box, 1.2 * em, 1.6 * em, 1.3 * em, 3.4 * em);
  const eye = eyeOf(viewpoint);
  // Workings in front of the ideal point need room only as the eye leaves the diagonal.
  const aside = Math.sqrt(Math.max(0, 1 - (eye[0] + eye[1] + eye[2]) ** 2 / 3));
  const side = Math.min(box.width / 1.44, box.height / 1.64) / (1 + reach * (0.1 + 0.6 * aside));
  const scale = side * viewpoint.zoom;
  const ideal = cubeProjection(viewpoint, [0, 0], scale)([0, 0, 0], 0);
  const middle: Position = [
    box.x + box.width * (0.5 + viewpoint.pan[0]) - 0.5 * reach * ideal.x,
    box.y + box.height * (0.5 - viewpoint.pan[1]) - 0.5 * reach * ideal.y,
  ];
  const cube = cubeProjection(viewpoint, middle, scale);
  const visible = inset(stage.box, 4, 4, 4, 4);
  const inUnits = cubeProjection(viewpoint, middle, scale, axes);
  const project: Projection = (values, at, pinned) =>
    pinned ? pinTo(visible, inUnits(values, at, true)) : inUnits(values, at);
  const moves = navigation(box, viewpoint);
  const turned = (right: number, down: number) => ({
    azimuth: viewpoint.azimuth - right,
    elevation: clamp(viewpoint.elevation + down, -1.5, 1.5),
  });
  return {
    backdrop(painter) {
      painter.clipped(stage.box, () => {
        for (const axis of axes) drawAxis(painter, stage, axis, cube, scale);
        const style = { theme, width: em / 5, depthScale: scale * DIAGONAL };
        if (scene.space.front) drawFront(painter, scene.space.front, project, style);
      });
    },
    data(painter) {
      painter.clipped(stage.box, () => drawWorkings(painter, stage, project));
      const radius = markerRadius(stage, 1.4 * side * Math.min(1.5, viewpoint.zoom));
      return drawSwarm(painter, stage, axes[0], [project], radius);
    },
    places({ set }, index) {
      const { x, y } = project(set.f, 3 * index, true);
      return [x, y];
    },
    drag: (from, to, panning) =>
      panning
        ? moves.drag(from, to)
        : turned((to[0] - from[0]) / (0.7 * side), (to[1] - from[1]) / (0.7 * side)),
    nudge: (right, up, panning) => (panning ? moves.nudge(right, up) : turned(right / 8, -up / 8)),
    zoom: moves.zoom,
  };
}

/** The wall behind the points that this axis is normal to, its grid lines, and its labels. */
function drawAxis(painter: Painter, stage: Stage, axis: Axis, cube: Projection, scale: number) {
  const { theme, em } = stage;
  const k = axis.column;
  const back = eyeOf(stage.viewpoint).map((towards) => (towards >= 0 ? 0 : 1));
  const [own = 0, next = 0, last = 0] = [0, 1, 2].map((step) => back[(k + step) % 3]);
  const path = (...points: number[][]) => trace(cube, points.flat(), 3);

  const wall = path(...[0, 1, 3, 2, 0].map((bits) => corner(k, own, bits & 1, bits >> 1)));
  painter.fill([wall], theme.muted, k === 2 ? 0.05 : 0.025);
  painter.lines([wall], { colour: theme.line });
  const marks = ticks([axis.low, axis.high], clamp(scale / (5 * em), 2, 5)).map((tick) => ({
    label: tick.label,
    share: shareOf(axis, tick.value),
  }));
  const grid = marks.map(({ share }) =>
    path(
      corner(k, share, 1 - next, last),
      corner(k, share, next, last),
      corner(k, share, next, 1 - last),
    ),
  );
  painter.lines(grid, { colour: theme.line, alpha: 0.8 });

  // Of the two edges on the outline that run this way: the left upright, or the lower level one.
  const edges = [
    path(corner(k, 0, 1 - next, last), corner(k, 1, 1 - next, last)),
    path(corner(k, 0, next, 1 - last), corner(k, 1, next, 1 - last)),
  ].sort((a, b) => (k === 2 ? (a[0] ?? 0) - (b[0] ?? 0) : (b[1] ?? 0) - (a[1] ?? 0)));
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = edges[0] ?? [];
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (length < 3 * em) return;
  const middle = cube([0.5, 0.5, 0.5], 0);
  const outwards = Math.sign((y1 - y0) * (x0 - middle.x) - (x1 - x0) * (y0 - middle.y)) / length;
  const [outX, outY] = [outwards * (y1 - y0), outwards * (x0 - x1)];
  const at = (share: number, out: number): [number, number] => [
    x0 + share * (x1 - x0) + out * outX,
    y0 + share * (y1 - y0) + out * outY,
  ];
  const stubs = marks.map(({ share }) => [...at(share, 0), ...at(share, 0.3 * em)]);
  painter.lines([[x0, y0, x1, y1], ...stubs], { colour: mix(theme.line, theme.muted, 0.55) });
  const small = { colour: theme.muted, size: 0.88 * em, align: "middle" } as const;
  const half = (text: string) =>
    (Math.abs(outX) * textWidth(text, small.size)) / 2 + Math.abs(outY) * 0.45 * em;
  for (const { label, share } of marks) {
    const [x, y] = at(share, 0.55 * em + Math.abs(outY) * 0.45 * em);
    // Set away from the edge, so that labels of two axes do not meet at their shared corner.
    const align = Math.abs(outX) < 0.2 ? "middle" : outX > 0 ? "start" : "end";
    painter.text(label, x, y, { ...small, align });
  }
  const title = shortened(axis.title, 1.08 * em, length);
  const clear = 1.35 * em + 2 * Math.max(0, ...marks.map(({ label }) => half(label)));
  const [x, y] = at(0.5, clear);
  painter.text(title, x + clamp(stage.box.x + 0.7 * em - x, 0, 3 * em), y, {
    ...small,
    colour: theme.ink,
    size: 1.08 * em,
    angle: title.length <= 3 ? 0 : k === 2 ? -Math.PI / 2 : Math.atan((y1 - y0) / (x1 - x0)),
  });
}
