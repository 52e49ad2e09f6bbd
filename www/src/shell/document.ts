// What the page's main comparison tells the document around it.

import { effect, signal } from "@preact/signals";
import type { Comparison } from "../state/comparison";
import { pageOf } from "./pages";

/** Takes the place of the link's theme while a figure with its own is previewed. */
export const previewedTheme = signal<string>();

export function followTheme(comparison: Comparison): void {
  const device = matchMedia("(prefers-color-scheme: dark)");
  function apply(): void {
    const chosen = previewedTheme.value ?? comparison.option("theme");
    const theme = chosen === "auto" ? (device.matches ? "dark" : "light") : chosen;
    const { dataset } = document.documentElement;
    if (dataset.theme !== theme) dataset.theme = theme;
  }
  effect(apply);
  device.addEventListener("change", apply);
}

export function followTitle(comparison: Comparison): void {
  effect(() => {
    const page = pageOf(comparison);
    const title = comparison.option("title") || (page.title?.(comparison) ?? page.name);
    document.title = `${title} · Paretoscope`;
  });
}

/** Dispatches `paretoscope:done` on the window each time a computation has its report. */
export function announceResults(comparison: Comparison): void {
  effect(() => {
    const detail = comparison.session.value.report.value;
    // Later, so that what a listener reads or changes is no part of this effect.
    if (detail)
      queueMicrotask(() => dispatchEvent(new CustomEvent("paretoscope:done", { detail })));
  });
}
