// The parts of the site. To add one, list it here and among the words of the `page` key.

import type { ComponentType } from "preact";
import { onDemand } from "../controls/onDemand";
import { loadWhole } from "../engine/core";
import { ExportButton } from "../export/ExportButton";
import type { Comparison } from "../state/comparison";
import { Playground } from "./Playground";

export interface Page {
  /** Its value of the `page` key. */
  id: string;
  name: string;
  Body: ComponentType<{ comparison: Comparison }>;
  /** Its own buttons in the header. */
  Actions?: ComponentType<{ comparison: Comparison }>;
  /** For the tab, if its name says too little. */
  title?: (comparison: Comparison) => string;
}

/** For code that calls the whole core. */
async function withWholeCore<Exports>(code: Promise<Exports>): Promise<Exports> {
  return (await Promise.all([code, loadWhole()]))[0];
}

const studies = onDemand(() => withWholeCore(import("../studies")));
const lessons = onDemand(() => import("../lessons/Lessons"));
const explorer = onDemand(() => withWholeCore(import("./ExplorerPage")));

export const PAGES: readonly [Page, ...Page[]] = [
  {
    id: "playground",
    name: "Playground",
    Body: Playground,
    Actions: ExportButton,
    title: ({ setup }) => setup.value.problem.label,
  },
  {
    id: "studies",
    name: "Studies",
    Body: studies("Studies"),
    Actions: studies("ExportStudy", { isQuiet: true }),
  },
  {
    id: "lessons",
    name: "Lessons",
    Body: lessons("Lessons"),
  },
  { id: "explorer", name: "Explorer", Body: explorer("ExplorerPage") },
];

export function pageOf(comparison: Comparison): Page {
  return PAGES.find(({ id }) => id === comparison.option("page")) ?? PAGES[0];
}
