// The explorer's picture: contours, the front, the optimum and the sweep.

import type { Exploration, Point, ShapeInfo, Steering } from "../engine/pkg/paretoscope";
import { Cell } from "../plots/cell";
import { drawLegend, type Entry, lineEntry, penEntry, ROW } from "../plots/legend";
import { type Box, corners, dot, inset, type Painter, type Pen } from "../plots/painter";
import { mix } from "../plots/palette";
import { emFor } from "../plots/picture";
import { trace } from "../plots/stage";
import type { Theme } from "../plots/theme";

export const VECTOR_NAMES: Record<Steering, string> = {
  weight: "weight",
  reference: "reference point",
  target: "target",
};

/** Square, so that right angles look right. */
export function cellFor(box: Box, [low, high]: Point): Cell {
  const em = emFor(box);
  const room = inset(box, em, em, (3.6 + 2 * ROW) * em, 4 * em);
  const side = Math.min(room.width, room.height);
  const square = { x: room.x + (room.width - side) / 2, y: room.y, width: side, height: side };
  const shown = [low, high] as const;
  return new Cell(square, { column: 0, title: "f₁" }, { column: 1, title: "f₂" }, shown, shown);
}

export function drawExploration(
  painter: Painter,
  box: Box,
  found: Exploration,
  { shape, steering, theme }: { shape: ShapeInfo; steering: Steering; theme: Theme },
): void {
  const cell = cellFor(box, found.bounds);
  const em = emFor(box);
  const style = { theme, em };
  const path = (points: Point[]) => trace(cell.project, points.flat(), 2);
  const closed = (points: Point[]) => path([...points, ...points.slice(0, 1)]);
  const mark = (point: Point, pen: Pen) => dot(painter, cell.x(point[0]), cell.y(point[1]), pen);

  const warm = theme.dark ? "#ff9147" : "#d55e00";
  const edge = { colour: theme.surface, width: 2.5 };
  const strokes = {
    front: { colour: theme.ink, width: em / 4.5 },
    touching: { colour: theme.accent, width: em / 6 },
    contour: { colour: theme.accent, alpha: 0.28 },
    guide: { colour: theme.ink, alpha: 0.6, dash: [5, 4] },
  };
  const pens = {
    optimum: { radius: 0.55 * em, fill: warm, edge },
    landing: { radius: 0.3 * em, fill: warm, edge },
    origin: { radius: 0.2 * em, fill: theme.accent },
  };

  cell.drawGrid(painter, style);
  cell.labelAcross(painter, style);
  cell.labelUp(painter, style, 3.2 * em);
  // A little inside, which hides the sides of a region that are only the edge of the picture.
  painter.clipped(inset(cell.box, 1.5, 1.5, 1.5, 1.5), () => {
    const regions = found.contours.map(closed);
    // Opaque, since the grid would be mistaken for right-angled contours.
    painter.fill([corners(cell.box)], theme.surface);
    regions.toReversed().forEach((region, i) => {
      painter.fill([region], mix(theme.surface, theme.accent, (0.22 * i) / regions.length));
    });
    painter.lines(regions, strokes.contour);
    painter.fill([closed(found.touching)], theme.accent, 0.1);
    painter.lines([closed(found.touching)], strokes.touching);
    if (steering === "weight") {
      const simplex = [cell.x(0), cell.y(1), cell.x(1), cell.y(0)];
      painter.lines([simplex], { colour: theme.accent, alpha: 0.7, dash: [1.5, 3.5] });
    }
    painter.lines([path(found.guide)], strokes.guide);
  });
  const links = found.sweep.map(({ vector, optimum }) => path([vector, optimum]));
  painter.lines(links, { colour: mix(warm, theme.surface, 0.25), alpha: 0.6 });
  painter.lines(shape.pieces.map(path), strokes.front);
  for (const { vector } of found.sweep) mark(vector, pens.origin);
  for (const { optimum } of found.sweep) mark(optimum, pens.landing);
  mark(found.chosen.optimum, pens.optimum);

  const entries: Entry[] = [
    lineEntry("front", strokes.front, em),
    penEntry("optimum", { ...pens.optimum, radius: 0.42 * em }),
    lineEntry("its contour", strokes.touching, em),
    lineEntry("other contours", strokes.contour, em),
  ];
  if (found.sweep.length) {
    entries.push(penEntry(`even ${VECTOR_NAMES[steering]}s`, pens.origin));
    entries.push(penEntry("where they land", pens.landing));
  }
  const left = Math.max(em, cell.box.x - 3 * em);
  const height = cell.box.y + cell.box.height + (3.3 + 2 * ROW) * em;
  drawLegend(painter, entries, { x: left, y: 0, width: box.width - left - em, height }, style);
}
