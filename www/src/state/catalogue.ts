import type { AlgorithmInfo, Catalogue, ProblemInfo } from "../engine/pkg/paretoscope";
import { catalogue as read } from "../engine/pkg/paretoscope";

let known: Catalogue | undefined;

/** The problems, algorithms and indicators. The core must have loaded. */
export function catalogue(): Catalogue {
  known ??= read();
  return known;
}

export function problemInfo(id: string): ProblemInfo | undefined {
  return catalogue().problems.find((problem) => problem.id === id);
}

export function algorithmInfo(id: string): AlgorithmInfo | undefined {
  return catalogue().algorithms.find((algorithm) => algorithm.id === id);
}
