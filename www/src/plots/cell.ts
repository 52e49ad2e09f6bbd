// A rectangle with a linear axis along each side.

import { type Axis, type Interval, ticks } from "./axes";
import { shortened } from "./lettering";
import type { Box, Painter } from "./painter";
import { mix } from "./palette";
import { type Position, type Projection, pinTo, type Spot, type Stage } from "./stage";

type Style = Pick<Stage, "theme" | "em">;

export class Cell {
  readonly #spot: Spot = { x: 0, y: 0, depth: 0.7, heading: NaN };

  constructor(
    readonly box: Box,
    readonly across: Pick<Axis, "column" | "title">,
    readonly up: Pick<Axis, "column" | "title">,
    readonly xs: Interval,
    readonly ys: Interval,
  ) {}

  x(value: number): number {
    return this.box.x + (this.box.width * (value - this.xs[0])) / (this.xs[1] - this.xs[0]);
  }

  y(value: number): number {
    return this.box.y + (this.box.height * (this.ys[1] - value)) / (this.ys[1] - this.ys[0]);
  }

  valuesAt([x, y]: Position): Position {
    const { box, xs, ys } = this;
    return [
      xs[0] + ((x - box.x) / box.width) * (xs[1] - xs[0]),
      ys[1] - ((y - box.y) / box.height) * (ys[1] - ys[0]),
    ];
  }

  contains([x, y]: Position): boolean {
    const { box } = this;
    return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
  }

  readonly project: Projection = (values, at, pinned) => {
    const spot = this.#spot;
    spot.x = this.x(values[at + this.across.column] ?? 0);
    spot.y = this.y(values[at + this.up.column] ?? 0);
    spot.heading = NaN;
    return pinned ? pinTo(this.box, spot) : spot;
  };

  #ticks(em: number) {
    return {
      across: ticks(this.xs, Math.min(7, Math.max(2, this.box.width / (5.5 * em)))),
      up: ticks(this.ys, Math.min(7, Math.max(2, this.box.height / (4.5 * em)))),
    };
  }

  drawGrid(painter: Painter, { theme, em }: Style): void {
    const { x, y, width, height } = this.box;
    const { across, up } = this.#ticks(em);
    const uprights = across.map(({ value }) => [this.x(value), y, this.x(value), y + height]);
    const levels = up.map(({ value }) => [x, this.y(value), x + width, this.y(value)]);
    painter.lines([...uprights, ...levels], { colour: theme.line, alpha: 0.75 });
    const spine = [x, y, x, y + height, x + width, y + height];
    painter.lines([spine], { colour: mix(theme.line, theme.muted, 0.45) });
  }

  labelAcross(painter: Painter, { theme, em }: Style, withTicks = true): void {
    const { x, y, width, height } = this.box;
    const small = { colour: theme.muted, size: 0.88 * em, align: "middle" } as const;
    for (const { value, label } of withTicks ? this.#ticks(em).across : []) {
      painter.text(label, this.x(value), y + height + 0.95 * em, small);
    }
    const title = shortened(this.across.title, 1.08 * em, width);
    const below = y + height + (withTicks ? 2.15 : 1) * em;
    painter.text(title, x + width / 2, below, { ...small, colour: theme.ink, size: 1.08 * em });
  }

  /** The title's middle is `margin` to the left of the cell. */
  labelUp(painter: Painter, { theme, em }: Style, margin: number, withTicks = true): void {
    const { x, y, height } = this.box;
    for (const { value, label } of withTicks ? this.#ticks(em).up : []) {
      const small = { colour: theme.muted, size: 0.88 * em, align: "end" } as const;
      painter.text(label, x - 0.45 * em, this.y(value), small);
    }
    const title = shortened(this.up.title, 1.08 * em, height);
    painter.text(title, x - margin, y + height / 2, {
      colour: theme.ink,
      size: 1.08 * em,
      align: "middle",
      angle: title.length > 3 ? -Math.PI / 2 : 0,
    });
  }
}

/** The room that an upright axis's tick labels need, in steps, so that it seldom changes. */
export function tickRoom(interval: Interval, em: number): number {
  const longest = Math.max(...ticks(interval, 6).map(({ label }) => label.length));
  return em * (0.6 + 0.52 * Math.max(4, 2 * Math.ceil(longest / 2)));
}
