// npm runs this before it packs the package: for `npm pack`, and for an install from a git URL.
// It also runs it after a plain `npm install` in a checkout, where nobody asked for a build.

import { relative } from "node:path";
import { inRoot, main } from "./setup/machine.js";
import { buildPage, compilePage } from "./setup/page.js";

const { npm_command, npm_config_local_prefix = inRoot(), npm_config_ignore_scripts } = process.env;
const isOwnProject = relative(npm_config_local_prefix, inRoot()) === "";

// npm 10 runs `prepare` even when told to run no scripts.
if (npm_config_ignore_scripts !== "true") {
  // In its clone of a git dependency, npm has already installed the packages.
  if (!isOwnProject) await main(compilePage);
  else if (["pack", "publish", "run", "run-script"].includes(npm_command)) await main(buildPage);
}
