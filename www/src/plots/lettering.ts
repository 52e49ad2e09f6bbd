// Measuring and shortening text.

import { FONT } from "./painter";

const MEASURED_AT = 20;
const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null | undefined;

export function textWidth(text: string, size: number): number {
  let width = widths.get(text);
  if (width === undefined) {
    ruler ??= document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = `${MEASURED_AT}px ${FONT}`;
    width = ruler?.measureText(text).width ?? 0;
    if (widths.size > 2000) widths.clear();
    widths.set(text, width);
  }
  return (width * size) / MEASURED_AT;
}

/** `text`, ending in an ellipsis if it is wider than `room`. */
export function shortened(text: string, size: number, room: number): string {
  const width = textWidth(text, size);
  if (width <= room) return text;
  const letters = [...text];
  const kept = Math.max(1, Math.floor((letters.length * room) / width) - 1);
  return kept < letters.length - 1 ? `${letters.slice(0, kept).join("")}…` : text;
}
