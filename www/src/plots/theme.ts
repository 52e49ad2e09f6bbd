// The page's colours, for drawing code that cannot use CSS.

import { signal } from "@preact/signals";

export interface Theme {
  dark: boolean;
  surface: string;
  ink: string;
  muted: string;
  line: string;
  accent: string;
}

/** For figures, which usually end up on white paper. */
export const PAPER: Theme = {
  dark: false,
  surface: "#ffffff",
  ink: "#1b2230",
  muted: "#5b6576",
  line: "#dde2ea",
  accent: "#2b5fd9",
};

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function read(): Theme {
  const root = document.documentElement;
  // A probe resolves whatever the variables hold to a colour that canvas, SVG and Plotly all take.
  const probe = root.appendChild(document.createElement("span"));
  const colour = (name: Exclude<keyof Theme, "dark">) => {
    probe.style.color = `var(--${name}, ${PAPER[name]})`;
    return getComputedStyle(probe).color;
  };
  const chosen = root.dataset.theme;
  const found = {
    dark: chosen === "dark" || (chosen !== "light" && prefersDark.matches),
    surface: colour("surface"),
    ink: colour("ink"),
    muted: colour("muted"),
    line: colour("line"),
    accent: colour("accent"),
  };
  probe.remove();
  return found;
}

/** Follows `data-theme` on the root element. */
export const theme = signal(read());

function refresh(): void {
  theme.value = read();
}

new MutationObserver(refresh).observe(document.documentElement, {
  attributeFilter: ["data-theme"],
});
prefersDark.addEventListener("change", refresh);
// Style sheets may arrive after this module has run.
addEventListener("load", refresh);
