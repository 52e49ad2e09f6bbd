// The solutions that the viewer points at, shared by all plots and tables.

import { batch, computed, signal } from "@preact/signals";
import type { SolutionSet } from "../engine/pkg/paretoscope";
import type { PointId } from "../plots";

/** A row means nothing in another frame, so a mark shows only while its own set does. */
export class Mark {
  private readonly held = signal<{ point: PointId; set: SolutionSet | undefined }>();

  readonly point = computed(() => {
    const held = this.held.value;
    return held && held.set === this.setOf(held.point.run) ? held.point : undefined;
  });

  constructor(private readonly setOf: (run: number) => SolutionSet | undefined) {}

  set(point: PointId | undefined): void {
    this.held.value = point && { point, set: this.setOf(point.run) };
  }
}

export class Selection {
  readonly hovered: Mark;
  readonly selected: Mark;
  readonly compromise: Mark;

  constructor(setOf: (run: number) => SolutionSet | undefined) {
    this.hovered = new Mark(setOf);
    this.selected = new Mark(setOf);
    this.compromise = new Mark(setOf);
  }

  clear(): void {
    batch(() => {
      for (const mark of [this.hovered, this.selected, this.compromise]) mark.set(undefined);
    });
  }
}
