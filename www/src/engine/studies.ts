// A worker's side of a study. One worker holds the results, and each of the others makes runs.

import type {
  Analysis,
  PendingRun,
  ProblemPlots,
  ReadyStudy,
  StudyJob,
  TrueFront,
} from "./pkg/paretoscope";
import { readStudy, readyStudies, StudyResults, StudyRunner, trueFront } from "./pkg/paretoscope";

export type StudyFormat = Parameters<StudyResults["write"]>[0];

export interface StudyReport {
  analysis: Analysis;
  /** For each row and column, the playground's address of the median run. */
  replays: (string | undefined)[][];
  /** The row that the plots show. */
  row: number;
  plots: ProblemPlots;
  /** Only for two objectives. */
  front: TrueFront | undefined;
}

let runner: StudyRunner | undefined;
let held: { results: StudyResults; link: string; fronts: Map<number, TrueFront | undefined> };

/** All runs of one worker belong to one study. */
export function beginStudyRun(link: string, { problem, algorithm, seed }: StudyJob): void {
  runner ??= new StudyRunner(link);
  runner.begin(problem, algorithm, seed);
}

/** Has the run's line of the study file once it has finished. */
export function advanceStudyRun(milliseconds: number): { line?: string; share: number } {
  return { line: runner?.advance(milliseconds), share: runner?.share() ?? 0 };
}

/** Holds a study's results from now on. A run that does not fit stays pending, with a complaint. */
export function openStudy(
  link: string,
  lines: string[],
): { pending: PendingRun[]; complaint?: string } {
  const results = new StudyResults(link);
  held?.results.free();
  held = { results, link, fronts: new Map() };
  return { complaint: results.add(lines.join("")), pending: results.pending() };
}

/** Adds `lines`, and answers what `link` asks of the study that is held. */
function update(link: string, lines: string[]): StudyResults {
  if (link !== held.link) held.results.ask(link);
  held.link = link;
  const complaint = held.results.add(lines.join(""));
  if (complaint) throw new Error(complaint);
  return held.results;
}

export function reportStudy(link: string, lines: string[], wantedRow: number): StudyReport {
  const results = update(link, lines);
  const analysis = results.analyse();
  const replays = analysis.rows.map(({ cells }, row) =>
    cells.map(({ medianSeed: seed }, column) =>
      seed === undefined ? undefined : results.replay(row, column, seed),
    ),
  );
  const row = Math.min(wantedRow, analysis.rows.length - 1);
  const plots = results.plots(row);
  if (plots.attainment.some(Boolean) && !held.fronts.has(row)) {
    held.fronts.set(row, trueFront(results.replay(row, 0, 0), false));
  }
  return { analysis, replays, row, plots, front: held.fronts.get(row) };
}

export function replayStudyRun({ problem, algorithm, seed }: StudyJob): string {
  return held.results.replay(problem, algorithm, seed);
}

export function exportStudy(link: string, lines: string[], format: StudyFormat): string {
  return update(link, lines).write(format);
}

/** Checks a study file, and gives its link and each of its runs once. */
export async function readStudyFile(file: Blob): Promise<{ link: string; lines: string[] }> {
  const results = StudyResults.fromFile(await file.text());
  const [, ...lines] = results.write("file").split(/(?<=\n)/);
  const link = results.link();
  results.free();
  return { link, lines };
}

export interface PricedStudy extends ReadyStudy {
  /** On one core. */
  seconds: { quick: number; full: number };
}

export function pricedStudies(): PricedStudy[] {
  const price = (link: string) => readStudy(link).estimatedSeconds;
  return readyStudies().map((study) => ({
    ...study,
    seconds: { quick: price(study.quick), full: price(study.full) },
  }));
}
