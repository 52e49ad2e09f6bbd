// The scatter matrix: a cell for each pair of objectives, below the diagonal.

import { type Axis, padded } from "./axes";
import { Cell, tickRoom } from "./cell";
import { drawFront } from "./front";
import { corners, inset, type Painter } from "./painter";
import type { Chart, Stage } from "./stage";
import { drawSwarm, markerRadius } from "./swarm";

export function matrixChart(stage: Stage, axes: readonly [Axis, ...Axis[]]): Chart {
  const { scene, theme, em, viewpoint } = stage;
  const count = axes.length - 1;
  const shown = (axis: Axis) => padded(axis, 0.08, 0.15);
  const withTicks = Math.min(stage.box.width, stage.box.height) / count > 5.5 * em;
  const room = withTicks ? Math.max(...axes.map((axis) => tickRoom(shown(axis), em))) : 0.3 * em;
  const box = inset(stage.box, 0.8 * em, em, (withTicks ? 3 : 1.9) * em, room + 1.7 * em);
  const gap = withTicks ? 0.7 * em : 2;
  const [width, height] = [(box.width + gap) / count, (box.height + gap) / count];
  const pairs = axes.flatMap((up, row) =>
    axes.slice(0, row).map((across, column) => {
      const place = { x: box.x + column * width, y: box.y + (row - 1) * height, width, height };
      const cell = new Cell(inset(place, 0, gap, gap, 0), across, up, shown(across), shown(up));
      return { across, up, cell };
    }),
  );

  function drawBrush(painter: Painter, { across, up, cell }: (typeof pairs)[number]): void {
    const [xs, ys] = [viewpoint.brushes[across.key], viewpoint.brushes[up.key]];
    if (!xs || !ys) return;
    const [x, y] = [cell.x(xs[0]), cell.y(ys[1])];
    const frame = corners({ x, y, width: cell.x(xs[1]) - x, height: cell.y(ys[0]) - y });
    painter.clipped(cell.box, () => painter.lines([frame], { colour: theme.ink, width: 1.2 }));
  }

  return {
    backdrop(painter) {
      const { front } = scene.space;
      for (const { across, up, cell } of pairs) {
        painter.fill([corners(cell.box)], theme.muted, 0.03);
        if (withTicks) cell.drawGrid(painter, stage);
        if (up.column === count) cell.labelAcross(painter, stage, withTicks);
        if (across.column === 0) cell.labelUp(painter, stage, room + 0.7 * em, withTicks);
        if (front) drawFront(painter, front, cell.project, { theme, width: em / 7 });
      }
    },
    data(painter) {
      const radius = markerRadius(stage, 0.8 * Math.min(width, height));
      const projections = pairs.map(({ cell }) => cell.project);
      const beyond = drawSwarm(painter, stage, axes[0], projections, radius);
      for (const pair of pairs) drawBrush(painter, pair);
      return beyond;
    },
    places: ({ set }, index) =>
      pairs.flatMap(({ cell }) => {
        const { x, y } = cell.project(set.f, index * axes.length, true);
        return [x, y];
      }),
    drag(from, to) {
      const pair = pairs.find(({ cell }) => cell.contains(from));
      if (!pair) return {};
      const [[x0, y0], [x1, y1]] = [pair.cell.valuesAt(from), pair.cell.valuesAt(to)];
      return {
        brushes: {
          [pair.across.key]: [Math.min(x0, x1), Math.max(x0, x1)],
          [pair.up.key]: [Math.min(y0, y1), Math.max(y0, y1)],
        },
      };
    },
    nudge: () => ({}),
    zoom: () => ({}),
  };
}
