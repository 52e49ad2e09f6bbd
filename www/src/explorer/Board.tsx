import { useLayoutEffect, useRef } from "preact/hooks";
import type { Exploration, Point, ShapeInfo, Steering } from "../engine/pkg/paretoscope";
import { clamp } from "../plots/axes";
import { CanvasPainter } from "../plots/canvas";
import { ARROWS } from "../plots/gestures";
import { useSize } from "../plots/size";
import { theme } from "../plots/theme";
import { cellFor, drawExploration, VECTOR_NAMES } from "./drawing";

interface BoardProps {
  found: Exploration;
  shape: ShapeInfo;
  steering: Steering;
  description: string;
  onMove: (vector: Point) => void;
}

const SYMBOLS: Record<Steering, string> = { weight: "w", reference: "r", target: "t" };

/** The picture, with a handle on the weight, reference point or target. */
export function Board({ found, shape, steering, description, onMove }: BoardProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas).value;
  const colours = theme.value;
  const box = size && { x: 0, y: 0, width: size.width, height: size.height };
  const cell = box && cellFor(box, found.bounds);
  const [x, y] = found.chosen.vector;

  useLayoutEffect(() => {
    if (!canvas.current || !box) return;
    const painter = new CanvasPainter(canvas.current, size.width, size.height, size.ratio);
    drawExploration(painter, box, found, { shape, steering, theme: colours });
  }, [found, size, colours]);

  function move(across: number, up: number): void {
    const [a, b] = [clamp(across, ...found.bounds), clamp(up, ...found.bounds)];
    if (steering !== "weight") onMove([a, b]);
    else if (a + b > 0) onMove([a / (a + b), b / (a + b)]);
  }

  function moveTo({ clientX, clientY }: MouseEvent): void {
    const corner = canvas.current?.getBoundingClientRect();
    if (cell && corner) move(...cell.valuesAt([clientX - corner.left, clientY - corner.top]));
  }

  const dragging = {
    onPointerDown(event: PointerEvent & { currentTarget: Element }) {
      // A finger on the picture itself may be starting to scroll, so there only a tap counts.
      const mayScroll = event.pointerType === "touch" && event.currentTarget === canvas.current;
      if (event.button === 0 && !mayScroll) event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event: PointerEvent & { currentTarget: Element }) {
      const mayScroll = event.pointerType === "touch" && event.currentTarget === canvas.current;
      if (event.currentTarget.hasPointerCapture(event.pointerId) && !mayScroll) moveTo(event);
    },
  };

  function nudge(event: KeyboardEvent): void {
    const [right, up] = ARROWS[event.key] ?? [];
    if (right === undefined || up === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const step = event.shiftKey ? 0.1 : 0.02;
    if (steering === "weight") move(x + step * (right - up), y - step * (right - up));
    else move(x + step * right, y + step * up);
  }

  return (
    <div class="explorer-board">
      <canvas ref={canvas} role="img" aria-label={description} onClick={moveTo} {...dragging} />
      {cell && (
        <button
          type="button"
          class="explorer-handle"
          style={{ left: `${cell.x(x)}px`, top: `${cell.y(y)}px` }}
          aria-label={`Move the ${VECTOR_NAMES[steering]} with the arrow keys`}
          onKeyDown={nudge}
          {...dragging}
        >
          {SYMBOLS[steering]}
        </button>
      )}
    </div>
  );
}
