// What a plot shows. Objective values are in the user's own units and signs throughout.

import type { Layer, SolutionSet, TrueFront } from "../engine/pkg/paretoscope";
import type { Look } from "./palette";

/** A problem's own front, or a user's file in its place. */
export type Front = TrueFront & { isImported?: boolean };

export function frontName({ isImported, approximate }: Front): string {
  return `${isImported ? "reference" : approximate ? "approximate" : "true"} front`;
}

/** What all panels of a comparison have in common. Keep one object until any of it changes. */
export interface Space {
  objectives: readonly { name: string; maximised: boolean }[];
  variables: readonly { name: string; lower: number; upper: number }[];
  front?: Front | undefined;
  /** Frames the axes when there is no front. With neither, they frame the points. */
  scale?: { ideal: ArrayLike<number>; nadir: ArrayLike<number> } | undefined;
  /** The hypervolume's reference point. */
  reference?: ArrayLike<number> | undefined;
}

/** One run at one moment. `set`, `ranks` and `layers` are those of a `Frame`. */
export interface Series {
  /** Tells this series from others in a `PointId`. */
  run: number;
  name: string;
  look: Look;
  set: SolutionSet;
  /** It comes from a file, which need not have the variables of the space. */
  isImported?: boolean;
  ranks?: readonly number[] | undefined;
  layers?: readonly Layer[] | undefined;
}

export interface PointId {
  run: number;
  /** The solution's row in its set. */
  index: number;
}

/** "scatter" is flat for two objectives and rotatable for three. */
export type Kind = "scatter" | "parallel" | "matrix" | "decision";

export interface Scene {
  space: Space;
  kind: Kind;
  /** One for a panel, several for an overlay, none before the first frame. */
  series: readonly Series[];
  /** Draws `layers` and `ranks`, with a legend. */
  workings?: boolean | undefined;
  /** With two objectives, draws the region that hypervolume measures and its reference point. */
  dominated?: boolean | undefined;
  /** Each is marked only in a plot that shows its run. */
  hovered?: PointId | undefined;
  selected?: PointId | undefined;
  compromise?: PointId | undefined;
}

export const KIND_NAMES: Record<Kind, string> = {
  scatter: "Scatter",
  parallel: "Parallel coordinates",
  matrix: "Scatter matrix",
  decision: "Decision space",
};

/** The views that suit this many objectives, the default first. */
export function kindsFor(objectives: number): [Kind, ...Kind[]] {
  if (objectives <= 2) return ["scatter", "parallel", "decision"];
  if (objectives === 3) return ["scatter", "parallel", "matrix", "decision"];
  return ["parallel", "matrix", "decision"];
}
