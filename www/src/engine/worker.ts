// A worker's side of the engine. The module arrives compiled: importing core.ts here would put
// a second copy of it in the bundle.

import { expose } from "comlink";
import * as analysis from "./analysis";
import * as host from "./host";
import { initSync } from "./pkg/paretoscope";

const engine = {
  init(module: WebAssembly.Module): void {
    initSync({ module });
  },
  ...host,
  ...analysis,
};

export type Engine = typeof engine;

expose(engine);
