import { effect, useComputed, useSignal } from "@preact/signals";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { describe } from "./describe";
import { type Gesture, gestureOf, KEYS_HELP, listen, type Target, ZOOM_STEP } from "./gestures";
import { readout, seriesOf } from "./marks";
import { emFor, Picture } from "./picture";
import "./plots.css";
import { cancelDrawing, drawSoon } from "./queue";
import type { PointId, Scene } from "./scene";
import { useSize } from "./size";
import type { Position } from "./stage";
import { type Showing, Surface } from "./surface";
import { theme } from "./theme";
import type { View } from "./view";
import { reachOf } from "./workings";

export interface PlotProps {
  /** Called inside an effect: the plot redraws when a signal read here changes, without a render. */
  scene: () => Scene;
  view: View;
  onHover?: ((point: PointId | undefined) => void) | undefined;
  onSelect?: ((point: PointId | undefined) => void) | undefined;
}

/** A plot that has not changed for this many milliseconds is drawn in full and described. */
const SETTLED = 300;

/** Fills its parent, which must have a height. */
export function Plot(props: PlotProps) {
  const area = useRef<HTMLDivElement>(null);
  const latest = useSignal(props);
  useLayoutEffect(() => {
    latest.value = props;
  });
  const size = useSize(area);
  const surface = useRef<Surface | undefined>(undefined);
  const description = useSignal("Plot");
  const announcement = useSignal("");
  const gesture = useSignal<Gesture>("pan");
  const canZoom = useComputed(() => ["turn", "pan"].includes(gesture.value));
  const help = useId();
  const { view } = props;

  useLayoutEffect(() => {
    const element = area.current;
    const [backdrop, data, marks] = element?.querySelectorAll("canvas") ?? [];
    if (!element || !backdrop || !data || !marks) return;
    const drawn = new Surface({ backdrop, data, marks });
    surface.current = drawn;
    let showing: Showing | undefined;
    let pointer: Position | undefined;
    let hovered: PointId | undefined;
    let timer = 0;

    function draw(): void {
      if (!showing) return;
      const { scene } = showing;
      view.widen(scene.space.front ?? scene.space.objectives, reachOf(scene));
      drawn.draw({ ...showing, pointer }, true);
      if (drawn.picture) gesture.value = gestureOf(drawn.picture);
      clearTimeout(timer);
      cancelDrawing(settle);
      timer = window.setTimeout(drawSoon, SETTLED, settle);
    }

    function settle(): void {
      if (!showing) return;
      if (drawn.coarse) drawn.draw({ ...showing, pointer }, false);
      description.value = describe(showing.scene, showing.viewpoint, drawn.beyond);
    }

    const stop = effect(() => {
      const [scene, viewpoint, reach] = [latest.value.scene(), view.point.value, view.reach.value];
      showing = size.value && { ...size.value, scene, viewpoint, reach, theme: theme.value };
      drawSoon(draw);
    });
    const target: Target = {
      view,
      picture() {
        if (!showing) return undefined;
        const box = { x: 0, y: 0, width: showing.width, height: showing.height };
        return new Picture({ ...showing, box, em: emFor(box) });
      },
      hover(point, position) {
        if (point?.run === hovered?.run && point?.index === hovered?.index) return;
        [hovered, pointer] = [point, point && position];
        element.classList.toggle("over-point", point !== undefined);
        latest.peek().onHover?.(point);
      },
      select(point) {
        const series = showing && seriesOf(showing.scene, point);
        announcement.value =
          showing && series && point
            ? `${series.name}: ${readout(showing.scene, series, point.index).join(", ")}`
            : "";
        latest.peek().onSelect?.(point);
      },
    };
    const listening = new AbortController();
    listen(element, target, listening.signal);
    return () => {
      stop();
      listening.abort();
      cancelDrawing(draw);
      cancelDrawing(settle);
      clearTimeout(timer);
    };
  }, [view]);

  const zoom = (factor: number) => view.change(surface.current?.picture?.chart.zoom(factor) ?? {});
  const reset = ({ detail: clicks }: MouseEvent) => {
    // The button is about to go, and would take a keyboard's focus with it.
    if (clicks === 0) area.current?.focus();
    view.reset();
  };
  return (
    <div class="plot">
      <div
        ref={area}
        class="plot-area"
        role="application"
        aria-roledescription="plot"
        aria-label={description}
        aria-describedby={help}
        data-gesture={gesture}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that `help` lists.
        tabIndex={0}
      >
        <canvas />
        <canvas />
        <canvas />
      </div>
      <div class="plot-tools">
        {view.moved.value && (
          <button type="button" onClick={reset}>
            Reset view
          </button>
        )}
        {canZoom.value && (
          <span class="plot-zoom">
            <button
              type="button"
              tabIndex={-1}
              aria-label="Zoom in"
              onClick={() => zoom(ZOOM_STEP)}
            >
              +
            </button>
            <button
              type="button"
              tabIndex={-1}
              aria-label="Zoom out"
              onClick={() => zoom(1 / ZOOM_STEP)}
            >
              −
            </button>
          </span>
        )}
      </div>
      <p id={help} class="plot-keys">
        {KEYS_HELP[gesture.value]}
      </p>
      <span class="plot-spoken" aria-live="polite">
        {announcement}
      </span>
    </div>
  );
}
