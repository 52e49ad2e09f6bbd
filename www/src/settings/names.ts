// The page's wording for the core's identifiers.

import type { Shape } from "../engine/pkg/paretoscope";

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

export const PAPER_NAMES: Record<string, string> = {
  tptd: "TPTD paper",
  "moead-amr": "MOEA/D-AMR paper",
  "moead-dr": "MOEA/DR paper",
};
