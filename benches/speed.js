// Measures speed: `npm run bench`, or `npm run bench -- peers floor growth page` for some parts.
// docs/performance.md explains the method. Needs Python 3 and Chromium, on Linux or macOS.

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { main, Stop } from "../scripts/setup/machine.js";
import * as contestants from "./speed/contestants.js";
import { inThePage } from "./speed/page.js";
import { againstPeers } from "./speed/peers.js";
import { againstFloor, growth } from "./speed/scaling.js";

const PARTS = new Map([
  ["peers", againstPeers],
  ["floor", againstFloor],
  ["growth", growth],
  ["page", inThePage],
]);

/** Counts f64x2.add and f64x2.mul by their encodings, to show that SIMD is really emitted. */
function simdInstructions() {
  const bytes = readFileSync(contestants.WASM, "latin1");
  return bytes.split("\xfd\xf0\x01").length + bytes.split("\xfd\xf2\x01").length - 2;
}

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
  const unknown = names.find((name) => !PARTS.has(name));
  if (unknown)
    throw new Stop(`There is no part "${unknown}". The parts: ${[...PARTS.keys()].join(", ")}.`);

  contestants.buildOurs();
  const running = {};
  try {
    if (names.includes("peers")) {
      contestants.buildPeers();
      running.rust = contestants.startRustPeers();
      running.python = contestants.startPythonPeers();
    }
    running.native = contestants.startNative();
    running.wasm = await contestants.startWasm();
    console.log(`\n${cpus()[0].model}, ${cpus().length} cores; Chromium ${running.wasm.version}`);
    console.log(`The WebAssembly has ${simdInstructions()} f64x2 additions and multiplications.`);
    for (const name of names) await PARTS.get(name)(running);
  } finally {
    await Promise.all(Object.values(running).map((contestant) => contestant.close()));
  }
});
