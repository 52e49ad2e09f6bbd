// How the user is looking at the plots. All panels of a comparison share one of these.

import { computed, signal } from "@preact/signals";

export interface Viewpoint {
  /** Radians around the upright axis, and above the floor. */
  azimuth: number;
  elevation: number;
  zoom: number;
  /** The picture's shift, rightwards and upwards, as a share of its size. */
  pan: readonly [number, number];
  /** The interval kept on each brushed axis, in its own units, by `brushKey`. */
  brushes: Readonly<Record<string, readonly [number, number]>>;
}

/** Almost along the diagonal from nadir to ideal, from where a front is seen face on. */
export const HOME: Viewpoint = {
  azimuth: Math.PI / 4,
  elevation: 0.5,
  zoom: 1,
  pan: [0, 0],
  brushes: {},
};

export function brushKey(of: "f" | "x", axis: number): string {
  return `${of}${axis}`;
}

export class View {
  readonly point = signal(HOME);
  /** Whether `reset` would change anything. */
  readonly moved = computed(() => this.point.value !== HOME);
  /** How far the axes extend past the ideal point for inner workings, as a share of their range. */
  readonly reach = signal(0);

  change(changes: Partial<Viewpoint>): void {
    this.point.value = { ...this.point.peek(), ...changes };
  }

  reset(): void {
    this.point.value = HOME;
  }
}
