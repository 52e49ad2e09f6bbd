// The scatter plot of two objectives or two variables.

import type { SolutionSet } from "../engine/pkg/paretoscope";
import { type Axis, clamp, type Interval, padded, shareOf } from "./axes";
import { Cell, tickRoom } from "./cell";
import { drawFront } from "./front";
import { dot, inset, type Painter, type Pen } from "./painter";
import { colourOf, OUTLINES } from "./palette";
import { type Chart, navigation, type Stage, trace } from "./stage";
import { drawSwarm, markerRadius } from "./swarm";
import { drawWorkings } from "./workings";

export function referencePen({ theme, em }: Pick<Stage, "theme" | "em">): Pen {
  return { outline: OUTLINES.plus, radius: 0.36 * em, fill: theme.ink };
}

/** The corners of the region that the feasible solutions dominate, up to `reference`. */
export function staircase(
  { f, violation }: SolutionSet,
  reference: ArrayLike<number>,
  maximised: readonly boolean[],
): number[] {
  const [sx = 1, sy = 1] = maximised.map((is) => (is ? -1 : 1));
  const [right, top] = [sx * (reference[0] ?? 0), sy * (reference[1] ?? 0)];
  const points = Array.from(violation, (_, i) => ({
    x: sx * (f[2 * i] ?? 0),
    y: sy * (f[2 * i + 1] ?? 0),
  }))
    .filter(({ x }, i) => violation[i] === 0 && x < right)
    .sort((a, b) => a.x - b.x || a.y - b.y);
  const steps: number[] = [];
  let level = top;
  for (const { x, y } of points) {
    if (y >= level) continue;
    steps.push(sx * x, sy * level, sx * x, sy * y);
    level = y;
  }
  return steps.length ? [...steps, sx * right, sy * level, sx * right, sy * top] : [];
}

export function flatChart(stage: Stage, across: Axis, up: Axis): Chart {
  const { scene, theme, em, viewpoint } = stage;
  const { front, reference } = scene.space;
  const ofObjectives = across.of === "f";
  const shown = (axis: Axis, pan: number): Interval => {
    const far = scene.dominated && reference ? shareOf(axis, reference[axis.column] ?? 0) : 1;
    const [from, to] = ofObjectives
      ? padded(axis, 0.05 + stage.reach, clamp(far - 0.95, 0.15, 2))
      : padded(axis, 0.03, 0.03);
    const span = (to - from) / viewpoint.zoom;
    const middle = (from + to) / 2 - pan * span;
    return [middle - span / 2, middle + span / 2];
  };
  const [xs, ys] = [shown(across, viewpoint.pan[0]), shown(up, viewpoint.pan[1])];
  const room = tickRoom(ys, em);
  const box = inset(stage.box, 0.8 * em, 1.2 * em, 3 * em, room + 1.7 * em);
  const cell = new Cell(box, across, up, xs, ys);

  function drawDominated(painter: Painter, corner: ArrayLike<number>): void {
    for (const { set, look } of scene.series) {
      const path = trace(cell.project, staircase(set, corner, [across.maximised, up.maximised]), 2);
      if (!path.length) continue;
      const colour = colourOf(look, theme);
      painter.fill([path], colour, 0.12 / Math.sqrt(scene.series.length));
      painter.lines([[...path, ...path.slice(0, 2)]], { colour, alpha: 0.5 });
    }
    const { x, y } = cell.project(corner, 0);
    dot(painter, x, y, referencePen(stage));
  }

  function joinRanks(painter: Painter): void {
    for (const { set, look, ranks = [] } of scene.series) {
      const fronts: number[][] = [];
      const order = ranks
        .map((_, i) => i)
        .sort((a, b) => (set.f[2 * a] ?? 0) - (set.f[2 * b] ?? 0));
      for (const i of order.filter((i) => set.violation[i] === 0)) {
        const rank = ranks[i] ?? 0;
        fronts[rank] ??= [];
        fronts[rank].push(...trace(cell.project, set.f, 2, i, i + 1));
      }
      // One rank alone needs no line to tell it from the others.
      if (fronts.length < 2) continue;
      painter.lines(fronts.filter(Boolean), { colour: colourOf(look, theme), alpha: 0.35 });
    }
  }

  return {
    ...navigation(box, viewpoint),
    backdrop(painter) {
      cell.drawGrid(painter, stage);
      cell.labelAcross(painter, stage);
      cell.labelUp(painter, stage, room + 0.7 * em);
      if (!front || !ofObjectives) return;
      painter.clipped(box, () => drawFront(painter, front, cell.project, { theme, width: em / 5 }));
    },
    data(painter) {
      if (ofObjectives) {
        painter.clipped(box, () => {
          if (scene.dominated && reference) drawDominated(painter, reference);
          if (scene.workings) joinRanks(painter);
          drawWorkings(painter, stage, cell.project);
        });
      }
      const radius = markerRadius(stage, 0.8 * Math.min(box.width, box.height));
      return drawSwarm(painter, stage, across, [cell.project], radius);
    },
    places({ set }, index) {
      const { x, y } = cell.project(set[across.of], index * across.stride, true);
      return set[across.of].length ? [x, y] : [];
    },
  };
}
