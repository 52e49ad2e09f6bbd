import { type Signal, signal } from "@preact/signals";
import type { Frame, RunSetup, SolutionSet } from "../engine/pkg/paretoscope";
import type { Look } from "../plots";

export type Status = "waiting" | "running" | "finished" | "stopped" | "failed";

/** One run of a user's file. */
export interface ImportedRun {
  label: string;
  /** Its `x` has the file's own variables. */
  set: SolutionSet;
  variableNames: string[];
  /** Whether the file tells feasible rows from others. */
  isConstrained: boolean;
  /** Rows that were left out for lack of a finite value. */
  skipped: number;
}

/** One panel's worth of history. */
export interface Track {
  /** Its place in the comparison, and the `run` of its points. */
  index: number;
  setup: RunSetup;
  look: Look;
  frames: Signal<readonly Frame[]>;
  status: Signal<Status>;
  failure: Signal<string | undefined>;
  /** Present if it was imported. It then has one frame, without counts or time. */
  source?: ImportedRun;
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

/** The plots get the file's variables only if they can be those of the problem. */
export function importedTrack(
  index: number,
  source: ImportedRun,
  look: Look,
  variables: number,
): Track {
  const { label, set, variableNames } = source;
  const fits = variableNames.length === variables && variableNames.join() !== "line";
  const frame: Frame = {
    at: 0,
    evaluations: Number.NaN,
    failed: 0,
    seconds: Number.NaN,
    stage: 0,
    phase: "imported",
    caption: "",
    warnings: [],
    set: fits ? set : { ...set, x: new Float64Array() },
    ranks: [],
    layers: [],
    scores: undefined,
    fingerprint: undefined,
  };
  const size = set.violation.length;
  const setup = { id: "", algo: "", label, size, fields: [], advice: undefined, published: [] };
  return {
    ...createTrack(index, setup, look),
    frames: signal([frame]),
    status: signal<Status>("finished"),
    source,
  };
}
