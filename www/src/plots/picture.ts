// One plot, laid out for a size: the right chart for its scene, and its legend.

import { brushed, clamp, objectiveAxes, variableAxes } from "./axes";
import { flatChart } from "./flat";
import { drawLegend, flow, legendEntries, ROW, seriesEntries } from "./legend";
import { distanceTo } from "./marks";
import { matrixChart } from "./matrix";
import { type Box, inset, type Painter } from "./painter";
import { parallelChart } from "./parallel";
import type { PointId } from "./scene";
import { solidChart } from "./solid";
import type { Chart, Position, Stage } from "./stage";

/** Text grows with the plot, so that a projected one can be read from the back of the room. */
export function emFor({ width, height }: Box): number {
  return Math.round(clamp(8.5 + Math.min(width, 1.2 * height) / 110, 11, 20));
}

function chartFor(stage: Stage): Chart {
  const { kind, space } = stage.scene;
  const [first, ...rest] = kind === "decision" ? variableAxes(space) : objectiveAxes(stage.scene);
  if (!first) throw new Error("A plot needs at least one axis.");
  if (rest[0] && rest.length === 1 && kind !== "parallel") return flatChart(stage, first, rest[0]);
  if (kind === "scatter" && rest.length === 2) return solidChart(stage, [first, ...rest]);
  return (kind === "matrix" ? matrixChart : parallelChart)(stage, [first, ...rest]);
}

export class Picture {
  readonly stage: Stage;
  readonly chart: Chart;
  readonly #legend: Box;

  constructor(whole: Stage) {
    const { scene, em, box } = whole;
    this.#legend = inset(box, 0, 0.8 * em, 0.3 * em, 0.8 * em);
    // The legend's room does not follow what a frame holds, or the axes would jump during a run.
    const named = flow(seriesEntries(whole), this.#legend.width, em).rows;
    const hasRegion = scene.dominated && scene.space.objectives.length === 2;
    const extras = scene.kind === "scatter" ? (scene.workings ? 30 : 0) + (hasRegion ? 16 : 0) : 0;
    const rows = named + Math.ceil(((18 + extras) * em) / Math.max(box.width, 24 * em));
    const reach = scene.workings ? whole.reach : 0;
    this.stage = { ...whole, reach, box: inset(box, 0, 0, (rows * ROW + 0.3) * em, 0) };
    this.chart = chartFor(this.stage);
  }

  /** Draws the series and the legend, and returns how many solutions lie beyond the frame. */
  data(painter: Painter): number {
    const { scene, box, theme, em } = this.stage;
    const beyond = this.chart.data(painter);
    const entries = legendEntries(this.stage, beyond, this.chart.joined ?? false);
    drawLegend(painter, entries, this.#legend, this.stage);
    const lacking = scene.series.filter(({ set }) => set.f.length && !set.x.length);
    if (scene.kind === "decision" && lacking.length === scene.series.length && lacking[0]) {
      const lettering = { colour: theme.ink, size: em, align: "middle" } as const;
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      const reason = lacking[0].isImported
        ? "The file does not have these variables."
        : "Only the last frame keeps its variables.";
      painter.text(reason, x, y, lettering);
    }
    return beyond;
  }

  /** The nearest solution within `reach` pixels that no brush excludes. */
  pick(position: Position, reach: number): PointId | undefined {
    const { scene, viewpoint } = this.stage;
    let [least, nearest]: [number, PointId | undefined] = [reach, undefined];
    for (const series of scene.series) {
      const kept = brushed(scene.space, series.set, viewpoint);
      for (let index = 0; index < series.set.violation.length; index++) {
        if (kept?.[index] === 0) continue;
        const path = this.chart.places(series, index);
        const distance = distanceTo(path, this.chart.joined ?? false, position);
        if (distance < least) [least, nearest] = [distance, { run: series.run, index }];
      }
    }
    return nearest;
  }

  /** The solution `step` places after `point`, series by series along the first objective. */
  after(point: PointId | undefined, step: 1 | -1): PointId | undefined {
    const { scene, viewpoint } = this.stage;
    const stride = scene.space.objectives.length;
    const order = scene.series.flatMap(({ run, set }) => {
      const kept = brushed(scene.space, set, viewpoint);
      return Array.from(set.violation, (_, index) => ({ run, index }))
        .filter(({ index }) => kept?.[index] !== 0)
        .sort((a, b) => (set.f[a.index * stride] ?? 0) - (set.f[b.index * stride] ?? 0));
    });
    const at = order.findIndex(({ run, index }) => run === point?.run && index === point.index);
    return order.at(at < 0 ? Math.min(0, step) : (at + step) % order.length);
  }
}
