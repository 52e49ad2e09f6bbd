// The page's wording for the core's identifiers.

import type { Objective, Shape } from "../engine/pkg/paretoscope";
import { counted } from "../format";

/** In the order of the gallery's groups. */
export const SHAPE_NAMES: Record<Shape, string> = {
  regular: "Regular",
  inverted: "Inverted",
  "highly-nonlinear": "Highly nonlinear",
  degenerate: "Degenerate",
  disconnected: "Disconnected",
  constrained: "Constrained",
  "real-world": "Real-world",
  linear: "Linear",
  convex: "Convex",
  concave: "Concave",
};

/** An objective's name, with its direction unless that is the usual one. */
export function directed({ name, maximised }: Objective): string {
  return maximised ? `${name} (max)` : name;
}

export function sizeText(objectives: number, variables: number, constraints: number): string {
  const parts = [counted(objectives, "objective"), counted(variables, "variable")];
  return [...parts, ...(constraints > 0 ? [counted(constraints, "constraint")] : [])].join(", ");
}

export const PAPER_NAMES: Record<string, string> = {
  tptd: "TPTD paper",
  "moead-amr": "MOEA/D-AMR paper",
  "moead-dr": "MOEA/DR paper",
};
