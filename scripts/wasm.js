// `npm run wasm`: writes the WebAssembly module and its bindings, and leaves the page alone.

import { buildEngine } from "./setup/engine.js";
import { main } from "./setup/machine.js";

await main(buildEngine);
