// Mouse, touch and keyboard on a plot. The page keeps its scrolling: the wheel zooms only with
// Ctrl or once the plot has the focus, and a finger that starts upwards or downwards scrolls.

import type { Picture } from "./picture";
import type { PointId } from "./scene";
import type { Chart, Position } from "./stage";
import type { View } from "./view";

export interface Target {
  view: View;
  /** Laid out for the view as it is now, which may be ahead of the screen. */
  picture(): Picture | undefined;
  hover(point: PointId | undefined, pointer?: Position): void;
  select(point: PointId | undefined): void;
}

export const ARROWS: Record<string, Position> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
export const ZOOM_STEP = 1.3;
/** A press that moves fewer pixels than this is a click. */
const SLOP = 4;

/** What a drag does. */
export type Gesture = "turn" | "pan" | "brush" | "box";

const STEPPING = "N and P select the next and previous solution; 0 resets.";
export const KEYS_HELP: Record<Gesture, string> = {
  turn: `Arrows turn, or with Shift move; + and − zoom. ${STEPPING}`,
  pan: `Arrows move; + and − zoom. ${STEPPING}`,
  brush: `← and → pick an axis, ↑ and ↓ brush it, + and − resize. ${STEPPING}`,
  box: `Brushes set in parallel coordinates apply here too. ${STEPPING}`,
};

export function gestureOf({ chart, stage: { scene } }: Picture): Gesture {
  if (chart.joined) return "brush";
  if (scene.kind === "matrix") return "box";
  return scene.kind === "scatter" && scene.space.objectives.length === 3 ? "turn" : "pan";
}

/** Returns whether the key meant anything. */
function press({ key, shiftKey }: KeyboardEvent, picture: Picture, target: Target): boolean {
  const { view } = target;
  const { selected } = picture.stage.scene;
  const arrow = ARROWS[key];
  if (arrow) view.change(picture.chart.nudge(...arrow, shiftKey));
  else if (key === "+" || key === "=") view.change(picture.chart.zoom(ZOOM_STEP));
  else if (key === "-") view.change(picture.chart.zoom(1 / ZOOM_STEP));
  else if (key === "0") view.reset();
  else if (key.toLowerCase() === "n") target.select(picture.after(selected, 1));
  else if (key.toLowerCase() === "p") target.select(picture.after(selected, -1));
  else if (key === "Escape" && selected) target.select(undefined);
  else return false;
  return true;
}

/** Listens until `signal` is aborted. */
export function listen(element: HTMLElement, target: Target, signal: AbortSignal): void {
  const { view } = target;
  const fingers = new Map<number, Position>();
  let drag: { chart: Chart; from: Position; undo: () => void; moved: boolean } | undefined;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ) => element.addEventListener(type, handle, { signal, passive: false });
  const positionOf = ({ clientX, clientY }: MouseEvent): Position => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const apart = (a: Position, b: Position) => Math.hypot(a[0] - b[0], a[1] - b[1]);

  function pinch(from: Position, to: Position, other: Position): void {
    const middle = ([x, y]: Position): Position => [(x + other[0]) / 2, (y + other[1]) / 2];
    const picture = target.picture();
    if (!picture || !["turn", "pan"].includes(gestureOf(picture))) return;
    view.change(picture.chart.zoom(apart(to, other) / (apart(from, other) || 1), middle(from)));
    view.change(target.picture()?.chart.drag(middle(from), middle(to), true) ?? {});
  }

  on("pointerdown", (event) => {
    const chart = target.picture()?.chart;
    if (!chart || event.button !== 0) return;
    const [from, before] = [positionOf(event), view.point.peek()];
    element.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, from);
    const undo = () => (view.point.value = before);
    drag = fingers.size === 1 ? { chart, from, undo, moved: false } : undefined;
  });
  on("pointermove", (event) => {
    const [last, now] = [fingers.get(event.pointerId), positionOf(event)];
    if (!last) return target.hover(target.picture()?.pick(now, 14), now);
    fingers.set(event.pointerId, now);
    const other = [...fingers].find(([id]) => id !== event.pointerId);
    if (other) return pinch(last, now, other[1]);
    if (!drag || (!drag.moved && apart(drag.from, now) < SLOP)) return;
    drag.moved = true;
    target.hover(undefined);
    view.change(drag.chart.drag(drag.from, now, event.shiftKey));
  });
  on("pointerup", (event) => {
    const reach = event.pointerType === "touch" ? 24 : 14;
    if (drag && !drag.moved) target.select(target.picture()?.pick(drag.from, reach));
    fingers.delete(event.pointerId);
    drag = undefined;
  });
  on("pointercancel", (event) => {
    // The browser took the gesture as a scroll, so its first few pixels were not meant for us.
    drag?.undo();
    fingers.delete(event.pointerId);
    drag = undefined;
  });
  on("pointerleave", () => target.hover(undefined));
  on("dblclick", () => view.reset());
  on("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey && document.activeElement !== element) return;
    const pixels = Math.max(-100, Math.min(100, event.deltaY * (event.deltaMode ? 30 : 1)));
    const change = target.picture()?.chart.zoom(Math.exp(-pixels / 300), positionOf(event));
    if (!change?.zoom) return;
    event.preventDefault();
    view.change(change);
  });
  on("keydown", (event) => {
    const picture = target.picture();
    if (event.ctrlKey || event.metaKey || event.altKey || !picture) return;
    if (!press(event, picture, target)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}
