// Single solutions picked out: hovered, selected or suggested. And finding one under the pointer.

import { clamp, formatNumber, typeset } from "./axes";
import { shortened, textWidth } from "./lettering";
import { corners, dot, type Painter, type Pen } from "./painter";
import { colourOf, OUTLINES } from "./palette";
import type { PointId, Scene, Series } from "./scene";
import type { Chart, Position, Stage } from "./stage";
import { solutionPen } from "./swarm";
import type { Theme } from "./theme";

export function compromisePen(theme: Theme, em: number): Pen {
  const edge = { colour: theme.dark ? theme.surface : theme.ink, width: em / 5 };
  return { outline: OUTLINES.star, radius: 0.52 * em, fill: "#ffc933", edge };
}

/** The series that has this solution, if the scene shows it. */
export function seriesOf({ series }: Scene, point: PointId | undefined): Series | undefined {
  return series.find(({ run, set }) => run === point?.run && point.index < set.violation.length);
}

/** A line of text for each objective. */
export function readout({ space }: Scene, { set }: Series, index: number): string[] {
  const lines = space.objectives.map(({ name }, k) => {
    const value = set.f[index * space.objectives.length + k] ?? 0;
    return `${shortened(typeset(name), 1, 10)} = ${formatNumber(value)}`;
  });
  return set.violation[index] ? [...lines, "infeasible"] : lines;
}

export function drawMarks(painter: Painter, stage: Stage, chart: Chart): void {
  const { scene, theme, em } = stage;
  for (const role of ["compromise", "selected", "hovered"] as const) {
    const point = scene[role];
    const series = seriesOf(scene, point);
    if (!point || !series) continue;
    const path = chart.places(series, point.index);
    const size = path.length > 2 ? 0.7 * em : em;
    const star = compromisePen(theme, size);
    if (chart.joined) {
      const colours = {
        compromise: "#e0a400",
        selected: theme.ink,
        hovered: colourOf(series.look, theme),
      };
      painter.lines([path], { colour: theme.surface, width: em / 2.2, alpha: 0.9 });
      painter.lines([path], { colour: colours[role], width: em / 5 });
    }
    const ring = { colour: theme.ink, width: role === "selected" ? 2 : 1 };
    const pens = [
      solutionPen(series.look, theme, 0.36 * size),
      { radius: 0.72 * size, edge: ring },
    ];
    for (let at = 0; at < path.length && !(chart.joined && path.length > 30); at += 2) {
      for (const pen of role === "compromise" ? [star] : pens) {
        dot(painter, path[at] ?? 0, path[at + 1] ?? 0, pen);
      }
    }
  }
}

/** The hovered solution's values, beside the pointer. */
export function drawTip(painter: Painter, { scene, theme, em, box }: Stage, [x, y]: Position) {
  const series = seriesOf(scene, scene.hovered);
  if (!series || !scene.hovered) return;
  const values = readout(scene, series, scene.hovered.index);
  const lines = scene.series.length > 1 ? [shortened(series.name, 1, 14), ...values] : values;
  const width = Math.max(...lines.map((line) => textWidth(line, em))) + 1.2 * em;
  const height = (1.3 * lines.length + 0.6) * em;
  const fits = x + 1.2 * em + width < box.x + box.width;
  const left = Math.max(box.x, fits ? x + 1.2 * em : x - 1.2 * em - width);
  const top = clamp(y - height - 0.5 * em, box.y + 1, box.y + box.height);
  painter.fill([corners({ x: left, y: top, width, height })], theme.ink, 0.92);
  lines.forEach((line, i) => {
    const lettering = { colour: theme.surface, size: em };
    painter.text(line, left + 0.6 * em, top + (1.3 * i + 0.98) * em, lettering);
  });
}

/** From a position to the nearest corner of a path or, if it is joined, the nearest line. */
export function distanceTo(path: readonly number[], joined: boolean, [x, y]: Position): number {
  let least = Infinity;
  for (let at = 0; at < path.length; at += 2) {
    const right = x - (path[at] ?? 0);
    const down = y - (path[at + 1] ?? 0);
    const runs = joined && at + 2 < path.length;
    const dx = runs ? (path[at + 2] ?? 0) - (path[at] ?? 0) : 0;
    const dy = runs ? (path[at + 3] ?? 0) - (path[at + 1] ?? 0) : 0;
    const along = clamp((right * dx + down * dy) / (dx * dx + dy * dy || 1), 0, 1);
    least = Math.min(least, (right - along * dx) ** 2 + (down - along * dy) ** 2);
  }
  return Math.sqrt(least);
}
