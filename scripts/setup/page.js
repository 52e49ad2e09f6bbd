import { buildEngine } from "./engine.js";
import { installPackages, packageStep } from "./packages.js";

/** Goes from a fresh clone to `dist/`. */
export function buildPage() {
  installPackages();
  buildEngine();
  packageStep("Building the page into dist/", "vite", ["build"]);
}
