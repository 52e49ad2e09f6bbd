import { buildEngine } from "./engine.js";
import { installPackages, packageStep } from "./packages.js";

/** Goes from a fresh clone to `dist/`. */
export function buildPage() {
  installPackages();
  compilePage();
}

/** The same, where the npm packages are known to be there. */
export function compilePage() {
  buildEngine();
  packageStep("Building the page into dist/", "vite", ["build"]);
}
