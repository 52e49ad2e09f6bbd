import type { ProblemSetup, SolutionSet } from "../engine/pkg/paretoscope";
import { figure } from "../format";
import type { Track } from "../state/track";

/** What is known of a set besides its objectives. For an imported one, that is what its file says. */
export function variablesOf(problem: ProblemSetup, { source }: Track, set: SolutionSet) {
  return {
    variableNames: (source ?? problem).variableNames,
    values: (source?.set ?? set).x,
    isConstrained: source?.isConstrained ?? problem.constraints > 0,
  };
}

/** A whole number, such as a line of a file, needs no decimals. */
export function valueText(value: number | undefined, digits?: number): string {
  return figure(value, digits).replace(/^(−?\d+)\.0+$/, (text, whole) =>
    Number.isInteger(value) ? whole : text,
  );
}
