// One build that runs from any folder of a site, from disk and in a sandboxed frame.

import { defineConfig } from "vite";
import { inRoot } from "./scripts/setup/machine.js";
import { classicEntry } from "./scripts/vite/classic-entry.js";
import { courseFiles } from "./scripts/vite/course-files.js";
import { lazyScripts } from "./scripts/vite/lazy-scripts.js";
import { packedWasm } from "./scripts/vite/packed-wasm.js";

const [lazy, wasm] = [lazyScripts(), packedWasm()];

export default defineConfig({
  root: inRoot("www"),
  base: "./",
  plugins: [classicEntry(), lazy, wasm, courseFiles(lazy.api, wasm.api)],
  worker: { format: "iife" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    modulePreload: false,
    // Otherwise a classic script would inject its styles inline.
    cssCodeSplit: false,
    // In kB. The entry carries the WebAssembly module.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { output: { format: "iife" } },
  },
});
