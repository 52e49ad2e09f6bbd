// The enlarged 3-D view, in Plotly.

import type { Config, Data, Layout, PlotMouseEvent } from "plotly.js";
import Plotly from "plotly.js-gl3d-dist-min";
import type { Layer, TrueFront } from "../engine/pkg/paretoscope";
import { type Axis, objectiveAxes, padded, shareOf } from "./axes";
import { eyeOf, MARGIN, pin } from "./camera";
import { piecesOf } from "./front";
import { seriesOf } from "./marks";
import { FONT } from "./painter";
import { colourOf, type Marker, mix } from "./palette";
import { frontName, type PointId, type Scene } from "./scene";
import type { Theme } from "./theme";
import type { Viewpoint } from "./view";
import { reachOf, shownLayers, toneStroke } from "./workings";

/** Plotly has fewer markers in 3-D than we have. */
const SYMBOLS: Partial<Record<Marker, string>> = {
  square: "square",
  diamond: "diamond",
  triangle: "diamond",
  plus: "cross",
  cross: "cross",
};

const CONFIG = {
  responsive: true,
  displaylogo: false,
  showSendToCloud: false,
  modeBarButtons: [["orbitRotation", "tableRotation", "pan3d", "resetCameraDefault3d"]],
} as Partial<Config>;

/** Plotly reads tags and entities in every label, and %{…} in hover templates. */
function literal(text: string): string {
  return text.replace(/[<>&%$]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** Axis titles take tags and templates but no entities, so an unseen joiner breaks those up. */
function untagged(text: string): string {
  return text.replace(/[<%]/g, "$&\u2060");
}

/** The coordinates of these rows, where an absent row breaks a line. */
function columns(points: ArrayLike<number>, rows: readonly (number | undefined)[]) {
  const column = (k: number) => rows.map((row) => (row === undefined ? null : points[3 * row + k]));
  return { type: "scatter3d", x: column(0), y: column(1), z: column(2) };
}

function rowsOf(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

function frontTraces(front: TrueFront, theme: Theme): object[] {
  const color = mix(theme.muted, theme.surface, 0.35);
  const all = columns(front.points, rowsOf(0, front.points.length / 3));
  const name = frontName(front);
  const common = { name, hoverinfo: "skip", showlegend: true };
  const [i, j, k] = [0, 1, 2].map((corner) => front.triangles.filter((_, at) => at % 3 === corner));
  const traces: object[] = [];
  if (i?.length) traces.push({ ...all, ...common, type: "mesh3d", i, j, k, color, opacity: 0.3 });
  if (front.pieces.length) {
    const rows = piecesOf(front).flatMap(([from, to]) => [...rowsOf(from, to), undefined]);
    const line = { color, width: 5 };
    traces.push({ ...columns(front.points, rows), ...common, mode: "lines", line });
  }
  const sample = { ...all, ...common, mode: "markers", marker: { color, size: 1.5 } };
  return traces.length ? traces : [sample];
}

function layerTrace({ label, geometry, tone, points }: Layer, theme: Theme): object {
  const { colour: color, alpha: opacity = 1 } = toneStroke(tone, theme);
  const rows = rowsOf(0, points.length / 3);
  const common = { name: literal(label), hoverinfo: "skip", opacity };
  if (geometry === "dots" || geometry === "rings") {
    const shape = geometry === "dots" ? { size: 2 } : { size: 9, symbol: "circle-open" };
    return { ...columns(points, rows), ...common, mode: "markers", marker: { color, ...shape } };
  }
  const path =
    geometry === "polygon" ? [...rows, 0] : rows.flatMap((i) => (i % 2 ? [i, undefined] : [i]));
  return { ...columns(points, path), ...common, mode: "lines", line: { color, width: 2 } };
}

/** Where the solutions that Plotly would cut off meet the frame. */
function pinnedRows(f: Float64Array, axes: readonly Axis[]): number[] {
  return rowsOf(0, f.length / 3).flatMap((row) => {
    const shares = Float64Array.from(axes, (axis) => shareOf(axis, f[3 * row + axis.column] ?? 0));
    if (!pin(shares)) return [];
    return axes.map(({ column, low, high, maximised }) => {
      const offset = (shares[column] ?? 0) * (high - low);
      return maximised ? high - offset : low + offset;
    });
  });
}

function solutionTraces(scene: Scene, axes: readonly Axis[], theme: Theme): object[] {
  const values = axes.map(({ title }, k) => `${literal(title)} = %{${"xyz"[k]}:.4g}`);
  const traces: object[] = scene.series.flatMap(({ run, name, look, set }) => {
    const symbol = SYMBOLS[look.marker] ?? "circle";
    const hollow = symbol === "cross" ? "circle-open" : `${symbol}-open`;
    const color = colourOf(look, theme);
    const solutions = {
      ...columns(set.f, rowsOf(0, set.violation.length)),
      name: literal(name),
      meta: { run },
      mode: "markers",
      hovertemplate: `${values.join("<br>")}<extra></extra>`,
      marker: {
        color,
        size: set.violation.length > 500 ? 2.5 : 4.5,
        symbol: Array.from(set.violation, (violation) => (violation ? hollow : symbol)),
      },
    };
    const pinned = pinnedRows(set.f, axes);
    const beyond = {
      ...columns(pinned, rowsOf(0, pinned.length / 3)),
      name: `${pinned.length / 3} beyond the frame`,
      mode: "markers",
      hoverinfo: "skip",
      marker: { color, size: 2, symbol: "x" },
    };
    return pinned.length ? [solutions, beyond] : [solutions];
  });
  for (const [name, color] of [
    ["selected", theme.ink],
    ["compromise", "#e0a400"],
  ] as const) {
    const series = seriesOf(scene, scene[name]);
    if (!series) continue;
    const marker = { color, size: 11, symbol: "circle-open" };
    const place = columns(series.set.f, [scene[name]?.index]);
    traces.push({ ...place, name, mode: "markers", hoverinfo: "skip", marker });
  }
  return traces;
}

function solutionAt({ points: [point] }: PlotMouseEvent): PointId | undefined {
  const run: unknown = point && Reflect.get(point.data, "meta")?.run;
  return point && typeof run === "number" ? { run, index: point.pointNumber } : undefined;
}

export interface Enlarged {
  show(scene: Scene, theme: Theme): Promise<void>;
  close(): void;
}

/** Starts from `viewpoint`; from then on the camera is the user's. */
export function enlarge(
  element: HTMLElement,
  viewpoint: Viewpoint,
  onSelect: (point: PointId) => void,
  onHover: (point: PointId | undefined) => void,
): Enlarged {
  const [x, y, z] = eyeOf(viewpoint).map((towards) => 2.3 * towards);
  const listening = new AbortController();
  const { signal } = listening;
  let [reach, isNew] = [0, true];
  // Plotly records the camera only when a drag ends, so an update during one would snap it back.
  let released = Promise.resolve();
  const hold = () => {
    released = new Promise((resolve) => {
      for (const type of ["pointerup", "pointercancel"]) {
        addEventListener(type, () => setTimeout(resolve), { once: true, signal });
      }
    });
  };
  element.addEventListener("pointerdown", hold, { capture: true, signal });
  return {
    async show(scene, theme) {
      await released;
      if (signal.aborted) return;
      const axes = objectiveAxes(scene);
      const { front } = scene.space;
      reach = scene.workings ? Math.max(reach, reachOf(scene)) : 0;
      const [xaxis, yaxis, zaxis] = axes.map((axis) => {
        const range = padded(axis, Math.max(MARGIN, reach), MARGIN);
        return {
          title: { text: untagged(axis.title) },
          range: axis.maximised ? range.toReversed() : range,
          gridcolor: mix(theme.line, theme.muted, 0.2),
          zeroline: false,
          showspikes: false,
        };
      });
      const traces = [
        ...solutionTraces(scene, axes, theme),
        ...(front ? frontTraces(front, theme) : []),
        ...shownLayers(scene).map((layer) => layerTrace(layer, theme)),
      ];
      const layout = {
        uirevision: "kept",
        paper_bgcolor: theme.surface,
        font: { family: FONT, color: theme.ink, size: 13 },
        margin: { l: 0, r: 0, t: 0, b: 0 },
        showlegend: true,
        legend: { x: 0, y: 1, itemsizing: "constant" },
        scene: { xaxis, yaxis, zaxis, aspectmode: "cube", camera: { eye: { x, y, z } } },
      };
      const plot = await Plotly.react(element, traces as Data[], layout as Partial<Layout>, CONFIG);
      if (!isNew) return;
      isNew = false;
      plot.on("plotly_click", (event) => {
        const point = solutionAt(event);
        if (point) onSelect(point);
      });
      plot.on("plotly_hover", (event) => onHover(solutionAt(event)));
      plot.on("plotly_unhover", () => onHover(undefined));
    },
    close() {
      listening.abort();
      onHover(undefined);
      Plotly.purge(element);
    },
  };
}
