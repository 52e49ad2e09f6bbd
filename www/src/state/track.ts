import { type Signal, signal } from "@preact/signals";
import type { Frame, RunSetup } from "../engine/pkg/paretoscope";
import type { Look } from "../plots";

export type Status = "waiting" | "running" | "finished" | "stopped" | "failed";

/** One panel's worth of history. The views ask nothing about where its frames came from. */
export interface Track {
  /** Its place in the comparison, and the `run` of its points. */
  index: number;
  setup: RunSetup;
  look: Look;
  frames: Signal<readonly Frame[]>;
  status: Signal<Status>;
  failure: Signal<string | undefined>;
}

export function createTrack(index: number, setup: RunSetup, look: Look): Track {
  return {
    index,
    setup,
    look,
    frames: signal([]),
    status: signal<Status>("waiting"),
    failure: signal(),
  };
}
