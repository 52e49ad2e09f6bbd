// Compiles the WebAssembly module once, for the page and for all of its workers.

import { type Remote, wrap } from "comlink";
import { XzReadableStream } from "xz-decompress";
import init from "./pkg/paretoscope";
import packed from "./pkg/paretoscope_bg.wasm?packed";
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
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const unpacked = new XzReadableStream(new Blob([bytes]).stream());
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  await init({ module_or_path: module });
  return module;
}

export interface Thread {
  /** Runs `work` once the worker is ready. Rejects if it throws or the thread ends first. */
  call<T>(work: (engine: Remote<Engine>) => Promise<T>): Promise<T>;
  /** Ends it at once, whatever it is doing. */
  stop(): void;
}

/** Starts a worker with its own instance of the module. */
export function startThread(onCrash?: (message: string) => void): Thread {
  let worker: Worker | undefined;
  let ended: Error | undefined;
  const waiting = new Set<(error: Error) => void>();

  function end(reason: string): void {
    ended ??= new Error(reason);
    worker?.terminate();
    for (const reject of waiting) reject(ended);
  }

  function crash(message: string): void {
    if (ended) return;
    end(message);
    onCrash?.(message);
  }

  const ready = loadCore().then(async (module) => {
    if (ended) throw ended;
    worker = new EngineWorker();
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      crash(event.message || "The browser refused to start a worker.");
    });
    const engine = wrap<Engine>(worker);
    await engine.init(module);
    return { engine };
  });
  ready.catch((error) => crash(messageOf(error)));

  return {
    call: (work) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        waiting.add(reject);
        ready
          .then(({ engine }) => work(engine))
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    stop: () => end("The worker was stopped."),
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
