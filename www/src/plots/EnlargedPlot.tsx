import { effect, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { describe } from "./describe";
import type { Enlarged } from "./enlarged";
import { Plot, type PlotProps } from "./Plot";
import type { PointId } from "./scene";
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

    let hovered: PointId | undefined;
    function hover(point: PointId | undefined): void {
      if (point?.run === hovered?.run && point?.index === hovered?.index) return;
      hovered = point;
      latest.peek().onHover?.(point);
    }

    async function update(): Promise<void> {
      const module = await import("./enlarged");
      if (state === "stopped" || !host.current || !suits()) return;
      const { view, scene } = latest.peek();
      const viewpoint = view.point.peek();
      plotly ??= module.enlarge(
        host.current,
        viewpoint,
        (point) => latest.peek().onSelect?.(point),
        hover,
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

    // Plotly marks the hovered point itself, and an update would take its label away.
    let before: unknown[] = [];
    const stop = effect(() => {
      const { hovered: _, series, ...rest } = latest.value.scene();
      const now = [theme.value, ...Object.values(rest), ...series.map(({ set }) => set)];
      const isSame = now.length === before.length && now.every((part, i) => part === before[i]);
      before = now;
      if (!suits()) isShown.value = false;
      else if (!isSame) request();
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
