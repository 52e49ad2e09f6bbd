import { effect } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { TrueFront } from "../engine/pkg/paretoscope";
import { objectiveAxes, padded, shareOf } from "./axes";
import { cubeProjection, DIAGONAL } from "./camera";
import { CanvasPainter } from "./canvas";
import { Cell } from "./cell";
import { drawFront } from "./front";
import { type Box, inset, type Painter } from "./painter";
import "./plots.css";
import { useSize } from "./size";
import { trace } from "./stage";
import { type Theme, theme } from "./theme";
import { HOME } from "./view";

function drawThumbnail(painter: Painter, front: TrueFront, whole: Box, page: Theme): void {
  const box = inset(whole, 4, 4, 4, 4);
  const objectives = Array.from(front.ideal, (best, k) => ({
    name: "",
    maximised: best > (front.nadir[k] ?? best),
  }));
  const axes = objectiveAxes({ space: { objectives, variables: [], front }, series: [] });
  const style = { theme: { ...page, muted: page.accent }, width: 2, strength: 2.2 };
  const frame = { colour: page.muted, alpha: 0.4 };
  const [across, up] = axes;
  if (across && up && axes.length === 2) {
    const width = Math.min(box.width, 1.3 * box.height);
    const { x, y, height } = { ...box, x: box.x + (box.width - width) / 2 };
    const [xs, ys] = [padded(across, 0.08, 0.04), padded(up, 0.08, 0.04)];
    painter.lines([[x, y, x, y + height, x + width, y + height]], frame);
    drawFront(painter, front, new Cell({ x, y, width, height }, across, up, xs, ys).project, style);
  } else if (axes.length === 3) {
    const scale = Math.min(box.width / 1.42, box.height / 1.6);
    const middle = [box.x + box.width / 2, box.y + box.height / 2] as const;
    const spokes = [1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1];
    painter.lines([trace(cubeProjection(HOME, middle, scale), spokes, 3)], frame);
    drawFront(painter, front, cubeProjection(HOME, middle, scale, axes), {
      ...style,
      depthScale: scale * DIAGONAL,
    });
  } else {
    const x = axes.map((_, k) => box.x + (box.width * k) / (axes.length - 1));
    const y = Float32Array.from(front.points, (value, at) => {
      const axis = axes[at % axes.length];
      return box.y + box.height * (1 - (axis ? shareOf(axis, value) : 0));
    });
    painter.strands(
      { x, y },
      { colour: page.accent, alpha: Math.min(0.12, box.width / 1200), width: 0.7 },
    );
  }
}

/** A front's shape, without labels. Fills its parent; whatever holds it should name it. */
export function Thumbnail({ front }: { front: TrueFront | undefined }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  useEffect(
    () =>
      effect(() => {
        if (!size.value || !canvas.current) return;
        const { width, height, ratio } = size.value;
        const painter = new CanvasPainter(canvas.current, width, height, ratio);
        if (front) drawThumbnail(painter, front, { x: 0, y: 0, width, height }, theme.value);
      }),
    [front],
  );
  return (
    <span class="plot-thumbnail" aria-hidden="true">
      <canvas ref={canvas} />
    </span>
  );
}
