// Panels set out as one figure for a slide or a paper.

import { CanvasPainter } from "./canvas";
import { describe } from "./describe";
import { shortened, textWidth } from "./lettering";
import { drawMarks } from "./marks";
import { corners, dot, inset, type Painter } from "./painter";
import { Picture } from "./picture";
import { withText } from "./png";
import type { Scene } from "./scene";
import { SvgPainter } from "./svg";
import { solutionPen } from "./swarm";
import { PAPER, type Theme } from "./theme";
import type { View } from "./view";
import { reachOf } from "./workings";

export interface Figure {
  title: string;
  /** Goes into the file's metadata. */
  link: string;
  view: View;
  /** `note` stands at the right of the panel's title, such as its hypervolume. */
  panels: readonly { title: string; note?: string | undefined; scene: Scene }[];
  /** White paper unless given. */
  theme?: Theme | undefined;
}

const EM = 14;
const MARGIN = 20;
const HEADING = 40;
/** PNG pixels for each unit: over 300 dpi across a printed page. */
const SHARPNESS = 3;

function layout({ panels }: Figure) {
  const columns = panels.length === 4 ? 2 : Math.max(1, Math.min(3, panels.length));
  const panel = panels.length > 1 ? { width: 460, height: 490 } : { width: 720, height: 640 };
  return {
    columns,
    panel,
    width: columns * (panel.width + MARGIN) + MARGIN,
    height: Math.ceil(panels.length / columns) * (panel.height + MARGIN) + MARGIN + HEADING,
  };
}

/** Returns the figure in words. */
function draw(painter: Painter, figure: Figure): string {
  const { columns, panel, width, height } = layout(figure);
  const { theme = PAPER, view, panels } = figure;
  const viewpoint = view.point.peek();
  const reach = Math.max(view.reach.peek(), ...panels.map(({ scene }) => reachOf(scene)));
  const heading = (size: number) => ({ colour: theme.ink, size, bold: true });
  painter.fill([corners({ x: 0, y: 0, width, height })], theme.surface);
  const title = shortened(figure.title, 22, width - 2 * MARGIN);
  painter.text(title, MARGIN, MARGIN + 10, heading(20));
  const descriptions = panels.map(({ title, note = "", scene }, i) => {
    const x = MARGIN + (i % columns) * (panel.width + MARGIN);
    const y = MARGIN + HEADING + Math.floor(i / columns) * (panel.height + MARGIN);
    const only = scene.series.length === 1 ? scene.series[0] : undefined;
    if (only) dot(painter, x + 7, y + 12, solutionPen(only.look, theme, 5.5));
    const room = panel.width - textWidth(note, EM) - 3 * EM;
    painter.text(shortened(title, 17.5, room), x + (only ? 20 : 0), y + 12, heading(16));
    painter.text(note, x + panel.width, y + 12, { colour: theme.muted, size: EM, align: "end" });
    painter.lines([[x, y + 28, x + panel.width, y + 28]], { colour: theme.line });
    const box = inset({ x, y, ...panel }, 34, 0, 0, 0);
    const still = { ...scene, hovered: undefined };
    const picture = new Picture({ scene: still, box, theme, em: EM, viewpoint, reach });
    picture.chart.backdrop(painter);
    const beyond = picture.data(painter);
    painter.clipped(box, () => drawMarks(painter, picture.stage, picture.chart));
    return describe(scene, viewpoint, beyond);
  });
  return descriptions.join(" ");
}

export function figureSvg(figure: Figure): string {
  const { width, height } = layout(figure);
  const painter = new SvgPainter();
  const description = draw(painter, figure);
  return painter.finish(width, height, { title: figure.title, description, link: figure.link });
}

export async function figurePng(figure: Figure): Promise<Blob> {
  const { width, height } = layout(figure);
  const canvas = document.createElement("canvas");
  // Safari refuses a canvas of more than 4096 × 4096 pixels.
  const ratio = Math.min(SHARPNESS, Math.floor(4096 / Math.sqrt(width * height)));
  const Description = draw(new CanvasPainter(canvas, width, height, ratio, "file"), figure);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new Error("This browser could not make the PNG. Try SVG instead.");
  return withText(png, { Title: figure.title, Description, Source: figure.link });
}
