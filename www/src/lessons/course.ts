// The built-in lessons. A file's number gives its place, and the rest of its name is its id.

import type { Lesson } from "./lesson";

const files = import.meta.glob<Lesson>("./course/*.json", { eager: true, import: "default" });

export const COURSE: ReadonlyMap<string, Lesson> = new Map(
  Object.entries(files).map(([path, lesson]) => [path.replace(/^.*\/\d+-|\.json$/g, ""), lesson]),
);
