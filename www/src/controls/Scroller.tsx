import "./controls.css";
import type { ComponentChildren } from "preact";

/** Holds something that may not fit, and lets the keyboard scroll it. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be focusable.
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
