// The few marks that every plot is made of, so that one drawing serves the screen, PNG and SVG.

/** In CSS pixels, with y downwards, like every coordinate here. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Corners as x, y pairs. */
export type Path = ArrayLike<number>;

export interface Stroke {
  colour: string;
  width?: number;
  alpha?: number;
  dash?: readonly number[] | undefined;
}

export interface Pen {
  /** Corners around the origin at radius 1; without them, a circle. */
  outline?: readonly number[] | undefined;
  radius: number;
  fill?: string | undefined;
  edge?: Stroke | undefined;
}

/** Dot `i` is at `x[i]`, `y[i]` and drawn with `pens[pen[i]]`. Later dots cover earlier ones. */
export interface Dots {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  pen: ArrayLike<number>;
  pens: readonly Pen[];
}

/** Lines that all pass the same `x` positions, each at the heights in one row of `y`. */
export interface Strands {
  x: readonly number[];
  y: Float32Array;
}

/** Triangle `i` has the vertices at `triangles[3 * i]` on, and the opacity `alphas[shade[i]]`. */
export interface Facets {
  x: Float64Array;
  y: Float64Array;
  triangles: readonly number[];
  shade: Uint8Array;
  alphas: readonly number[];
}

export interface Lettering {
  colour: string;
  size: number;
  align?: "start" | "middle" | "end";
  bold?: boolean;
  /** Clockwise, in radians. */
  angle?: number;
}

export interface Painter {
  lines(paths: readonly Path[], stroke: Stroke): void;
  strands(strands: Strands, stroke: Stroke): void;
  fill(paths: readonly Path[], colour: string, alpha?: number): void;
  facets(facets: Facets, colour: string): void;
  dots(dots: Dots): void;
  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, lettering: Lettering): void;
  clipped(box: Box, draw: () => void): void;
}

export const FONT =
  '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, Inter, system-ui, sans-serif';

export function dot(painter: Painter, x: number, y: number, pen: Pen): void {
  painter.dots({ x: [x], y: [y], pen: [0], pens: [pen] });
}

/** A closed path. */
export function corners({ x, y, width, height }: Box): number[] {
  return [x, y, x + width, y, x + width, y + height, x, y + height, x, y];
}

export function inset(box: Box, top: number, right: number, bottom: number, left: number): Box {
  return {
    x: box.x + left,
    y: box.y + top,
    width: Math.max(1, box.width - left - right),
    height: Math.max(1, box.height - top - bottom),
  };
}

export function strandPaths({ x, y }: Strands): number[][] {
  return Array.from({ length: y.length / x.length }, (_, row) => {
    const path: number[] = [];
    for (let i = 0; i < x.length; i++) path.push(x[i] ?? 0, y[row * x.length + i] ?? 0);
    return path;
  });
}
