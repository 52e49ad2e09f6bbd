// A worker's side of the engine. The module arrives compiled: importing core.ts here would put
// a second copy of it in the bundle.

import { expose } from "comlink";
import * as analysis from "./analysis";
import * as host from "./host";
import * as imports from "./imports";
import { initSync } from "./pkg/paretoscope";
import * as studies from "./studies";

const engine = {
  init(module: WebAssembly.Module): void {
    initSync({ module });
  },
  ...host,
  ...analysis,
  ...imports,
  ...studies,
};

export type Engine = typeof engine;

expose(engine);
