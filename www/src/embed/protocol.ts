// The messages between a figure and the page that embeds it. See docs/teaching.md.

import type { Report } from "../engine/pkg/paretoscope";

/** Every message carries this as `paretoscope`. Within a version, messages are only ever added. */
export const VERSION = 1;

export type Command =
  | { type: "load"; link: string }
  | { type: "play" }
  | { type: "pause" }
  | { type: "seek"; evaluations: number };

export type News =
  | { type: "ready"; link: string }
  | { type: "size"; height: number }
  | {
      type: "progress";
      evaluations: number;
      budget: number;
      playing: boolean;
      hv: (number | null)[];
    }
  | { type: "done"; report: Report }
  | { type: "error"; message: string };
