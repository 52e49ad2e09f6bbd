// What the plots are told about a comparison.

import type { PlotProps, Scene } from "../plots";
import type { Comparison } from "../state/comparison";
import type { Track } from "../state/track";

/** The tracks of each plot: one apiece, or all together in an overlay. */
export function groupsOf(comparison: Comparison): (readonly Track[])[] {
  const { tracks } = comparison.session.value;
  return comparison.isOn("overlay") ? [tracks] : tracks.map((track) => [track]);
}

export function sceneOf(comparison: Comparison, tracks: readonly Track[]): Scene {
  const { hovered, selected, compromise } = comparison.selection;
  return {
    space: comparison.space.value,
    kind: comparison.kind.value,
    series: tracks.flatMap(({ index, setup, look, source }) => {
      const frame = comparison.frameOf(index);
      if (!frame) return [];
      const { set, ranks, layers } = frame;
      return {
        run: index,
        name: setup.label,
        look,
        set,
        ranks,
        layers,
        isImported: Boolean(source),
      };
    }),
    workings: comparison.isOn("workings") && tracks.length === 1,
    dominated: comparison.isOn("region"),
    hovered: hovered.point.value,
    selected: selected.point.value,
    compromise: compromise.point.value,
  };
}

export function plotOf(comparison: Comparison, tracks: readonly Track[]): PlotProps {
  return {
    scene: () => sceneOf(comparison, tracks),
    view: comparison.view,
    onHover: (point) => comparison.selection.hovered.set(point),
    onSelect: (point) => comparison.select(point),
  };
}
