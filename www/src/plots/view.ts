// How the user is looking at the plots. All panels of a comparison share one of these.

import { computed, signal } from "@preact/signals";

export interface Viewpoint {
  /** Radians around the upright axis, and above the floor. */
  azimuth: number;
  elevation: number;
  zoom: number;
  /** The picture's shift, rightwards and upwards, as a share of its size. */
  pan: readonly [number, number];
  /** The interval kept on each brushed axis, in its own units, by its `key`. */
  brushes: Readonly<Record<string, readonly [number, number]>>;
  /** The parallel axis that the keyboard brushes. */
  axis?: number;
}

/** Almost along the diagonal from nadir to ideal, from where a front is seen face on. */
export const HOME: Viewpoint = {
  azimuth: Math.PI / 4,
  elevation: 0.56,
  zoom: 1,
  pan: [0, 0],
  brushes: {},
};

const WIDENING_MS = 400;

export class View {
  readonly point = signal(HOME);
  /** Whether `reset` would change anything. */
  readonly moved = computed(() => this.point.value !== HOME);
  /** How far the axes extend past the ideal point for inner workings, as a share of their range. */
  readonly reach = signal(0);
  #wanted = 0;
  #space: object | undefined;

  change(changes: Partial<Viewpoint>): void {
    this.point.value = { ...this.point.peek(), ...changes };
  }

  reset(): void {
    this.point.value = HOME;
  }

  /** Eases `reach` up to `wanted`. It never shrinks within one space, so the axes hold still. */
  widen(space: object, wanted: number): void {
    const isNew = space !== this.#space;
    if (!isNew && wanted <= this.#wanted) return;
    this.#space = space;
    this.#wanted = wanted;
    const [from, start] = [this.reach.peek(), performance.now()];
    const atOnce = isNew || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const step = () => {
      if (wanted !== this.#wanted) return;
      const time = atOnce ? 1 : Math.min(1, (performance.now() - start) / WIDENING_MS);
      this.reach.value = wanted + (from - wanted) * (1 - time) ** 3;
      if (time < 1) requestAnimationFrame(step);
    };
    step();
  }
}
