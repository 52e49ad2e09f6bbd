// Compiles the WebAssembly module once, for the page and for all of its workers.

import { type Remote, wrap } from "comlink";
import init from "./pkg/paretoscope";
import dataUrl from "./pkg/paretoscope_bg.wasm?url&inline";
import type { Engine } from "./worker";
import EngineWorker from "./worker?worker&inline";

let loading: Promise<WebAssembly.Module> | undefined;

/** Once this resolves, the page may call the bindings. */
export function loadCore(): Promise<WebAssembly.Module> {
  loading ??= compile();
  return loading;
}

async function compile(): Promise<WebAssembly.Module> {
  // Decoded here, since a content security policy may forbid fetching a data URL.
  const text = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const module = await WebAssembly.compile(bytes);
  await init({ module_or_path: module });
  return module;
}

/** Starts a worker with its own instance of the module. */
export async function startWorker(): Promise<{ engine: Remote<Engine>; stop: () => void }> {
  const module = await loadCore();
  const worker = new EngineWorker();
  const engine = wrap<Engine>(worker);
  await engine.init(module);
  return { engine, stop: () => worker.terminate() };
}
