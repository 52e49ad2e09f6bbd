// A worker's side of the engine. The module arrives compiled: importing core.ts here would put
// a second copy of it in the bundle.

import { expose } from "comlink";
import { initSync, newSeed } from "./pkg/paretoscope";

const engine = {
  init(module: WebAssembly.Module): void {
    initSync({ module });
  },
  newSeed,
};

export type Engine = typeof engine;

expose(engine);
