// Solutions and indicator histories as text files. Numbers keep every digit.

import type { Frame, Indicator, ProblemSetup } from "../engine/pkg/paretoscope";

export interface NamedRun {
  /** Its panel, counted from 1. */
  number: number;
  name: string;
  frames: readonly Frame[];
}

type Cell = string | number | undefined;

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return Number.isNaN(cell) ? "" : String(cell ?? "");
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A spreadsheet splits a comment at its commas too, so none may stay in it. */
function linkLine(link: string | undefined): string {
  return link === undefined ? "" : `# link: ${link.replaceAll(",", "%2C")}\n`;
}

export function csv(header: Cell[], rows: Cell[][], link?: string): string {
  return (
    linkLine(link) + [header, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("")
  );
}

function rowOf(values: Float64Array, row: number, width: number): Cell[] {
  return Array.from({ length: width }, (_, i) => values[row * width + i]);
}

/** The last solutions of each run. A column's prefix says what it holds. */
export function solutionsCsv(problem: ProblemSetup, runs: NamedRun[], link?: string): string {
  const { objectives, variableNames } = problem;
  const header = [
    "run",
    "algorithm",
    ...objectives.map(({ name, maximised }) => `${maximised ? "max" : "min"}:${name}`),
    ...variableNames.map((name) => `var:${name}`),
    "violation",
  ];
  const rows = runs.flatMap(({ number, name, frames }) => {
    const set = frames.at(-1)?.set;
    if (!set) return [];
    return Array.from(set.violation, (violation, row) => [
      number,
      name,
      ...rowOf(set.f, row, objectives.length),
      ...rowOf(set.x, row, variableNames.length),
      violation,
    ]);
  });
  return csv(header, rows, link);
}

/** One feasible objective vector on each line, and an empty line between runs. */
export function plainFronts({ objectives }: ProblemSetup, runs: NamedRun[], link?: string): string {
  const blocks = runs.flatMap(({ name, frames }) => {
    const set = frames.at(-1)?.set;
    if (!set) return [];
    const feasible = [...set.violation.keys()].filter((row) => set.violation[row] === 0);
    const lines = feasible.map((row) => `${rowOf(set.f, row, objectives.length).join(" ")}\n`);
    return `# run: ${name.replace(/\s+/g, " ")}\n${lines.join("")}`;
  });
  return linkLine(link) + blocks.join("\n");
}

export function historyCsv(indicators: readonly Indicator[], runs: NamedRun[], link?: string) {
  const keys = [...indicators.map(({ key }) => key), "hv_error" as const];
  const rows = runs.flatMap(({ number, name, frames }) =>
    frames.map(({ evaluations, seconds, set, scores }) => [
      number,
      name,
      evaluations,
      seconds,
      set.violation.length,
      ...keys.map((key) => scores?.[key]),
    ]),
  );
  return csv(["run", "algorithm", "evaluations", "seconds", "size", ...keys], rows, link);
}
