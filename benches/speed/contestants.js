// Everything that is timed. A contestant takes a piece of work and answers `{ seconds, values }`,
// having timed itself, so that starting it and talking to it count for nothing.

import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { buildEngine } from "../../scripts/setup/engine.js";
import { inRoot, Stop, step } from "../../scripts/setup/machine.js";
import { launchChromium } from "../../tests/browser/support/browsers.js";

export const COMMAND = inRoot("target", "release", "paretoscope");
export const WASM = inRoot("www/src/engine/pkg/paretoscope_bg.wasm");
const VENV = inRoot("target", "peers", "python");
const PYTHON = `${VENV}/bin/python`;

export function buildOurs() {
  step("Building the command", "cargo", ["build", "--release", "--locked"]);
  process.env.PARETOSCOPE_WASM = "release";
  buildEngine();
}

export function buildPeers() {
  const crate = [
    "--manifest-path",
    "benches/speed/peers/Cargo.toml",
    "--target-dir",
    "target/peers",
  ];
  step("Building the Rust peers", "cargo", ["build", "--release", "--locked", ...crate]);
  if (!existsSync(PYTHON)) step("Making a Python environment", "python3", ["-m", "venv", VENV]);
  const install = ["-m", "pip", "install", "--quiet", "-r", "benches/speed/requirements.txt"];
  step("Installing the Python peers", PYTHON, install);
}

/** A program that answers each line of JSON with another. */
function serve(command, args) {
  const env = {
    ...process.env,
    OMP_NUM_THREADS: "1",
    OPENBLAS_NUM_THREADS: "1",
    RAYON_NUM_THREADS: "1",
  };
  // Pinning OpenBLAS to an old kernel, as some machines do, would slow NumPy down.
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;
  const child = spawn(command, args, { env, cwd: inRoot(), stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    pid: child.pid,
    async ask(request) {
      child.stdin.write(`${JSON.stringify(request)}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Stop(`${command} stopped.`);
      return JSON.parse(value);
    },
    close: () => child.stdin.end(),
  };
}

export const startNative = () => serve(COMMAND, ["measure"]);
export const startRustPeers = () => serve(inRoot("target/peers/release/peers"), []);
export const startPythonPeers = () => serve(PYTHON, ["benches/speed/peers.py"]);

export async function startWasm() {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const glue = readFileSync(inRoot("www/src/engine/pkg/paretoscope.js"), "base64");
  await page.evaluate(
    async ([glue, wasm]) => {
      globalThis.core = await import(`data:text/javascript;base64,${glue}`);
      await core.default({ module_or_path: Uint8Array.from(atob(wasm), (c) => c.charCodeAt(0)) });
    },
    [glue, readFileSync(WASM, "base64")],
  );
  return {
    version: browser.version(),
    ask: async (request) =>
      JSON.parse(await page.evaluate((work) => core.measure(work), JSON.stringify(request))),
    close: () => browser.close(),
  };
}
