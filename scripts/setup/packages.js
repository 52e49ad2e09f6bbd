// The npm packages: installing them, and running the tools among them.

import { readFileSync } from "node:fs";
import { inRoot, step } from "./machine.js";
import { whenChanged } from "./stamp.js";

export function installPackages() {
  const lock = readFileSync(inRoot("package-lock.json"));
  whenChanged(inRoot("node_modules", ".stamp"), [lock, process.platform, process.arch], () => {
    // On Windows npm is a batch file, which only a shell can start.
    const command = "npm ci --include=dev --no-audit --no-fund --no-dry-run";
    step("Installing the npm packages", command, [], { shell: true });
  });
}

/** Runs the first command that an installed package provides. */
export function packageStep(title, name, args) {
  const { bin } = JSON.parse(readFileSync(inRoot("node_modules", name, "package.json"), "utf8"));
  step(title, process.execPath, [inRoot("node_modules", name, Object.values(bin)[0]), ...args]);
}
