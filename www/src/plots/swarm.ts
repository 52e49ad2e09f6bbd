// Solutions as markers: faded with distance and rank, hollow if infeasible, grey if brushed out,
// and as arrowheads on the frame's edge if they lie beyond it.

import { type Axis, brushed, clamp } from "./axes";
import type { Dots, Painter, Pen } from "./painter";
import { colourOf, type Look, mix, OUTLINES } from "./palette";
import type { Projection, Stage } from "./stage";
import type { Theme } from "./theme";

const DEPTHS = 8;
const HEADINGS = 16;
/** Ranks from this one on look alike. */
const LAST_RANK = 3;
/** The styles of one series: one for each rank, then these, and then one for each heading. */
const [INFEASIBLE, BRUSHED_OUT, BEYOND] = [LAST_RANK + 1, LAST_RANK + 2, LAST_RANK + 3];
const STYLES = BEYOND + HEADINGS;

export function solutionPen(look: Look, theme: Theme, radius: number, fade = 0): Pen {
  return {
    outline: OUTLINES[look.marker],
    radius,
    fill: mix(colourOf(look, theme), theme.surface, fade),
    edge: radius < 2 ? undefined : { colour: theme.surface, width: radius < 3 ? 1 : 1.5 },
  };
}

export function hollowPen(look: Look, colour: string, radius: number): Pen {
  return { outline: OUTLINES[look.marker], radius: 0.9 * radius, edge: { colour, width: 1.1 } };
}

export function arrowheadPen(colour: string, radius: number, heading: number): Pen {
  const [c, s] = [Math.cos(heading), Math.sin(heading)];
  const at = (x: number, y: number) => [c * x - s * y, s * x + c * y];
  const outline = [...at(1.1, 0), ...at(-0.9, 1), ...at(-0.3, 0), ...at(-0.9, -1)];
  return { outline, radius, fill: colour };
}

export function rankFade(rank: number): number {
  return rank ? 0.3 + 0.14 * Math.min(rank, LAST_RANK) : 0;
}

/** Small enough that evenly spread markers do not touch in a plot `side` pixels across. */
export function markerRadius({ scene }: Stage, side: number): number {
  const count = scene.series.reduce((sum, { set }) => sum + set.violation.length, 0);
  const radius = Math.min(1.4 + side / 160, (0.17 * side) / Math.sqrt(count));
  return Math.round(4 * Math.max(1.25, radius)) / 4;
}

function penFor(look: Look, theme: Theme, radius: number, style: number, nearness: number): Pen {
  const colour = colourOf(look, theme);
  if (style >= BEYOND) {
    const heading = (2 * Math.PI * (style - BEYOND)) / HEADINGS;
    return arrowheadPen(mix(colour, theme.surface, 0.25), Math.max(2.5, radius), heading);
  }
  if (style === BRUSHED_OUT) {
    return { radius: 0.6 * radius, fill: mix(theme.muted, theme.surface, 0.65) };
  }
  const size = radius * (0.8 + 0.32 * nearness);
  if (style === INFEASIBLE) return hollowPen(look, colour, size);
  const fade = 1 - (1 - rankFade(style)) * Math.min(1, 0.5 + 0.8 * nearness);
  return solutionPen(look, theme, style ? 0.85 * size : size, fade);
}

/** Draws every series once for each projection, and returns how many solutions are pinned. */
export function drawSwarm(
  painter: Painter,
  stage: Stage,
  { of, stride }: Axis,
  projections: readonly Projection[],
  radius: number,
): number {
  const { scene, theme } = stage;
  const count = scene.series.reduce((sum, { set }) => sum + set[of].length / stride, 0);
  const total = count * projections.length;
  const [x, y] = [new Float32Array(total), new Float32Array(total)];
  const [pen, level] = [new Uint16Array(total), new Uint8Array(total)];
  const pens: Pen[] = [];
  let next = 0;
  let beyond = 0;
  for (const { set, look, ranks } of scene.series) {
    const kept = brushed(scene.space, set, stage.viewpoint);
    const shownRanks = scene.workings && ranks?.length ? ranks : undefined;
    const known = new Int16Array(2 * STYLES * DEPTHS).fill(-1);
    const values = set[of];
    for (let i = 0; i * stride < values.length; i++) {
      let pinned = 0;
      for (let view = 0; view < projections.length; view++) {
        const spot = (projections[view] as Projection)(values, i * stride, true);
        let style = Math.min(shownRanks?.[i] ?? 0, LAST_RANK);
        let depth = clamp(spot.depth * DEPTHS, 0, DEPTHS - 1) | 0;
        if (set.violation[i] !== 0) style = INFEASIBLE;
        if (!Number.isNaN(spot.heading)) {
          style = BEYOND + (Math.round((spot.heading * HEADINGS) / (2 * Math.PI)) & (HEADINGS - 1));
          depth = 0;
          pinned = 1;
        }
        if (kept?.[i] === 0) style = BRUSHED_OUT;
        // In a dense, sorted set each marker's pale edge would rub out the one before.
        const last = Math.max(0, next - projections.length);
        const dx = spot.x - (x[last] ?? 0);
        const dy = spot.y - (y[last] ?? 0);
        const isBare = i > 0 && style < INFEASIBLE && dx * dx + dy * dy < 2 * radius * radius;
        const key = 2 * (style * DEPTHS + depth) + (isBare ? 1 : 0);
        if (known[key] === -1) {
          const usual = penFor(look, theme, radius, style, (depth + 0.5) / DEPTHS);
          known[key] = pens.push(isBare ? { ...usual, edge: undefined } : usual) - 1;
        }
        x[next] = spot.x;
        y[next] = spot.y;
        pen[next] = known[key] ?? 0;
        level[next] =
          style >= BRUSHED_OUT ? 0 : clamp(4 + spot.depth * 250, 4, 255) - (style > 0 ? 1 : 0);
        next++;
      }
      beyond += pinned;
    }
  }
  painter.dots(stacked({ x, y, pen, pens }, level));
  return beyond;
}

/** The dots in order of `level`, by a stable counting sort. */
export function stacked(dots: Dots, level: Uint8Array): Dots {
  const starts = new Uint32Array(257);
  for (let i = 0; i < level.length; i++) {
    const after = (level[i] ?? 0) + 1;
    starts[after] = (starts[after] ?? 0) + 1;
  }
  for (let at = 1; at < 257; at++) starts[at] = (starts[at] ?? 0) + (starts[at - 1] ?? 0);
  const [x, y] = [new Float32Array(level.length), new Float32Array(level.length)];
  const pen = new Uint16Array(level.length);
  for (let i = 0; i < level.length; i++) {
    const to = starts[level[i] ?? 0] ?? 0;
    starts[level[i] ?? 0] = to + 1;
    x[to] = dots.x[i] ?? 0;
    y[to] = dots.y[i] ?? 0;
    pen[to] = dots.pen[i] ?? 0;
  }
  return { x, y, pen, pens: dots.pens };
}
