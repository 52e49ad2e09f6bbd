// In a worker: everything that is computed from solutions, rather than to find them.

import type { Basis, Contributions, Frame, Report, Scale, SolutionSet } from "./pkg/paretoscope";
import { report, Scorer } from "./pkg/paretoscope";

export { report, trueFront } from "./pkg/paretoscope";

let scorer: Scorer | undefined;

/** Sets the scale for the functions below. */
export function useScale(basis: Basis): Scale {
  const next = new Scorer(basis);
  scorer?.free();
  scorer = next;
  return scorer.scale();
}

function current(): Scorer {
  if (!scorer) throw new Error("There is no scale to measure on.");
  return scorer;
}

export function score(set: SolutionSet, isResult: boolean) {
  return current().score(set, isResult);
}

/** The report on the link's own scale, for when imported files have changed the one in use. */
export function rescoredReport(link: string, basis: Basis, results: Frame[]): Report {
  const own = new Scorer(basis);
  const scored = results.map((frame) => ({ ...frame, scores: own.score(frame.set, true) }));
  own.free();
  return report(link, scored);
}

export function contributions(set: SolutionSet): Contributions {
  return current().contributions(set);
}

export function compromise(set: SolutionSet, weights?: readonly number[]): number | undefined {
  return current().compromise(set, weights && Float64Array.from(weights));
}
