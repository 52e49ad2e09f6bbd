// Adds to dist/ what is derived from the finished page: embed.js, the licence notices, and the
// parts of a saved file.

import { join } from "node:path";
import { inRoot } from "../setup/machine.js";
import { assetName, bundle } from "./lazy-scripts.js";
import { notices } from "./notices.js";
import { savedParts } from "./saved-parts.js";

/** Larger than all the rest together, and the canvas view stands in for it. */
const NOT_SAVED = ["plotly"];

/** `lazy` and `wasm` are the `api` of the plugins that build those. */
export function courseFiles(lazy, wasm) {
  const root = inRoot("www");
  return {
    name: "course-files",
    apply: (config, { command }) => command === "build" && config.root === root,
    generateBundle: {
      order: "post",
      async handler(_, files) {
        const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
        const element = await bundle(root, join(root, "src/embed/element.ts"), "paretoscope_embed");
        emit("embed.js", element.code);

        const entry = Object.values(files).find((file) => file.isEntry);
        const licences = notices([entry, ...lazy.values()].flatMap(({ moduleIds }) => moduleIds));
        emit("LICENCES.txt", licences);

        const page = files["index.html"];
        const [, sheet] = page.source.match(/rel="stylesheet" href="\.\/(.+?)"/);
        const held = [...lazy].filter(([name]) => !NOT_SAVED.includes(name)).map(([, it]) => it);
        const parts = savedParts({
          styles: [files[sheet].source, ...held.flatMap(({ css }) => css ?? [])],
          scripts: [...held, entry].map(({ code }) => code),
          licences,
          engine: wasm.text,
        });
        const name = assetName("saved-parts", "js", parts);
        emit(name, parts);
        const pointer = `  <meta name="paretoscope-parts" content="${name}" />\n  </head>`;
        page.source = page.source.replace("</head>", pointer);
      },
    },
  };
}
