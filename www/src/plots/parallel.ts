// Parallel coordinates: an upright axis for each objective or variable, a line for each solution.

import { type Axis, brushed, clamp, formatNumber, type Interval, padded, ticks } from "./axes";
import { shortened, textWidth } from "./lettering";
import { corners, dot, inset, type Painter, type Strands } from "./painter";
import { colourOf, mix } from "./palette";
import type { Chart, Stage } from "./stage";
import { arrowheadPen } from "./swarm";

/** The most points of the front that are drawn. */
const FRONT_STRANDS = 400;

/** How many rows leave an interval, and where: 2k above that of column k, and 2k + 1 below it. */
function overflow(values: Float64Array, intervals: readonly Interval[]) {
  const stride = intervals.length;
  const exits = new Set<number>();
  const rows = new Set<number>();
  intervals.forEach(([from, to], k) => {
    const slack = 1e-3 * (to - from);
    for (let at = k; at < values.length; at += stride) {
      const value = values[at] ?? 0;
      if (value >= from - slack && value <= to + slack) continue;
      exits.add(2 * k + (value > to ? 0 : 1));
      rows.add(at - k);
    }
  });
  return { exits, outside: rows.size };
}

export function parallelChart(stage: Stage, axes: readonly [Axis, ...Axis[]]): Chart {
  const { scene, theme, em, viewpoint } = stage;
  const { of, stride } = axes[0];
  const box = inset(stage.box, 1.4 * em, 1.8 * em, 2.2 * em, 3.2 * em);
  const gap = box.width / Math.max(1, stride - 1);
  const x = axes.map((_, k) => box.x + (stride > 1 ? k * gap : gap / 2));
  const shown = axes.map((axis) => (of === "f" ? padded(axis, 0.03, 0.12) : padded(axis, 0, 0)));
  const tops = Float64Array.from(shown, ([, to]) => to);
  const scales = Float64Array.from(shown, ([from, to]) => box.height / (to - from));
  const drop = (k: number, value: number) => ((tops[k] ?? 0) - value) * (scales[k] ?? 0);
  const y = (k: number, value: number) => box.y + clamp(drop(k, value), 0, box.height);
  /** Axes with the same range share the first one's labels. */
  const alike = axes.every(({ low, high }) => {
    return Math.abs(low - axes[0].low) + Math.abs(high - axes[0].high) < 1e-3 * (high - low);
  });

  function strands(values: Float64Array, rows: readonly number[]): Strands {
    const heights = new Float32Array(rows.length * stride);
    const { y: ceiling, height } = box;
    for (let i = 0, to = 0; i < rows.length; i++) {
      for (let k = 0, from = (rows[i] ?? 0) * stride; k < stride; k++) {
        const down = ((tops[k] ?? 0) - (values[from + k] ?? 0)) * (scales[k] ?? 0);
        heights[to++] = ceiling + clamp(down, 0, height);
      }
    }
    if (stride > 1) return { x, y: heights };
    // A lone axis has nothing to join, so each solution is a dash across it.
    const doubled = Float32Array.from({ length: 2 * rows.length }, (_, i) => heights[i >> 1] ?? 0);
    return { x: [(x[0] ?? 0) - 2 * em, (x[0] ?? 0) + 2 * em], y: doubled };
  }

  function drawAxes(painter: Painter): void {
    const uprights = x.map((at) => [at, box.y, at, box.y + box.height]);
    const colour = mix(theme.line, theme.muted, gap > 2 * em ? 0.6 : 0);
    if (gap > 3) painter.lines(uprights, { colour });
    const every = Math.ceil((2.2 * em) / gap);
    for (const axis of axes.filter(({ column }) => column % every === 0)) {
      const room = Math.min(every * gap - 0.3 * em, 12 * em);
      const title = shortened(axis.title, em, room);
      const half = textWidth(title, em) / 2 + 2;
      const at = clamp(
        x[axis.column] ?? 0,
        stage.box.x + half,
        stage.box.x + stage.box.width - half,
      );
      const bold = axis.column === viewpoint.axis;
      const lettering = { colour: bold ? theme.accent : theme.ink, size: em, bold };
      painter.text(title, at, box.y + box.height + 1.2 * em, { ...lettering, align: "middle" });
    }
  }

  /** Those of inner axes go over the lines, on a patch of background, to be read through a crowd. */
  function drawTicks(painter: Painter, isInner: boolean): void {
    const size = 0.85 * em;
    const every = alike ? stride : Math.ceil((3.4 * em) / gap);
    const labelled = axes.filter(({ column }) => column % every === 0 && column > 0 === isInner);
    for (const { column: k, low, high } of labelled) {
      for (const { value, label } of ticks([low, high], clamp(box.height / (5 * em), 2, 5))) {
        const [right, width] = [(x[k] ?? 0) - 0.4 * em, textWidth(label, size)];
        const patch = { x: right - width - 2, y: y(k, value) - 0.6 * size, width: width + 4 };
        if (isInner) painter.fill([corners({ ...patch, height: 1.2 * size })], theme.surface, 0.8);
        painter.text(label, right, y(k, value), { colour: theme.muted, size, align: "end" });
      }
    }
  }

  function drawBrushes(painter: Painter): void {
    for (const { key, column: k } of axes) {
      const brush = viewpoint.brushes[key];
      if (!brush) continue;
      const [top, bottom] = [y(k, brush[1]), y(k, brush[0])];
      const bar = corners({ x: (x[k] ?? 0) - em / 2, y: top, width: em, height: bottom - top });
      painter.fill([bar], theme.ink, 0.12);
      painter.lines([bar], { colour: theme.ink, width: 1.2 });
      const lettering = {
        colour: theme.ink,
        size: 0.85 * em,
        align: "middle",
        bold: true,
      } as const;
      painter.text(formatNumber(brush[1], 3), x[k] ?? 0, top - 0.7 * em, lettering);
      if (bottom + 1.2 * em > box.y + box.height) continue;
      painter.text(formatNumber(brush[0], 3), x[k] ?? 0, bottom + 0.8 * em, lettering);
    }
  }

  function withBrush(k: number, brush: Interval | undefined) {
    const { [axes[k]?.key ?? ""]: _, ...brushes } = viewpoint.brushes;
    return { brushes: brush ? { ...brushes, [axes[k]?.key ?? ""]: brush } : brushes };
  }

  /** Shifts and stretches the keyboard's brush, which starts as the middle third of its axis. */
  function adjusted(shift: number, stretch: number) {
    const k = clamp(viewpoint.axis ?? 0, 0, stride - 1);
    const { key, low, high } = axes[k] ?? axes[0];
    const third = (high - low) / 3;
    const [from, to] = viewpoint.brushes[key] ?? [low + third, high - third];
    const middle = clamp((from + to) / 2 + shift * (high - low), low, high);
    const half = (stretch * (to - from)) / 2;
    return { ...withBrush(k, [middle - half, middle + half]), axis: k };
  }

  return {
    joined: true,
    backdrop(painter) {
      const front = of === "f" ? scene.space.front : undefined;
      if (front) {
        const count = front.points.length / stride;
        // Golden-ratio steps, since an even stride would pick a pattern out of a lattice.
        const rows = Array.from({ length: Math.min(count, FRONT_STRANDS) }, (_, i) =>
          count > FRONT_STRANDS ? Math.floor(((i * 0.6180339887) % 1) * count) : i,
        );
        const colour = mix(theme.muted, theme.surface, 0.86);
        painter.strands(strands(front.points, rows), { colour, width: em / 3, alpha: 0.5 });
      }
      drawAxes(painter);
      drawTicks(painter, false);
    },
    data(painter) {
      // Fainter the more lines there are, and the more tightly they zigzag.
      const alphaFor = (count: number) =>
        Math.max(0.04, Math.min(0.85, 8 / count ** 0.65) * Math.min(1, gap / 10));
      let beyond = 0;
      const total = scene.series.reduce((sum, { set }) => sum + set.violation.length, 0);
      for (const { set, look } of scene.series) {
        const [values, colour] = [set[of], colourOf(look, theme)];
        const kept = brushed(scene.space, set, viewpoint);
        const [dimmed, infeasible, feasible]: [number[], number[], number[]] = [[], [], []];
        for (let i = 0; i * stride < values.length; i++) {
          (kept?.[i] === 0 ? dimmed : set.violation[i] === 0 ? feasible : infeasible).push(i);
        }
        const { exits, outside } = overflow(values, shown);
        beyond += outside;
        const alpha = alphaFor(kept ? feasible.length + infeasible.length : total);
        painter.strands(strands(values, dimmed), {
          colour: theme.muted,
          alpha: alphaFor(total) / 5,
        });
        painter.strands(strands(values, infeasible), { colour, alpha: 0.7 * alpha, dash: [2, 3] });
        painter.strands(strands(values, feasible), { colour, alpha });
        for (const exit of exits) {
          const [at, way] = exit % 2 ? [box.y + box.height + 3, 1] : [box.y - 0.5 * em, -1];
          dot(painter, x[exit >> 1] ?? 0, at, arrowheadPen(colour, em / 3, (way * Math.PI) / 2));
        }
      }
      drawTicks(painter, true);
      drawBrushes(painter);
      return beyond;
    },
    places({ set }, index) {
      const path: number[] = [];
      for (let k = 0; k < stride && set[of].length; k++) {
        path.push(x[k] ?? 0, y(k, set[of][index * stride + k] ?? 0));
      }
      return path;
    },
    drag(from, to) {
      const k = clamp(Math.round((from[0] - box.x) / gap), 0, stride - 1);
      const valueAt = (at: number) =>
        (tops[k] ?? 0) - clamp(at - box.y, 0, box.height) / (scales[k] ?? 1);
      const [a, b] = [valueAt(from[1]), valueAt(to[1])];
      const held = viewpoint.brushes[axes[k]?.key ?? ""];
      if (held && a > held[0] && a < held[1])
        return withBrush(k, [held[0] + b - a, held[1] + b - a]);
      const isSliver = Math.abs(to[1] - from[1]) < 4;
      return withBrush(k, isSliver ? undefined : [Math.min(a, b), Math.max(a, b)]);
    },
    nudge: (right, up) =>
      up ? adjusted(up / 12, 1) : { axis: clamp((viewpoint.axis ?? -1) + right, 0, stride - 1) },
    zoom: (factor, about) => (about ? {} : adjusted(0, 1 / factor)),
  };
}
