// Everything that a comparison can be saved as.

import { counted } from "../format";
import { type Figure, figurePng, figureSvg } from "../plots";
import { groupsOf, sceneOf } from "../stage/scenes";
import { hypervolumeText } from "../stage/wording";
import { sharedLink } from "../state/address";
import { catalogue } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import type { Track } from "../state/track";
import { historyCsv, type NamedRun, plainFronts, solutionsCsv } from "./tables";

export interface Format {
  name: string;
  help: string;
  /** Ends the file's name. */
  suffix: string;
  type: string;
  /** Whether it can be limited to some of the runs. */
  isPerRun: boolean;
  /** Whether it holds only what the link computes, and no imported set. */
  isOfLink?: boolean;
  /** Undefined if there is nothing to save yet. */
  write(comparison: Comparison, tracks: readonly Track[]): string | Promise<Blob> | undefined;
}

/** Imported sets that are shown alone come from no link. */
function linkOf(comparison: Comparison): string | undefined {
  return comparison.session.value.link && sharedLink(comparison);
}

function named(tracks: readonly Track[]): NamedRun[] {
  return tracks.map(({ index, setup, frames }) => ({
    number: index + 1,
    name: setup.label,
    frames: frames.value,
  }));
}

function figureOf(comparison: Comparison, tracks: readonly Track[]): Figure {
  const { problem, seed } = comparison.setup.value;
  const count = counted(comparison.playback.evaluations.value, "evaluation");
  const groups = groupsOf(comparison).map((group) => group.filter((t) => tracks.includes(t)));
  const link = linkOf(comparison);
  const note = ({ index }: Track) => hypervolumeText(comparison.frameOf(index)?.scores);
  return {
    title: link ? `${problem.label}, ${count}, seed ${seed}` : problem.label,
    link: link ?? "",
    view: comparison.view,
    panels: groups
      .filter((group) => group.length > 0)
      .map((group) => ({
        title: group.map(({ setup }) => setup.label).join(", "),
        note: `HV ${group.map(note).join(", ")}`,
        scene: { ...sceneOf(comparison, group), hovered: undefined },
      })),
  };
}

export const FORMATS: readonly [Format, ...Format[]] = [
  {
    name: "Solutions (CSV)",
    help: "The final objectives and variables, with a header, for a spreadsheet or a data frame.",
    suffix: "solutions.csv",
    type: "text/csv",
    isPerRun: true,
    write: (comparison, tracks) =>
      solutionsCsv(comparison.setup.value.problem, named(tracks), linkOf(comparison)),
  },
  {
    name: "Fronts (plain text)",
    help: "Final feasible objectives only. moocore reads several runs from one file; jMetal reads one.",
    suffix: "fronts.txt",
    type: "text/plain",
    isPerRun: true,
    write: (comparison, tracks) =>
      plainFronts(comparison.setup.value.problem, named(tracks), linkOf(comparison)),
  },
  {
    name: "Indicator history (CSV)",
    help: "Every indicator at every recorded frame.",
    suffix: "history.csv",
    type: "text/csv",
    isPerRun: true,
    write: (comparison, tracks) =>
      historyCsv(catalogue().indicators, named(tracks), linkOf(comparison)),
  },
  {
    name: "Report (JSON)",
    help: "What “paretoscope run --json” prints for this link. Imported files play no part in it.",
    suffix: "report.json",
    type: "application/json",
    isPerRun: false,
    isOfLink: true,
    write: ({ session }) =>
      session.value.report.value && JSON.stringify(session.value.report.value),
  },
  {
    name: "Figure (PNG)",
    help: "The plots as they are now, on white, for a slide.",
    suffix: "figure.png",
    type: "image/png",
    isPerRun: true,
    write: (comparison, tracks) => figurePng(figureOf(comparison, tracks)),
  },
  {
    name: "Figure (SVG)",
    help: "The plots as they are now, as vectors, for a paper.",
    suffix: "figure.svg",
    type: "image/svg+xml",
    isPerRun: true,
    write: (comparison, tracks) => figureSvg(figureOf(comparison, tracks)),
  },
];
