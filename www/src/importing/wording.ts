// What the page says about a file.

import type { Detected, Separator, SolutionSet } from "../engine/pkg/paretoscope";
import { counted, grouped } from "../format";

export const SEPARATOR_NAMES: Record<Separator, string> = {
  comma: "commas",
  semicolon: "semicolons",
  tab: "tabs",
  space: "spaces",
  bar: "bars",
};

/** "2 runs, 200 solutions, 3 infeasible, 1 row skipped" */
export function summaryOf(runs: readonly { set: SolutionSet; skipped: number }[]): string {
  let [solutions, infeasible, skipped] = [0, 0, 0];
  for (const run of runs) {
    solutions += run.set.violation.length;
    skipped += run.skipped;
    for (const violation of run.set.violation) if (violation > 0) infeasible++;
  }
  const parts = [
    runs.length > 1 && counted(runs.length, "run"),
    counted(solutions, "solution"),
    infeasible > 0 && `${grouped(infeasible)} infeasible`,
    skipped > 0 && `${counted(skipped, "row")} skipped`,
  ];
  return parts.filter(Boolean).join(", ");
}

export function layoutOf({ encoding, separator, decimal, header, titles }: Detected): string {
  if (!separator) return "Paretoscope's JSON";
  const parts = [
    encoding,
    `separated by ${SEPARATOR_NAMES[separator]}`,
    decimal === "comma" && "decimal commas",
    header ? "with a header" : "without a header",
    titles > 0 && `${counted(titles, "line")} of title left out`,
  ];
  return parts.filter(Boolean).join(", ");
}
