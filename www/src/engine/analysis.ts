// In a worker: everything that is computed from solutions, rather than to find them.

import { type Contributions, type Scale, Scorer, type SolutionSet } from "./pkg/paretoscope";

export { report, trueFront } from "./pkg/paretoscope";

let scorer: Scorer | undefined;

/** Sets the scale for the functions below. `sets` matter only if the front is unknown. */
export function useScale(link: string, sets: SolutionSet[]): Scale {
  const next = new Scorer(link, sets);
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

export function contributions(set: SolutionSet): Contributions {
  return current().contributions(set);
}

export function compromise(set: SolutionSet, weights?: readonly number[]): number | undefined {
  return current().compromise(set, weights && Float64Array.from(weights));
}
