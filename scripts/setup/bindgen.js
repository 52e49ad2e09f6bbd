// The wasm-bindgen command, whose version must equal that of the crate in Cargo.lock.

import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { inRoot, machine, step } from "./machine.js";

/** Returns `{ command, version }`, compiling the command into the user's cache if need be. */
export function installBindgen() {
  const lock = readFileSync(inRoot("Cargo.lock"), "utf8");
  const [, version] = lock.match(/name = "wasm-bindgen"\s+version = "(.+)"/);
  const root = join(cacheFolder(), `wasm-bindgen-${version}`);
  const cached = join(root, "bin", "wasm-bindgen");

  const fits = (command) => machine.ask(command, ["--version"])?.split(" ")[1] === version;
  const command = [cached, "wasm-bindgen"].find(fits);
  if (command) return { command, version };

  // Unoptimised, because compiling it takes far longer than running it ever will.
  const options = ["--bin", "wasm-bindgen", "--debug", "--force", "--root", root];
  step(`Installing wasm-bindgen ${version} into ${root} (once, about two minutes)`, "cargo", [
    "install",
    `wasm-bindgen-cli@${version}`,
    ...options,
  ]);
  return { command: cached, version };
}

function cacheFolder() {
  const { PARETOSCOPE_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = machine.env;
  const usual = { darwin: join(homedir(), "Library", "Caches"), win32: LOCALAPPDATA };
  const caches = XDG_CACHE_HOME || usual[machine.platform] || join(homedir(), ".cache");
  return PARETOSCOPE_CACHE || join(caches, "paretoscope");
}
