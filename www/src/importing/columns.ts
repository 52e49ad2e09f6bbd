// Changes to the choice of a file's columns.

import type { Selection } from "../engine/pkg/paretoscope";

export const ROLES = {
  ignore: "Ignore",
  min: "Minimise",
  max: "Maximise",
  constraint: "Constraint ≤ 0",
  variable: "Variable",
};

export type Role = keyof typeof ROLES;

export function roleOf({ objectives, constraints, variables }: Selection, column: number): Role {
  const goal = objectives.find((goal) => goal.column === column);
  if (goal) return goal.maximised ? "max" : "min";
  if (constraints.includes(column)) return "constraint";
  return variables.includes(column) ? "variable" : "ignore";
}

/** An objective keeps its place, and a new one joins the others in the file's order. */
export function withRole(selection: Selection, column: number, role: Role): Selection {
  const listed = (columns: number[], isIn: boolean) =>
    [...columns.filter((each) => each !== column), ...(isIn ? [column] : [])].sort((a, b) => a - b);
  const { objectives } = selection;
  const own = objectives.findIndex((goal) => goal.column === column);
  const place = own >= 0 ? own : objectives.findLastIndex((goal) => goal.column < column) + 1;
  const goals = role === "min" || role === "max" ? [{ column, maximised: role === "max" }] : [];
  return {
    objectives: objectives.toSpliced(place, own >= 0 ? 1 : 0, ...goals),
    constraints: listed(selection.constraints, role === "constraint"),
    variables: listed(selection.variables, role === "variable"),
  };
}

/** Makes exactly these columns the objectives, in this order. */
export function withObjectives(selection: Selection, columns: number[]): Selection {
  const isFree = (column: number) => !columns.includes(column);
  return {
    objectives: columns.map((column) => ({
      column,
      maximised: roleOf(selection, column) === "max",
    })),
    constraints: selection.constraints.filter(isFree),
    variables: selection.variables.filter(isFree),
  };
}

/** Columns counted from 1, with three or more in a row as a range: "2, 31-33". */
export function rangesText(columns: readonly number[]): string {
  const ranges: number[][] = [];
  for (const column of columns) {
    if (ranges.at(-1)?.at(-1) === column) ranges.at(-1)?.push(column + 1);
    else ranges.push([column + 1]);
  }
  return ranges
    .map((all) => (all.length > 2 ? `${all[0]}-${all.at(-1)}` : all.join(", ")))
    .join(", ");
}

/** The reverse of `rangesText`, if the text names each of `width` columns at most once. */
export function parseRanges(text: string, width: number): number[] | undefined {
  const columns = new Set<number>();
  for (const part of text.replace(/\s*(-|–|\.\.)\s*/g, "-").match(/[^\s,;]+/g) ?? []) {
    const [first = 0, last = first] = /^\d+(-\d+)?$/.test(part) ? part.split("-").map(Number) : [];
    if (first < 1 || last < first || last > width) return undefined;
    for (let column = first - 1; column < last; column++) {
      if (columns.has(column)) return undefined;
      columns.add(column);
    }
  }
  return [...columns];
}
