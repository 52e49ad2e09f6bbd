// The painter for the screen and for PNG.

import {
  type Box,
  type Dots,
  FONT,
  type Lettering,
  type Painter,
  type Path,
  type Pen,
  type Strands,
  type Stroke,
  strandPaths,
} from "./painter";
import { stampDots, weaveStrands } from "./raster";

/** From this many dots or strands, writing pixels is quicker than a canvas call for each. */
const CROWD = 300;
const ALIGNMENTS = { start: "left", middle: "center", end: "right" } as const;

export class CanvasPainter implements Painter {
  /** Allows a crowd of strands to be drawn coarsely, as while they move. */
  hurried = false;
  /** Whether anything was drawn coarsely. */
  coarse = false;
  readonly #context: CanvasRenderingContext2D;
  readonly #ratio: number;

  /** Clears `canvas` and gives it `ratio` pixels for each unit of `width` and `height`. */
  constructor(canvas: HTMLCanvasElement, width: number, height: number, ratio: number) {
    const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width !== across || canvas.height !== down) {
      Object.assign(canvas, { width: across, height: down });
    }
    const context = canvas.getContext("2d");
    if (!context) throw new Error("This browser could not make a canvas to draw on.");
    context.resetTransform();
    context.clearRect(0, 0, across, down);
    context.scale(ratio, ratio);
    Object.assign(context, { lineJoin: "round", textBaseline: "middle" });
    this.#context = context;
    this.#ratio = ratio;
  }

  copy(source: HTMLCanvasElement): void {
    this.#context.globalAlpha = 1;
    this.#context.drawImage(source, 0, 0, source.width / this.#ratio, source.height / this.#ratio);
  }

  lines(paths: readonly Path[], stroke: Stroke): void {
    setStroke(this.#context, stroke);
    this.#trace(paths);
    this.#context.stroke();
  }

  strands(strands: Strands, stroke: Stroke): void {
    if (this.hurried && strands.y.length > CROWD * strands.x.length) {
      this.coarse = true;
      weaveStrands(this.#context, strands, stroke);
      return;
    }
    setStroke(this.#context, stroke);
    // One stroke each, so that crossing lines darken.
    for (const path of strandPaths(strands)) {
      this.#trace([path]);
      this.#context.stroke();
    }
  }

  fill(paths: readonly Path[], colour: string, alpha = 1): void {
    this.#context.fillStyle = colour;
    this.#context.globalAlpha = alpha;
    this.#trace(paths);
    this.#context.fill();
  }

  dots(dots: Dots): void {
    if (dots.x.length > CROWD) {
      stampDots(this.#context, this.#ratio, dots, drawDot);
      return;
    }
    for (let i = 0; i < dots.x.length; i++) {
      const pen = dots.pens[dots.pen[i] ?? 0];
      if (pen) drawDot(this.#context, dots.x[i] ?? 0, dots.y[i] ?? 0, pen);
    }
  }

  text(text: string, x: number, y: number, lettering: Lettering): void {
    const context = this.#context;
    context.font = `${lettering.bold ? 600 : 400} ${lettering.size}px ${FONT}`;
    context.fillStyle = lettering.colour;
    context.textAlign = ALIGNMENTS[lettering.align ?? "start"];
    context.globalAlpha = 1;
    context.save();
    context.translate(x, y);
    context.rotate(lettering.angle ?? 0);
    context.fillText(text, 0, 0);
    context.restore();
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    this.#context.save();
    this.#context.beginPath();
    this.#context.rect(x, y, width, height);
    this.#context.clip();
    draw();
    this.#context.restore();
  }

  #trace(paths: readonly Path[]): void {
    const context = this.#context;
    context.beginPath();
    for (const path of paths) {
      context.moveTo(path[0] ?? 0, path[1] ?? 0);
      for (let i = 2; i < path.length; i += 2) context.lineTo(path[i] ?? 0, path[i + 1] ?? 0);
    }
  }
}

function setStroke(context: CanvasRenderingContext2D, stroke: Stroke): void {
  context.strokeStyle = stroke.colour;
  context.lineWidth = stroke.width ?? 1;
  context.globalAlpha = stroke.alpha ?? 1;
  context.setLineDash(stroke.dash ?? []);
}

function drawDot(context: CanvasRenderingContext2D, x: number, y: number, pen: Pen): void {
  const { outline, radius, fill, edge } = pen;
  context.beginPath();
  if (outline) {
    for (let i = 0; i < outline.length; i += 2) {
      context.lineTo(x + radius * (outline[i] ?? 0), y + radius * (outline[i + 1] ?? 0));
    }
    context.closePath();
  } else {
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
  // The fill goes over the inner half of the edge, so an edge never makes a dot look smaller.
  if (edge) {
    setStroke(context, edge);
    context.stroke();
  }
  if (fill) {
    context.fillStyle = fill;
    context.globalAlpha = 1;
    context.fill();
  }
}
