// Builds each NAME.lazy.ts(x) as a classic script of its own, for `loadLazy` in www/src/lazy.ts.
// `import()` cannot do this job: it is refused under file:// and in a sandboxed frame.

import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "vite";

const SUFFIX = /\.lazy\.tsx?$/;

export function lazyScripts() {
  const assets = [];
  /** By name: `{ code, css, moduleIds }`. Other plugins read it as this one's `api`. */
  const built = new Map();

  /** Schedules a file for output. */
  function addAsset(name, extension, source) {
    const fileName = assetName(name, extension, source);
    assets.push({ type: "asset", fileName, source });
    return fileName;
  }

  return {
    name: "lazy-scripts",
    apply: "build",
    api: built,
    async config({ root }) {
      const index = {};
      for (const [name, entry] of findEntries(join(root, "src"))) {
        const global = `paretoscope_${name.replace(/\W/g, "_")}`;
        built.set(name, await bundle(root, entry, global));
        const { code, css } = built.get(name);
        const script = addAsset(name, "js", code);
        index[name] = { global, script, style: css && addAsset(name, "css", css) };
      }
      return { define: { LAZY_SCRIPTS: JSON.stringify(index) } };
    },
    generateBundle() {
      for (const asset of assets) this.emitFile(asset);
    },
  };
}

/** A path in dist/ that changes with the file's contents. */
export function assetName(name, extension, source) {
  const hash = createHash("sha256").update(source).digest("hex").slice(0, 8);
  return `assets/${name}-${hash}.${extension}`;
}

function findEntries(folder) {
  const entries = new Map();
  for (const file of readdirSync(folder, { recursive: true }).sort()) {
    if (!SUFFIX.test(file)) continue;
    const name = basename(file).replace(SUFFIX, "");
    if (entries.has(name)) {
      throw new Error(`Two lazy scripts are named "${name}": ${entries.get(name)} and ${file}`);
    }
    entries.set(name, join(folder, file));
  }
  return entries;
}

/** One classic script. Library mode inlines fonts, which a sandboxed frame could not fetch. */
export async function bundle(root, entry, global) {
  const [{ output }] = await build({
    root,
    configFile: false,
    logLevel: "warn",
    define: { "process.env.NODE_ENV": '"production"' },
    css: { postcss: { plugins: [onlyWoff2] } },
    build: {
      write: false,
      lib: { entry, name: global, formats: ["iife"], fileName: "lazy" },
      rolldownOptions: { output: { exports: "named" } },
    },
  });
  const { code, moduleIds } = output.find(({ type }) => type === "chunk");
  return {
    code,
    moduleIds,
    css: output.find(({ fileName }) => fileName.endsWith(".css"))?.source,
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
