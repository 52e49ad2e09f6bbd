// The key under a plot, which lists only what the plot shows.

import type { Layer } from "../engine/pkg/paretoscope";
import { referencePen } from "./flat";
import { shortened, textWidth } from "./lettering";
import { compromisePen } from "./marks";
import { type Box, corners, dot, type Painter, type Pen, type Stroke } from "./painter";
import { colourOf, mix } from "./palette";
import { frontName } from "./scene";
import type { Stage } from "./stage";
import { arrowheadPen, hollowPen, rankFade, solutionPen } from "./swarm";
import { drawLayer, shownLayers } from "./workings";

type Style = Pick<Stage, "scene" | "theme" | "em">;

export interface Entry {
  label: string;
  /** Draws a sample about one em wide, centred on the position. */
  sample(painter: Painter, x: number, y: number): void;
}

export const ROW = 1.35;
const TEXT = 0.88;

export function penEntry(label: string, pen: Pen): Entry {
  return { label, sample: (painter, x, y) => dot(painter, x, y, pen) };
}

export function lineEntry(label: string, stroke: Stroke, em: number): Entry {
  return {
    label,
    sample: (painter, x, y) => painter.lines([[x - em / 2, y, x + em / 2, y]], stroke),
  };
}

function patchEntry(label: string, colour: string, width: number, height: number): Entry {
  return {
    label,
    sample: (painter, x, y) =>
      painter.fill([corners({ x: x - width / 2, y: y - height / 2, width, height })], colour),
  };
}

function layerEntry(layer: Layer, { theme, em }: Style): Entry {
  return {
    label: layer.label,
    sample(painter, x, y) {
      const half = em / 2;
      const patch = corners({ x: x - half, y: y - 0.35 * em, width: em, height: 0.7 * em });
      const line = [x - half, y, x + half, y];
      const arrows = [x - half, y, x + half / 2, y];
      const paths = { dots: [x, y], rings: [x, y], lines: line, arrows, polygon: patch };
      const size = layer.geometry === "rings" ? 0.6 * em : 1.1 * em;
      drawLayer(painter, layer, paths[layer.geometry], { theme, em: size });
    },
  };
}

export function seriesEntries({ scene, theme, em }: Style): Entry[] {
  if (scene.series.length < 2) return [];
  return scene.series.map(({ name, look }) => penEntry(name, solutionPen(look, theme, 0.34 * em)));
}

export function legendEntries(style: Style, beyond: number, joined: boolean): Entry[] {
  const { scene, theme, em } = style;
  const { series, space, kind, compromise } = scene;
  const entries = seriesEntries(style);
  if (space.front && kind !== "decision") {
    const label = frontName(space.front);
    const isCurve = !joined && space.front.pieces.length > 0 && !space.front.triangles.length;
    const colour = mix(theme.muted, theme.surface, isCurve ? 0.45 : 0.75);
    entries.push(patchEntry(label, colour, em, isCurve ? em / 5 : 0.7 * em));
  }
  const [first] = series;
  if (!first) return entries;
  const colour = series.length > 1 ? theme.muted : colourOf(first.look, theme);
  if (scene.dominated && space.reference && kind === "scatter" && space.objectives.length === 2) {
    entries.push(patchEntry("hypervolume", mix(colour, theme.surface, 0.8), em, 0.7 * em));
    entries.push(penEntry("reference point", referencePen(style)));
  }
  const layers = new Map(shownLayers(scene).map((layer) => [layer.label, layer]));
  for (const layer of layers.values()) entries.push(layerEntry(layer, style));
  const ranked = series.find(({ ranks }) => ranks?.some((rank) => rank > 0));
  if (scene.workings && ranked && !joined) {
    ["first rank", "second", "third", "later"].forEach((label, rank) => {
      const pen = solutionPen(ranked.look, theme, 0.3 * em, rankFade(rank));
      if (ranked.ranks?.includes(rank)) entries.push(penEntry(label, pen));
    });
  }
  if (series.some(({ run }) => run === compromise?.run)) {
    entries.push(penEntry("compromise", compromisePen(theme, 0.6 * em)));
  }
  let infeasible = 0;
  for (const { violation } of series.map(({ set }) => set)) {
    for (let i = 0; i < violation.length; i++) if (violation[i]) infeasible++;
  }
  if (infeasible) {
    const label = `${infeasible} infeasible`;
    const hollow = penEntry(label, hollowPen(first.look, colour, 0.32 * em));
    entries.push(joined ? lineEntry(label, { colour, dash: [2, 3] }, em) : hollow);
  }
  if (beyond) {
    entries.push(
      penEntry(`${beyond} beyond the frame`, arrowheadPen(colour, em / 3, -Math.PI / 4)),
    );
  }
  return entries;
}

/** Breaks the entries into rows no wider than `width`. */
export function flow(entries: readonly Entry[], width: number, em: number) {
  let [x, row] = [0, 0];
  const placed = entries.map((entry) => {
    const label = shortened(entry.label, TEXT * em, width - 2 * em);
    const needed = 1.35 * em + textWidth(label, TEXT * em);
    if (x > 0 && x + needed > width) [x, row] = [0, row + 1];
    const place = { ...entry, label, x, row };
    x += needed + 0.9 * em;
    return place;
  });
  return { placed, rows: entries.length ? row + 1 : 0 };
}

/** Along the bottom of `box`, growing upwards. */
export function drawLegend(
  painter: Painter,
  entries: readonly Entry[],
  box: Box,
  { theme, em }: Pick<Stage, "theme" | "em">,
): void {
  const { placed, rows } = flow(entries, box.width, em);
  for (const { label, sample, x, row } of placed) {
    const y = box.y + box.height - (rows - row - 0.5) * ROW * em;
    sample(painter, box.x + x + em / 2, y);
    painter.text(label, box.x + x + 1.35 * em, y, { colour: theme.muted, size: TEXT * em });
  }
}
