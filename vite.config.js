// One build that runs from any folder of a site, from disk and in a sandboxed frame.

import { defineConfig } from "vite";
import { inRoot } from "./scripts/setup/machine.js";
import { classicChunks } from "./scripts/vite/classic-chunks.js";
import { courseFiles } from "./scripts/vite/course-files.js";

export default defineConfig({
  root: inRoot("www"),
  base: "./",
  plugins: [classicChunks(), courseFiles()],
  worker: { format: "iife" },
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    // In kB. The entry carries the WebAssembly module.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
