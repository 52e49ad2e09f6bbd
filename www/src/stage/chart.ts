// The uPlot chart behind the indicator curves.

import "uplot/dist/uPlot.min.css";
import uPlot from "uplot";
import { compact } from "../format";
import { colourOf, type Look, type Theme } from "../plots";
import { evaluationsAt, positionOf } from "../state/playback";
import { countTicks, type Line } from "./curves";

interface ChartOptions {
  looks: readonly Look[];
  theme: Theme;
  budget: number;
  againstTime: boolean;
  isLog: boolean;
  /** With each line's value at the pointer, or nothing once the pointer has left. */
  onPoint(values: (number | undefined)[] | undefined): void;
  onSeek(position: number): void;
}

export interface Chart {
  draw(lines: Line[]): void;
  /** Veils what lies after this position on the timeline. */
  reveal(position: number): void;
  destroy(): void;
}

/** Tell lines apart without colour. */
const DASHES = [[], [7, 3], [2, 3], [9, 3, 2, 3]];
const TICK_PIXELS = 52;

export function createChart(holder: HTMLElement, options: ChartOptions): Chart {
  const { looks, theme, budget, againstTime, isLog } = options;
  const size = () => ({ width: holder.clientWidth, height: holder.clientHeight });
  const axis: uPlot.Axis = {
    font: `11px ${getComputedStyle(holder).fontFamily}`,
    stroke: theme.muted,
    grid: { stroke: theme.line, width: 1 },
    ticks: { show: false },
    gap: 4,
  };
  const counts: uPlot.Axis = {
    splits: ({ width }) =>
      countTicks(budget, TICK_PIXELS / width).map((n) => positionOf(n, budget)),
    values: (_, positions) => positions.map((at) => compact(evaluationsAt(at, budget))),
  };
  const seconds: uPlot.Axis = { values: (_, ticks) => ticks.map((tick) => `${tidy(tick)} s`) };
  let lines: Line[] = [];

  const plot = new uPlot(
    {
      ...size(),
      padding: [8, 18, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: (_, __, last) => [0, (againstTime && last) || 1] },
        y: isLog ? { distr: 3 } : {},
      },
      axes: [
        { ...axis, ...(againstTime ? seconds : counts), size: 24 },
        {
          ...axis,
          size: 54,
          space: isLog ? 18 : 30,
          grid: { ...axis.grid, ...(isLog && { filter: labelledOnly }) },
          values: (_, ticks) => ticks.map((tick) => (tick === null ? "" : tidy(tick))),
        },
      ],
      series: [
        {},
        ...looks.map((look, i) => ({
          stroke: colourOf(look, theme),
          width: 2,
          dash: (DASHES[i % DASHES.length] ?? []).map((length) => length * devicePixelRatio),
          points: { show: false },
        })),
      ],
      hooks: {
        setCursor: [
          (chart) => {
            const left = chart.cursor.left ?? -1;
            const x = chart.posToVal(left, "x");
            const valueOn = ([xs, ys]: Line) => ys[xs.findLastIndex((at) => at <= x)] ?? undefined;
            options.onPoint(left < 0 ? undefined : lines.map(valueOn));
          },
        ],
      },
    },
    [[], ...looks.map(() => [])],
    holder,
  );

  const veil = Object.assign(document.createElement("div"), { className: "curve-veil" });
  if (!againstTime) {
    plot.over.append(veil);
    plot.over.addEventListener("pointerup", (event) => {
      options.onSeek(event.offsetX / plot.over.clientWidth);
    });
  }
  const observer = new ResizeObserver(() => plot.setSize(size()));
  observer.observe(holder);

  return {
    draw(next) {
      lines = next;
      plot.setData(uPlot.join(lines));
    },
    reveal(position) {
      veil.style.left = `${100 * position}%`;
      veil.hidden = position >= 1;
    },
    destroy() {
      observer.disconnect();
      plot.destroy();
    },
  };
}

/** A log axis has nine lines in each decade, which is too many for a small chart. */
function labelledOnly(_: uPlot, ticks: number[]): (number | null)[] {
  return ticks.map((tick) => (tick.toExponential(0).startsWith("1") ? tick : null));
}

function tidy(tick: number): string {
  const [size, rounded] = [Math.abs(tick), Number(tick.toPrecision(6))];
  if (size >= 1e4 && size < 1e15) return compact(tick);
  return size === 0 || (size >= 1e-3 && size < 1e4) ? String(rounded) : rounded.toExponential();
}
