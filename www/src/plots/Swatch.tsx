import { colourOf, type Look, OUTLINES } from "./palette";
import { theme } from "./theme";

/** An algorithm's marker in its colour, to stand beside its name. */
export function Swatch({ look }: { look: Look }) {
  const outline = OUTLINES[look.marker];
  return (
    <svg
      class="swatch"
      viewBox="-1.5 -1.5 3 3"
      width="0.9em"
      height="0.9em"
      fill={colourOf(look, theme.value)}
      aria-hidden="true"
    >
      {outline ? <polygon points={outline.join(" ")} /> : <circle r="1.1" />}
    </svg>
  );
}
