// Packs the WebAssembly module for the page, in two parts: what a first visit needs, and the rest.
// Each is xz in Base64. That is over a quarter smaller than gzip makes it, and a page opened from
// disk or e-mail gets no gzip at all.

import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inRoot, inTarget, machine, step } from "./machine.js";
import { whenChanged } from "./stamp.js";

/** The exports for studies, files, the explorer and the benchmarks. */
const DEFERRED = /study|studies|resultfile|explore|measure/i;

const TOOL = inRoot("scripts", "pack");
const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

/** Adds first.js, rest.js and whole.js to `pkg`, the folder of the bindings. */
export function packEngine(pkg) {
  const wasm = join(pkg, "paretoscope_bg.wasm");
  const inputs = [wasm, new URL(import.meta.url), ...filesIn(join(TOOL, "src"))];
  const contents = inputs.map((file) => readFileSync(file));
  const wrote = whenChanged(join(pkg, ".packed"), contents, () => pack(wasm, pkg));
  if (!wrote) machine.say("The packed module is up to date");
}

function pack(wasm, pkg) {
  const exports = WebAssembly.Module.exports(new WebAssembly.Module(readFileSync(wasm)));
  const fronts = filesIn(inRoot("src", "problems", "front", "stored"));
  const [first, rest] = ["first.xz", "rest.xz"].map((name) => inTarget("pack", name));
  step("Packing the module", "cargo", [
    ...["run", "--quiet", "--locked", "--manifest-path", join(TOOL, "Cargo.toml")],
    ...["--target-dir", inTarget("pack"), "--", wasm, first, rest],
    ...exports.flatMap(({ name }) => (DEFERRED.test(name) ? ["--export", name] : [])),
    ...fronts.flatMap((file) => ["--data", file]),
  ]);

  const ids = fronts.map((file) => basename(file, ".bin"));
  writeModule(join(pkg, "first"), { packed: readFileSync(first, "base64"), lackingFronts: ids });
  writeModule(join(pkg, "rest"), { packed: readFileSync(rest, "base64") });
  // One set of bindings holds one instance, and the page may have two.
  for (const suffix of [".js", ".d.ts"]) {
    copyFileSync(join(pkg, `paretoscope${suffix}`), join(pkg, `whole${suffix}`));
  }
}

/** Each constant is a string or a list of them. */
function writeModule(stem, constants) {
  const lines = (rest) =>
    Object.entries(constants).map(([k, v]) => `export const ${k}${rest(v)};\n`);
  writeFileSync(`${stem}.js`, lines((value) => ` = ${JSON.stringify(value)}`).join(""));
  const typeOf = (value) => (Array.isArray(value) ? ": readonly string[]" : ": string");
  writeFileSync(`${stem}.d.ts`, lines(typeOf).join(""));
}
