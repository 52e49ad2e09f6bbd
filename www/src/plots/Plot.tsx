import { effect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { colourOf } from "./palette";
import type { PointId, Scene } from "./scene";
import { theme } from "./theme";
import type { View } from "./view";

export interface PlotProps {
  /** Called inside an effect: the plot redraws when a signal read here changes, without a render. */
  scene: () => Scene;
  view: View;
  onHover?: (point: PointId | undefined) => void;
  onSelect?: (point: PointId | undefined) => void;
}

/** Fills its parent, which must have a height. */
export function Plot({ scene }: PlotProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() =>
    effect(() => {
      const { series, space } = scene();
      const context = canvas.current?.getContext("2d");
      if (!context) return;
      context.clearRect(0, 0, 300, 150);
      for (const { set, look } of series) {
        context.fillStyle = colourOf(look, theme.value);
        for (let i = 0; i < set.f.length; i += space.objectives.length) {
          context.fillRect(250 * (set.f[i] ?? 0), 145 - 125 * (set.f[i + 1] ?? 0), 3, 3);
        }
      }
    }),
  );
  return <canvas ref={canvas} style="width:100%;height:100%" />;
}
