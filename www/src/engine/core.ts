// Compiles the WebAssembly module once, for the page and for all of its workers. It comes in two
// parts (scripts/setup/parts.js), and the second is fetched only when something needs it.

import { type Remote, wrap } from "comlink";
import { XzReadableStream } from "xz-decompress";
import { nextTask } from "../nextTask";
import { lackingFronts, packed } from "./pkg/first";
import init from "./pkg/paretoscope";
import type { Engine } from "./worker";
import EngineWorker from "./worker?worker&inline";

/** How long unpacking holds the main thread at a time. */
const SLICE_MILLISECONDS = 15;

export type Core = () => Promise<WebAssembly.Module>;

/**
 * All but studies, reading files, the explorer and the stored fronts. Once this resolves, the page
 * may call the bindings in pkg/paretoscope.
 */
export const loadCore: Core = once(async () => compile(await unpack(packed), init));

/** Once this resolves, the page may call the bindings in pkg/whole. */
export const loadWhole: Core = once(async () => {
  const rest = await import("./rest");
  const [bytes, missing] = await Promise.all([unpack(packed), unpack(rest.packed)]);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (bytes[i] ?? 0) | (missing[i] ?? 0);
  return compile(bytes, rest.init);
});

/** The least that runs and scores a problem. */
export function coreFor(problem: string): Core {
  return lackingFronts.includes(problem) ? loadWhole : loadCore;
}

/** After a failure, a new call tries again. */
function once(load: Core): Core {
  let loading: ReturnType<Core> | undefined;
  return () => {
    loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

async function unpack(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  // Decoded here, since a content security policy may forbid fetching a data URL.
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const reader = new XzReadableStream(new Blob([bytes]).stream()).getReader();
  const parts: BlobPart[] = [];
  let restedAt = performance.now();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value.slice());
    if (performance.now() - restedAt < SLICE_MILLISECONDS) continue;
    await nextTask();
    restedAt = performance.now();
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

async function compile(bytes: BufferSource, bind: typeof init): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(bytes);
  await bind({ module_or_path: module });
  return module;
}

export interface Thread {
  /** Runs `work` once the worker is ready. Rejects if it throws or the thread ends first. */
  call<T>(work: (engine: Remote<Engine>) => Promise<T>): Promise<T>;
  /** Ends it at once, whatever it is doing. */
  stop(): void;
}

/** Starts a worker with its own instance of the module. */
export function startThread(core: Core, onCrash?: (message: string) => void): Thread {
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

  const ready = core().then(async (module) => {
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
