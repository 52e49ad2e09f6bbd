// An algorithm's inner workings, drawn from their geometry and tone alone.

import type { Layer, Tone } from "../engine/pkg/paretoscope";
import { type Axis, objectiveAxes, shareOf } from "./axes";
import type { Painter, Stroke } from "./painter";
import type { Scene } from "./scene";
import { type Projection, type Stage, trace } from "./stage";
import { arrowheadPen } from "./swarm";
import type { Theme } from "./theme";

/** Farther than this past the ideal point, workings are cut off, so the front stays large. */
const MOST_REACH = 0.55;

export function toneStroke(tone: Tone, theme: Theme): Stroke {
  switch (tone) {
    case "faint":
      return { colour: theme.muted, alpha: 0.36, width: 0.8 };
    case "plain":
      return { colour: theme.ink, alpha: 0.6, width: 1 };
    case "active":
      return { colour: theme.dark ? "#ffc247" : "#d98200", width: 1.6 };
    case "added":
      return { colour: theme.dark ? "#6fdc8c" : "#12823f", width: 1.5 };
    case "dropped":
      return { colour: theme.dark ? "#ff8a94" : "#c8374d", alpha: 0.55, width: 0.9, dash: [3, 3] };
  }
}

/** Draws a layer whose points have been placed at `path`. */
export function drawLayer(
  painter: Painter,
  { geometry, tone }: Layer,
  path: number[],
  { theme, em }: Pick<Stage, "theme" | "em">,
): void {
  const stroke = toneStroke(tone, theme);
  const count = path.length / 2;
  if (geometry === "polygon") {
    painter.fill([path], stroke.colour, 0.05);
    const outline = count > 2 ? [...path, ...path.slice(0, 2)] : path;
    painter.lines([outline], { ...stroke, alpha: 0.6, width: 1, dash: [6, 3] });
  } else if (geometry === "dots" || geometry === "rings") {
    const size = em * Math.min(1, Math.max(0.5, Math.sqrt(150 / count)));
    const pen =
      geometry === "dots"
        ? {
            radius: size * (tone === "plain" || tone === "faint" ? 0.12 : 0.19),
            fill: stroke.colour,
          }
        : { radius: size * (count > 12 ? 0.32 : 0.6), edge: { ...stroke, dash: undefined } };
    const [x, y] = [path.filter((_, i) => i % 2 === 0), path.filter((_, i) => i % 2 === 1)];
    painter.dots({ x, y, pen: new Uint8Array(count), pens: [pen] });
  } else {
    const lines = Array.from({ length: count / 2 }, (_, i) => path.slice(4 * i, 4 * i + 4));
    const thinning = Math.min(1, Math.sqrt(120 / lines.length));
    painter.lines(lines, { ...stroke, alpha: (stroke.alpha ?? 1) * thinning });
    if (geometry === "arrows") drawArrowheads(painter, lines, stroke.colour, 0.26 * em);
  }
}

function drawArrowheads(painter: Painter, lines: number[][], colour: string, size: number): void {
  const turns = 32;
  const pens = Array.from({ length: turns }, (_, i) =>
    arrowheadPen(colour, size, (2 * Math.PI * i) / turns),
  );
  const pen = lines.map(([x0 = 0, y0 = 0, x1 = 0, y1 = 0]) => {
    return Math.round((Math.atan2(y1 - y0, x1 - x0) * turns) / (2 * Math.PI)) & (turns - 1);
  });
  painter.dots({ x: lines.map((l) => l[2] ?? 0), y: lines.map((l) => l[3] ?? 0), pen, pens });
}

export function shownLayers({ workings, series, kind }: Scene): Layer[] {
  return workings && kind === "scatter" ? series.flatMap(({ layers }) => layers ?? []) : [];
}

export function drawWorkings(painter: Painter, stage: Stage, project: Projection): void {
  const stride = stage.scene.space.objectives.length;
  for (const layer of shownLayers(stage.scene)) {
    drawLayer(painter, layer, trace(project, layer.points, stride), stage);
  }
}

/** How far the workings extend past the ideal point, rounded up to a coarse step. */
export function reachOf(scene: Scene): number {
  const layers = shownLayers(scene);
  const axes: Axis[] = layers.length ? objectiveAxes(scene) : [];
  let reach = 0;
  for (const axis of axes) {
    for (const { points } of layers) {
      for (let at = axis.column; at < points.length; at += axis.stride) {
        reach = Math.max(reach, -shareOf(axis, points[at] ?? 0));
      }
    }
  }
  return reach < 0.04 ? 0 : reach < 0.25 ? 0.25 : MOST_REACH;
}
