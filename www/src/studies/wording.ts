// What the page says about a study.

import type { StudySetup } from "../engine/pkg/paretoscope";
import { duration } from "../format";
import type { KeptStudy } from "./shelf";

/** An estimate deserves no more than two digits. */
export function roughly(seconds: number): string {
  return seconds < 90 ? `${Math.max(1, Math.round(seconds))} s` : duration(seconds);
}

/** Keeps "m = 3" on one line. */
export function unbroken(text: string): string {
  return text.replaceAll(" = ", "\u00a0=\u00a0");
}

function listed(names: string[]): string {
  const [first, second, ...rest] = new Set(names);
  if (rest.length > 1) return `${first}, ${second} and ${rest.length} more`;
  return rest.length > 0
    ? `${first}, ${second} and ${rest}`
    : [first, second ?? []].flat().join(" and ");
}

/** "NSGA-II and MOEA/D on ZDT1, ZDT2 and 3 more" */
export function nameOf({ algorithms, problems, settings }: StudySetup): string {
  const sweep = settings.keys.find(([key]) => key === "sweep")?.[1].split(":")[0];
  const who = listed(algorithms.map(({ label }) => label));
  const where = listed(problems.map(({ problem }) => problem.label));
  return `${who} on ${where}${sweep ? `, sweeping ${sweep}` : ""}`;
}

export function keptStudyOf(setup: StudySetup, finished: number): KeptStudy {
  const { identity, link, jobs: total } = setup;
  return { identity, link, name: nameOf(setup), finished, total, time: Date.now() };
}
