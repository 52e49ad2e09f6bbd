import { Stop } from "./machine.js";

/** Installs Debian packages as root. Anyone else is given the command to run. */
export function aptInstall(machine, packages) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  const names = packages.join(", ");
  if (!machine.isRoot) {
    throw new Stop(
      `Missing: ${names}. Run this, then try again:\n` +
        `  sudo apt-get update && sudo apt-get ${install.join(" ")}`,
    );
  }
  machine.say(`Installing ${names} with apt-get`);
  const options = { env: { DEBIAN_FRONTEND: "noninteractive" } };
  // One unreachable source fails the update, yet the packages may well come from another.
  machine.attempt("apt-get", ["update"], options);
  if (!machine.attempt("apt-get", install, options)) {
    throw new Stop(`apt-get could not install ${names}.`);
  }
}
