// Compiles the crate to WebAssembly and writes its JavaScript bindings for the page.

import { readFileSync } from "node:fs";
import { installBindgen } from "./bindgen.js";
import { chooseCompiler, TARGET } from "./compiler.js";
import { inRoot, inTarget, machine, Stop, step } from "./machine.js";
import { packEngine } from "./parts.js";
import { whenChanged } from "./stamp.js";

/** The values of PARETOSCOPE_WASM, with cargo's profile and output folder for each. */
const VARIANTS = new Map([
  ["release", { profile: "release", folder: "release" }],
  ["quick", { profile: "dev", folder: "debug" }],
]);

/** More unrolling and inlining would make the module larger, and no faster. */
const RUSTFLAGS = [
  "-C target-feature=+simd128",
  "-C llvm-args=-unroll-runtime=false",
  "-C llvm-args=-unroll-allow-partial=false",
  "-C llvm-args=-inline-threshold=120",
].join(" ");

export function buildEngine() {
  const name = machine.env.PARETOSCOPE_WASM || "release";
  const wasm = compile(name);
  const { command, version } = installBindgen();
  const pkg = inRoot("www", "src", "engine", "pkg");
  // With no default path, the bindings do not pull a second copy of the module into the bundle.
  const args = ["--target", "web", "--omit-default-module-path"];
  if (name === "release") args.push("--remove-name-section", "--remove-producers-section");
  const wrote = whenChanged(`${pkg}/.stamp`, [readFileSync(wasm), version, ...args], () =>
    step("Writing the JavaScript bindings", command, [...args, "--out-dir", pkg, wasm]),
  );
  if (!wrote) machine.say("The JavaScript bindings are up to date");
  packEngine(pkg);
}

function compile(name) {
  const variant = VARIANTS.get(name);
  if (!variant) {
    throw new Stop(`PARETOSCOPE_WASM is "${name}"; allowed: ${[...VARIANTS.keys()].join(", ")}.`);
  }
  const compiler = chooseCompiler(machine);
  // Apart from native builds, which may use another compiler and would evict this one's work.
  const folder = inTarget(`wasm-${variant.profile}`);
  const args = [
    ...["rustc", "--lib", "--crate-type", "cdylib", "--no-default-features", "--features", "wasm"],
    ...["--profile", variant.profile, "--target", TARGET, "--target-dir", folder],
    ...compiler.args,
  ];
  step(`Compiling to WebAssembly (${name}) with ${compiler.name}`, compiler.cargo, args, {
    env: { ...compiler.env, RUSTFLAGS },
  });
  return `${folder}/${TARGET}/${variant.folder}/paretoscope.wasm`;
}
