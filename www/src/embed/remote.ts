// Lets the embedding page drive a figure, and tells it what the figure shows.

import { effect } from "@preact/signals";
import type { Comparison } from "../state/comparison";
import { type News, VERSION } from "./protocol";

type Message = Record<string, unknown>;

export function serveParent(comparison: Comparison, root: Element): void {
  if (parent === window) return;
  // The parent chose the link, so nothing here is a secret from it, whatever its origin.
  const tell = (news: News) => parent.postMessage({ paretoscope: VERSION, ...news }, "*");

  addEventListener("message", ({ source, data }: MessageEvent<Message | undefined>) => {
    if (source !== parent || data?.paretoscope === undefined) return;
    const message = obey(data, comparison);
    if (message) tell({ type: "error", message });
  });

  tell({ type: "ready", link: comparison.setup.peek().link });
  new ResizeObserver(() => {
    tell({ type: "size", height: Math.ceil(root.getBoundingClientRect().height) });
  }).observe(root);
  effect(() => {
    for (const { message } of comparison.errors.value) tell({ type: "error", message });
  });
  effect(() => {
    const { playback, session } = comparison;
    tell({
      type: "progress",
      evaluations: playback.evaluations.value,
      budget: session.value.setup.budget,
      playing: playback.isPlaying.value,
      hv: session.value.tracks.map(({ index }) => comparison.frameOf(index)?.scores?.hv ?? null),
    });
  });
  effect(() => {
    const report = comparison.session.value.report.value;
    if (report) tell({ type: "done", report });
  });
}

/** Returns the reason if the message is refused. A long computation still waits for a click. */
function obey(message: Message, comparison: Comparison): string | undefined {
  const { paretoscope, type, link, evaluations } = message;
  if (paretoscope !== VERSION) return `paretoscope: this release speaks only version ${VERSION}`;
  switch (type) {
    case "load":
      if (typeof link !== "string") return "link: must be text";
      comparison.load(link);
      comparison.begin();
      return undefined;
    case "play":
      if (!comparison.playback.isPlaying.peek()) comparison.playback.play();
      return undefined;
    case "pause":
      comparison.playback.pause();
      return undefined;
    case "seek":
      if (typeof evaluations !== "number" || !(evaluations >= 0)) {
        return "evaluations: must be a number, 0 or more";
      }
      comparison.playback.seekEvaluations(evaluations);
      return undefined;
    default:
      return "type: must be one of load, play, pause, seek";
  }
}
