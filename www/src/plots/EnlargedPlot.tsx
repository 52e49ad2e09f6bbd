import { effect, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { loadLazy } from "../lazy";
import { describe } from "./describe";
import { Plot, type PlotProps } from "./Plot";
import type { Enlarged } from "./plotly.lazy";
import { theme } from "./theme";

let webGl: boolean | undefined;

function hasWebGl(): boolean {
  if (webGl === undefined) {
    const context = document.createElement("canvas").getContext("webgl");
    context?.getExtension("WEBGL_lose_context")?.loseContext();
    webGl = context !== null;
  }
  return webGl;
}

/** Plotly's 3-D view where that applies and works. Otherwise, and while it loads, a `Plot`. */
export function EnlargedPlot(props: PlotProps) {
  const host = useRef<HTMLElement>(null);
  const latest = useSignal(props);
  const isShown = useSignal(false);
  const description = useSignal("");
  useEffect(() => {
    latest.value = props;
  });

  useEffect(() => {
    let plotly: Enlarged | undefined;
    let state: "idle" | "busy" | "stale" | "stopped" = "idle";
    const suits = () => {
      const { kind, space } = latest.value.scene();
      return kind === "scatter" && space.objectives.length === 3 && hasWebGl();
    };

    async function update(): Promise<void> {
      const module = await loadLazy<typeof import("./plotly.lazy")>("plotly");
      if (state === "stopped" || !host.current || !suits()) return;
      const { view, scene } = latest.peek();
      const viewpoint = view.point.peek();
      plotly ??= module.enlarge(host.current, viewpoint, (point) =>
        latest.peek().onSelect?.(point),
      );
      await plotly.show(scene(), theme.peek());
      description.value = describe(scene(), viewpoint, 0);
      isShown.value = suits();
      await new Promise(requestAnimationFrame);
    }

    /** One update at a time, so that a slow Plotly skips frames instead of queueing them. */
    function request(): void {
      if (state === "busy") state = "stale";
      if (state !== "idle") return;
      state = "busy";
      update().then(
        () => {
          if (state === "stopped") return;
          const isStale = state === "stale";
          state = "idle";
          if (isStale) request();
        },
        () => {
          state = "stopped";
          isShown.value = false;
        },
      );
    }

    const stop = effect(() => {
      if (theme.value && suits()) request();
      else isShown.value = false;
    });
    return () => {
      state = "stopped";
      stop();
      plotly?.close();
    };
  }, []);

  return (
    <div class="plot">
      <figure
        ref={host}
        class="plot-enlarged"
        aria-label={description}
        style={{ visibility: isShown.value ? "visible" : "hidden" }}
      />
      {!isShown.value && <Plot {...props} />}
    </div>
  );
}
