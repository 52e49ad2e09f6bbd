// The parts of the site. To add one, list it here and among the words of the `page` key.

import type { ComponentType } from "preact";
import { ExportButton } from "../export/ExportDialog";
import { Lessons } from "../lessons/Lessons";
import type { Comparison } from "../state/comparison";
import { ExportStudy } from "../studies/Export";
import { Studies } from "../studies/Studies";
import { ExplorerPage } from "./ExplorerPage";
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

export const PAGES: readonly [Page, ...Page[]] = [
  {
    id: "playground",
    name: "Playground",
    Body: Playground,
    Actions: ExportButton,
    title: ({ setup }) => setup.value.problem.label,
  },
  { id: "studies", name: "Studies", Body: Studies, Actions: ExportStudy },
  { id: "lessons", name: "Lessons", Body: Lessons },
  { id: "explorer", name: "Explorer", Body: ExplorerPage },
];

export function pageOf(comparison: Comparison): Page {
  return PAGES.find(({ id }) => id === comparison.option("page")) ?? PAGES[0];
}
