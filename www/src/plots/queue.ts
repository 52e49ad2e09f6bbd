// All plots draw through one queue, so that however many there are, a frame stays short.

import { nextTask } from "../nextTask";

const MOST_WAIT_MILLISECONDS = 400;
/** Plots that have not begun by then wait for the next frame. The canvas's own work comes on top. */
const FRAME_MILLISECONDS = 6;

const waiting = new Set<() => void>();
let frame: number | undefined;
let spent: { frameTime?: unknown; milliseconds: number } = { milliseconds: 0 };

/** Calls `draw` once, in a coming frame, however often it is asked for until then. */
export function drawSoon(draw: () => void): void {
  waiting.add(draw);
  request();
}

export function cancelDrawing(draw: () => void): void {
  waiting.delete(draw);
}

function request(): void {
  frame ??= requestAnimationFrame(drawWaiting);
}

/** For code that changes plots during a frame, which would otherwise draw them in the next. */
export function drawWaiting(): void {
  const { currentTime } = document.timeline;
  if (spent.frameTime !== currentTime) spent = { frameTime: currentTime, milliseconds: 0 };
  if (frame !== undefined) cancelAnimationFrame(frame);
  frame = undefined;
  try {
    for (const draw of [...waiting]) {
      if (spent.milliseconds > FRAME_MILLISECONDS) break;
      const started = performance.now();
      waiting.delete(draw);
      draw();
      spent.milliseconds += performance.now() - started;
    }
  } finally {
    if (waiting.size > 0) request();
  }
}

/** Resolves after a frame that left nothing to draw, or after a while if none comes. */
export async function whenDrawn(): Promise<void> {
  const deadline = performance.now() + MOST_WAIT_MILLISECONDS;
  do {
    if (document.hidden) return;
    await new Promise((go) => {
      requestAnimationFrame(go);
      setTimeout(go, deadline - performance.now());
    });
    await nextTask();
  } while (waiting.size > 0 && performance.now() < deadline);
}
