// The files that the user has brought. They stay in this tab's memory, and no link carries them.

import { batch, signal } from "@preact/signals";
import type { Extracted } from "../engine/imports";
import type { ImportOptions, Objective, Selection } from "../engine/pkg/paretoscope";
import type { Front } from "../plots";
import type { ImportedRun } from "../state/track";

/** A file, with all that was chosen about how to read it. */
export interface Reading {
  file: File;
  options: Partial<ImportOptions>;
  selection: Selection;
}

export interface Entry extends Reading {
  objectives: Objective[];
  runs: ImportedRun[];
  /** Present if it serves as the reference front, and so has no panels. */
  front: Front | undefined;
}

export type Use = "beside" | "alone" | "front";

export const entries = signal<readonly Entry[]>([]);
/** The runs that the user has unticked. */
export const hidden = signal<ReadonlySet<ImportedRun>>(new Set());
/** While files are shown without the algorithms, the one whose objectives they share. */
export const lead = signal<Entry>();
/** The reference point for files that are shown alone. */
export const point = signal<number[]>();
/** The files that the dialog is to read; empty if it is to ask for some, and undefined if closed. */
export const waiting = signal<readonly (File | Entry)[]>();

/** Why a set with objectives `own` cannot share axes with those `shown`, if it cannot. */
export function misfit(own: readonly Objective[], shown: readonly Objective[]): string | undefined {
  if (own.length !== shown.length) {
    return `It has ${own.length} objectives, but the plots have ${shown.length}.`;
  }
  const at = own.findIndex(({ maximised }, i) => maximised !== shown[i]?.maximised);
  const [mine, theirs] = [own[at], shown[at]];
  if (!mine || !theirs) return undefined;
  const [one, other] = mine.maximised ? ["maximised", "minimised"] : ["minimised", "maximised"];
  return `Its “${mine.name}” is ${one}, but “${theirs.name}” in the plots is ${other}.`;
}

export function entryOf(
  reading: Reading,
  { objectives, variableNames, runs, front }: Extracted,
): Entry {
  const { file, options, selection } = reading;
  const isConstrained = selection.constraints.length > 0;
  const labelled = runs.map(({ name, set, skipped }, i) => {
    const own = name ?? (runs.length > 1 ? `run ${i + 1}` : undefined);
    const label = own ? `${file.name}: ${own}` : file.name;
    return { label, set, skipped, variableNames, isConstrained };
  });
  // "column 31" is too long for an axis, and says less than its place among the objectives.
  const named = objectives.map((o, i) =>
    /^column \d+$/.test(o.name) ? { ...o, name: `f${i + 1}` } : o,
  );
  const imported = front && { ...front, isImported: true };
  return { file, options, selection, objectives: named, runs: labelled, front: imported };
}

/** Shows the files that fit `entry` alone, or without one returns to the algorithms. */
export function showAlone(entry: Entry | undefined): void {
  batch(() => {
    const before = lead.peek();
    if (!entry || !before || misfit(entry.objectives, before.objectives)) point.value = undefined;
    lead.value = entry;
  });
}

/** Takes the place of an earlier reading of the same file. */
export function add(entry: Entry, use: Use): void {
  batch(() => {
    const [all, before] = [entries.peek(), lead.peek()];
    const at = all.findIndex(({ file }) => file === entry.file);
    entries.value = at < 0 ? [...all, entry] : all.with(at, entry);
    const isLeadGone = before?.file === entry.file;
    if (use === "beside") showAlone(undefined);
    else if (use === "front") isLeadGone && showAlone(entries.peek().find(({ front }) => !front));
    else if (!before || isLeadGone || misfit(entry.objectives, before.objectives)) showAlone(entry);
  });
}

export function remove(entry: Entry): void {
  batch(() => {
    entries.value = entries.peek().filter((each) => each !== entry);
    hidden.value = new Set([...hidden.peek()].filter((run) => !entry.runs.includes(run)));
    if (lead.peek() === entry) showAlone(entries.peek().find(({ front }) => !front));
  });
}

export function setHidden(run: ImportedRun, isHidden: boolean): void {
  const others = [...hidden.peek()].filter((each) => each !== run);
  hidden.value = new Set(isHidden ? [...others, run] : others);
}
