// Keeps three stacked canvases up to date, redrawing only those whose content has changed: the
// backdrop when the view does, the data with each frame of a run, and the marks with the pointer.

import { objectiveAxes } from "./axes";
import { CanvasPainter } from "./canvas";
import { drawMarks, drawTip } from "./marks";
import { emFor, Picture } from "./picture";
import type { Scene } from "./scene";
import type { Position } from "./stage";
import type { Theme } from "./theme";
import type { Viewpoint } from "./view";

export interface Showing {
  scene: Scene;
  theme: Theme;
  viewpoint: Viewpoint;
  reach: number;
  width: number;
  height: number;
  ratio: number;
  /** Where the pointer is, if it is over this plot. */
  pointer?: Position | undefined;
}

type Layer = "backdrop" | "data" | "marks";

/** Panels side by side have the same backdrop, so one draws it and the others copy. */
let lastBackdrop: { inputs: unknown[]; canvas: HTMLCanvasElement } | undefined;

function same(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

export class Surface {
  picture: Picture | undefined;
  /** How many solutions lie beyond the frame. */
  beyond = 0;
  /** Whether the data was drawn coarsely, and wants drawing again once it is still. */
  coarse = false;
  readonly #drawn: Record<Layer, unknown[]> = { backdrop: [], data: [], marks: [] };

  constructor(readonly canvases: Record<Layer, HTMLCanvasElement>) {}

  draw(showing: Showing, hurried: boolean): void {
    const { scene, theme, viewpoint, reach, width, height, ratio, pointer } = showing;
    const box = { x: 0, y: 0, width, height };
    const picture = new Picture({ scene, theme, viewpoint, reach, box, em: emFor(box) });
    this.picture = picture;
    const begin = (layer: Layer, inputs: unknown[]) => {
      if (same(inputs, this.#drawn[layer])) return undefined;
      this.#drawn[layer] = inputs;
      const canvas = this.canvases[layer];
      const purpose = hurried && layer === "data" ? "moving" : "still";
      const painter = new CanvasPainter(canvas, width, height, ratio, purpose);
      // Stretched to a box of fractional size, the pixels would blur.
      canvas.style.width = `${canvas.width / ratio}px`;
      canvas.style.height = `${canvas.height / ratio}px`;
      return painter;
    };

    const { space, kind, series, hovered, selected, compromise } = scene;
    const { azimuth, elevation, zoom, pan, axis, brushes } = viewpoint;
    const fixed = [
      ...[space.front, space.reference, space.variables, kind, scene.dominated, theme],
      ...[width, height, ratio, picture.stage.box.height, picture.stage.reach],
      ...[azimuth, elevation, zoom, pan, axis],
      ...objectiveAxes(scene).flatMap(({ title, low, high }) => [title, low, high]),
    ];
    const backdrop = begin("backdrop", fixed);
    if (backdrop) {
      const canvas = this.canvases.backdrop;
      const twin = lastBackdrop?.canvas !== canvas ? lastBackdrop : undefined;
      if (twin && same(twin.inputs, fixed)) backdrop.copy(twin.canvas);
      else picture.chart.backdrop(backdrop);
      lastBackdrop = { inputs: fixed, canvas };
    }

    const moving = [
      ...[...fixed, brushes, scene.workings, compromise?.run],
      ...series.flatMap(({ name, look, set, layers }) => [
        name,
        look.light,
        look.marker,
        set,
        layers,
      ]),
    ];
    if (this.coarse && !hurried) this.#drawn.data = [];
    const data = begin("data", moving);
    if (data) {
      this.beyond = picture.data(data);
      this.coarse = data.coarse;
    }

    const isMarked = hovered || selected || compromise;
    const marks = begin(
      "marks",
      isMarked ? [...moving, hovered, selected, compromise, pointer] : [],
    );
    if (marks) {
      marks.clipped(picture.stage.box, () => drawMarks(marks, picture.stage, picture.chart));
      if (pointer) drawTip(marks, picture.stage, pointer);
    }
  }
}
