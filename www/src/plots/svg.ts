// The painter for SVG files.

import { fillFacets } from "./facets";
import {
  type Box,
  type Dots,
  type Facets,
  FONT,
  type Lettering,
  type Painter,
  type Path,
  type Strands,
  type Stroke,
  strandPaths,
} from "./painter";

/** Text that stays text in XML, without the characters that XML cannot hold at all. */
export function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replaceAll("&", "&amp;")
    .replace(/[<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

function round(value: number | undefined): number {
  return Math.round((value ?? 0) * 100) / 100;
}

function pathData(paths: readonly Path[]): string {
  return paths.map((path) => `M${Array.from(path, round).join(" ")}`).join("");
}

function stroked({ colour, width = 1, alpha = 1, dash }: Stroke): string {
  const dashes = dash ? ` stroke-dasharray="${dash.join(" ")}"` : "";
  return `stroke="${colour}" stroke-width="${round(width)}" stroke-opacity="${round(alpha)}"${dashes}`;
}

export class SvgPainter implements Painter {
  readonly #parts: string[] = [];

  lines(paths: readonly Path[], stroke: Stroke): void {
    if (paths.length) this.#parts.push(`<path d="${pathData(paths)}" ${stroked(stroke)}/>`);
  }

  strands(strands: Strands, stroke: Stroke): void {
    const paths = strandPaths(strands).map((path) => `<path d="${pathData([path])}"/>`);
    this.#parts.push(`<g ${stroked(stroke)}>${paths.join("")}</g>`);
  }

  fill(paths: readonly Path[], colour: string, alpha = 1): void {
    if (!paths.length) return;
    const paint = `fill="${colour}" fill-opacity="${alpha.toFixed(3)}"`;
    this.#parts.push(`<path d="${pathData(paths)}" ${paint}/>`);
  }

  facets(facets: Facets, colour: string): void {
    fillFacets(this, facets, colour);
  }

  dots(dots: Dots): void {
    for (let i = 0; i < dots.x.length; i++) {
      const pen = dots.pens[dots.pen[i] ?? 0];
      if (!pen) continue;
      const [x, y] = [round(dots.x[i]), round(dots.y[i])];
      const points = pen.outline?.map((offset, k) => round((k % 2 ? y : x) + pen.radius * offset));
      const shape = points
        ? `polygon points="${points.join(" ")}"`
        : `circle cx="${x}" cy="${y}" r="${round(pen.radius)}"`;
      const edge = pen.edge ? ` ${stroked(pen.edge)}` : "";
      this.#parts.push(`<${shape} fill="${pen.fill ?? "none"}"${edge}/>`);
    }
  }

  text(text: string, x: number, y: number, lettering: Lettering): void {
    const { colour, size, align = "start", bold, angle = 0 } = lettering;
    const place = `translate(${round(x)} ${round(y)}) rotate(${round((angle * 180) / Math.PI)})`;
    // An offset, since drawing programs differ on dominant-baseline.
    this.#parts.push(
      `<text transform="${place}" y="${round(0.34 * size)}" font-size="${round(size)}" ` +
        `font-weight="${bold ? 600 : 400}" text-anchor="${align}" fill="${colour}">` +
        `${escapeXml(text)}</text>`,
    );
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    const id = `clip${this.#parts.length}`;
    const size = `width="${round(width)}" height="${round(height)}"`;
    this.#parts.push(
      `<clipPath id="${id}"><rect x="${round(x)}" y="${round(y)}" ${size}/></clipPath>`,
      `<g clip-path="url(#${id})">`,
    );
    draw();
    this.#parts.push("</g>");
  }

  /** The whole file. */
  finish(width: number, height: number, about: Record<"title" | "description" | "link", string>) {
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
        `viewBox="0 0 ${width} ${height}" role="img" font-family="${escapeXml(FONT)}" ` +
        `fill="none" stroke-linejoin="round" paint-order="stroke">`,
      `<title>${escapeXml(about.title)}</title>`,
      `<desc>${escapeXml(about.description)}</desc>`,
      `<metadata><dc:source xmlns:dc="http://purl.org/dc/elements/1.1/">` +
        `${escapeXml(about.link)}</dc:source></metadata>`,
      ...this.#parts,
      "</svg>\n",
    ].join("\n");
  }
}
