// Chooses, and if need be installs, a Rust compiler that can target WebAssembly.

import { join } from "node:path";
import { aptInstall } from "./apt.js";
import { Stop } from "./machine.js";

export const TARGET = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];
const RUSTUP_LIMIT_MS = 60_000;

/** Returns `{ name, cargo, args, env }`: the cargo to call, and what to add to the call. */
export function chooseCompiler(machine) {
  if (machine.ask("cargo", ["--version"]) === undefined) {
    throw new Stop("Rust is missing. Install it from https://rustup.rs, then try again.");
  }
  const compiler =
    activeToolchain(machine) ??
    debianCompiler(machine) ??
    addRustupTarget(machine) ??
    installDebianCompiler(machine);
  if (compiler) return compiler;
  throw new Stop(
    `Rust's ${TARGET} target is missing. With rustup (https://rustup.rs), run this, ` +
      `then try again:\n  rustup target add ${TARGET}`,
  );
}

function activeToolchain(machine) {
  const libraries = machine.ask("rustc", ["--print", "target-libdir", "--target", TARGET]);
  if (!libraries || !machine.exists(libraries)) return undefined;
  return { name: "the active toolchain", cargo: "cargo", args: [], env: {} };
}

/** Debian ships no standard library for the target, so cargo builds one from source. */
function debianCompiler(machine) {
  const files = machine.ask("dpkg", ["-L", ...DEBIAN_PACKAGES])?.split("\n") ?? [];
  const [rustc, cargo] = ["rustc", "cargo"].map((name) =>
    files.find((file) => file.endsWith(`/bin/${name}`) && !file.includes("/share/")),
  );
  if (!rustc || !cargo) return undefined;

  const env = { RUSTC: rustc, RUSTC_BOOTSTRAP: "1" };
  const hostLibraries = machine.ask("rustc", ["--print", "target-libdir"]);
  const linker = hostLibraries && join(hostLibraries, "..", "bin", "rust-lld");
  if (linker && machine.exists(linker)) env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER = linker;
  return { name: "Debian's compiler", cargo, args: ["-Zbuild-std=std,panic_abort"], env };
}

function addRustupTarget(machine) {
  if (machine.ask("rustup", ["--version"]) === undefined) return undefined;
  machine.say(`Adding the ${TARGET} target with rustup`);
  machine.attempt("rustup", ["target", "add", TARGET], { timeout: RUSTUP_LIMIT_MS });
  return activeToolchain(machine);
}

function installDebianCompiler(machine) {
  if (!machine.isDebian) return undefined;
  aptInstall(machine, DEBIAN_PACKAGES);
  return debianCompiler(machine);
}
