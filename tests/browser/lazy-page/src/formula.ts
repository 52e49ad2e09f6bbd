import katex from "katex";
import "katex/dist/katex.css";

export function typeset(tex: string, element: HTMLElement): void {
  katex.render(tex, element);
}
