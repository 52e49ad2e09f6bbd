// Makes the page's chunks classic scripts. Module scripts, `import()` and anything marked
// `crossorigin` are refused under file:// and in a sandboxed frame.

import { minifySync } from "vite";
import { runChunks } from "./loader.js";

/** What the bundler makes of `import()`. */
const IMPORT = /Promise\.resolve\(\)\.then\(\(\) ?=> ?require\("\.\/([\w.-]+\.js)"\)\)/g;

/** A script that hands the loader a chunk. `code` is CommonJS. */
export function chunkScript(file, code) {
  // The brackets have a browser compile it as it arrives, off the main thread.
  const chunk = `(function(exports,require){"use strict";${code}\n})`;
  return `(window.paretoscope_chunks??={})[${JSON.stringify(file)}]=${chunk};`;
}

/** The chunk `file`, and the chunks and styles that it cannot start without. */
export function filesFor(file, bundle) {
  const { imports, viteMetadata } = bundle[file];
  const others = imports.flatMap((other) => filesFor(other, bundle));
  return [...new Set([file, ...others, ...viteMetadata.importedCss])];
}

export function classicChunks() {
  return {
    name: "classic-chunks",
    apply: "build",
    config: () => ({
      css: { postcss: { plugins: [onlyWoff2] } },
      build: {
        modulePreload: false,
        // A sandboxed frame could not fetch fonts.
        assetsInlineLimit: () => true,
        rolldownOptions: {
          output: { format: "cjs" },
          transform: { define: { "import.meta": "{}" } },
        },
      },
    }),
    // These are added after the files are named.
    augmentChunkHash: () => `${runChunks}${chunkScript}`,
    transformIndexHtml: {
      order: "post",
      handler: (html) =>
        html
          .replaceAll('<script type="module" crossorigin', "<script defer")
          .replaceAll('<link rel="stylesheet" crossorigin', '<link rel="stylesheet"'),
    },
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const chunks = Object.values(bundle).filter(({ type }) => type === "chunk");
        const entry = chunks.find(({ isEntry }) => isEntry);
        const present = filesFor(entry.fileName, bundle);
        function load(_, name) {
          const files = filesFor(`assets/${name}`, bundle);
          const missing = files.filter((file, i) => i === 0 || !present.includes(file));
          return `paretoscope_load(${JSON.stringify(missing)})`;
        }
        for (const chunk of chunks) {
          const code = chunk.code.replace(IMPORT, load);
          const missed = chunk.dynamicImports.find((file) => !code.includes(`["${file}"`));
          if (missed) throw new Error(`${chunk.fileName} imports ${missed} in an unknown way.`);
          chunk.code = chunkScript(chunk.fileName, code);
        }

        const start = minifySync("loader.js", `(${runChunks})("${entry.fileName}")`).code;
        const scripts = present.filter((file) => file.endsWith(".js"));
        entry.code = scripts.map((file) => bundle[file].code).join("") + start;
        for (const file of scripts.slice(1)) delete bundle[file];
      },
    },
  };
}

/** Drops a font's older formats: every browser that runs the engine reads WOFF2. */
const onlyWoff2 = {
  postcssPlugin: "only-woff2",
  Once(sheet, { list }) {
    sheet.walkDecls("src", (declaration) => {
      const woff2 = list.comma(declaration.value).find((source) => source.includes("woff2"));
      if (woff2) declaration.value = woff2;
    });
  },
};
