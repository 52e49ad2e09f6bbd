// Adds to dist/ what is derived from the finished page: embed.js, the licence notices, and the
// parts of a saved file.

import { createHash } from "node:crypto";
import { join } from "node:path";
import { build } from "vite";
import { inRoot } from "../setup/machine.js";
import { chunkScript } from "./classic-chunks.js";
import { notices } from "./notices.js";
import { savedParts } from "./saved-parts.js";

/** Plotly is larger than all the rest together, and the canvas view stands in for it. */
const NOT_SAVED = /node_modules\/plotly/;

export function courseFiles() {
  const root = inRoot("www");
  return {
    name: "course-files",
    apply: (config, { command }) => command === "build" && config.root === root,
    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
        emit("embed.js", await scriptOf(root, join(root, "src/embed/element.ts")));

        const licences = notices([...this.getModuleIds()]);
        emit("LICENCES.txt", licences);

        const page = bundle["index.html"];
        const files = Object.values(bundle);
        const sheets = files.filter(({ fileName }) => fileName.endsWith(".css"));
        const chunks = files.filter(({ moduleIds }) =>
          moduleIds?.every((id) => !NOT_SAVED.test(id)),
        );
        // As on a site, the page's own styles come first, and its entry starts once all is there.
        const isLinked = ({ fileName }) => Number(page.source.includes(fileName));
        const parts = savedParts({
          styles: sheets.toSorted((a, b) => isLinked(b) - isLinked(a)).map(({ source }) => source),
          scripts: chunks.toSorted((a, b) => isLinked(a) - isLinked(b)).map(({ code }) => code),
          licences,
        });
        const hash = createHash("sha256").update(parts).digest("hex").slice(0, 8);
        const name = `assets/saved-parts-${hash}.js`;
        emit(name, chunkScript(name, `exports.html=${JSON.stringify(parts)}`));
        const pointer = `  <meta name="paretoscope-parts" content="${name}" />\n  </head>`;
        page.source = page.source.replace("</head>", pointer);
      },
    },
  };
}

/** One classic script that needs nothing else. */
async function scriptOf(root, entry) {
  const lib = { entry, name: "paretoscope_embed", formats: ["iife"] };
  const options = { root, configFile: false, logLevel: "warn", build: { write: false, lib } };
  const [{ output }] = await build(options);
  return output[0].code;
}
