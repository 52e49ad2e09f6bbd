// The painter for the screen and for PNG.

import { fillFacets, inkFacets } from "./facets";
import { movingGrid, noteTime, stillGrid } from "./grid";
import {
  type Box,
  type Dots,
  type Facets,
  FONT,
  type Lettering,
  type Painter,
  type Path,
  type Pen,
  type Strands,
  type Stroke,
  strandPaths,
} from "./painter";
import { type Sheet, sheetOf, stampDots } from "./raster";
import { weave } from "./weave";

/** From this many marks, writing pixels is quicker than a canvas call for each. */
const CROWD = { dots: 300, strands: 40 };
const ALIGNMENTS = { start: "left", middle: "center", end: "right" } as const;

/** What moves may be drawn coarsely, and only a file is worth any time that it takes. */
type Purpose = "moving" | "still" | "file";

export class CanvasPainter implements Painter {
  /** Whether anything was drawn coarsely. */
  coarse = false;
  readonly #context: CanvasRenderingContext2D;
  readonly #ratio: number;
  readonly #purpose: Purpose;
  #blank = true;
  #clip: Box | undefined;

  /** Clears `canvas` and gives it `ratio` pixels for each unit of `width` and `height`. */
  constructor(
    canvas: HTMLCanvasElement,
    width: number,
    height: number,
    ratio: number,
    purpose: Purpose = "still",
  ) {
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
    this.#purpose = purpose;
  }

  copy(source: HTMLCanvasElement): void {
    this.#blank = false;
    this.#context.globalAlpha = 1;
    this.#context.drawImage(source, 0, 0, source.width / this.#ratio, source.height / this.#ratio);
  }

  lines(paths: readonly Path[], stroke: Stroke): void {
    setStroke(this.#context, stroke);
    this.#trace(paths);
    this.#context.stroke();
  }

  strands(strands: Strands, stroke: Stroke): void {
    if (this.#purpose !== "file" && strands.y.length > CROWD.strands * strands.x.length) {
      this.#weave(strands, stroke, this.#purpose === "moving");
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

  facets(facets: Facets, colour: string): void {
    if (this.#purpose === "file") fillFacets(this, facets, colour);
    else this.#pixels((sheet) => inkFacets(sheet, this.#ratio, facets, colour));
  }

  dots(dots: Dots): void {
    if (dots.x.length > CROWD.dots) {
      this.#pixels((sheet) => stampDots(sheet, this.#ratio, dots, drawDot));
      return;
    }
    this.#blank = false;
    for (let i = 0; i < dots.x.length; i++) {
      const pen = dots.pens[dots.pen[i] ?? 0];
      if (pen) drawDot(this.#context, dots.x[i] ?? 0, dots.y[i] ?? 0, pen);
    }
  }

  text(text: string, x: number, y: number, lettering: Lettering): void {
    const context = this.#context;
    this.#blank = false;
    context.font = `${lettering.bold ? 600 : 400} ${lettering.size}px ${FONT}`;
    context.fillStyle = lettering.colour;
    context.textAlign = ALIGNMENTS[lettering.align ?? "start"];
    context.globalAlpha = 1;
    if (!lettering.angle) {
      context.fillText(text, x, y);
      return;
    }
    context.save();
    context.translate(x, y);
    context.rotate(lettering.angle);
    context.fillText(text, 0, 0);
    context.restore();
  }

  clipped(box: Box, draw: () => void): void {
    const outer = this.#clip;
    this.#clip = box;
    this.#context.save();
    this.#context.beginPath();
    this.#context.rect(box.x, box.y, box.width, box.height);
    this.#context.clip();
    draw();
    this.#context.restore();
    this.#clip = outer;
  }

  #weave(strands: Strands, stroke: Stroke, isMoving: boolean): void {
    const context = this.#context;
    const [left = 0, right = 0] = [strands.x[0], strands.x.at(-1)];
    const room = { height: context.canvas.height / this.#ratio, ratio: this.#ratio };
    const grid = isMoving ? movingGrid(strands, room) : stillGrid(strands, stroke, room);
    const { pixels, image, carrier } = sheetOf(grid.columns, grid.rows);
    const started = performance.now();
    weave(pixels, strands, stroke, grid);
    noteTime(strands, grid, performance.now() - started);
    carrier.putImageData(image, 0, 0);
    Object.assign(context, { globalAlpha: 1, imageSmoothingEnabled: !isMoving });
    // An image that needs no stretching goes on whole pixels, which is sharper and quicker.
    const x = Math.round(left * this.#ratio) / this.#ratio;
    const width = Math.ceil((right - left) * this.#ratio) / this.#ratio;
    context.drawImage(carrier.canvas, x, 0, width, grid.rows * grid.rowHeight);
    this.#blank = false;
    this.coarse ||= isMoving && (!grid.isSmooth || grid.rowHeight > 1 / this.#ratio);
  }

  #pixels(write: (sheet: Sheet) => void): void {
    const [{ width, height }, ratio] = [this.#context.canvas, this.#ratio];
    const sheet = sheetOf(width, height);
    const { image, carrier } = sheet;
    write(sheet);
    if (this.#blank) {
      // With nothing beneath to blend with, a plain copy will do, though it ignores clipping.
      const to = this.#clip ?? { x: 0, y: 0, width, height };
      const [x, y] = [to.x * ratio, to.y * ratio];
      this.#context.putImageData(image, 0, 0, x, y, to.width * ratio, to.height * ratio);
      this.#blank = false;
    } else {
      carrier.putImageData(image, 0, 0);
      this.copy(carrier.canvas);
    }
  }

  #trace(paths: readonly Path[]): void {
    const context = this.#context;
    this.#blank &&= paths.length === 0;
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
