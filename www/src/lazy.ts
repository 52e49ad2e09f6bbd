// Loads heavy code when it is first needed. The build turns each NAME.lazy.ts(x) into a classic
// script with its own copy of whatever it imports, so it shares no state with the page.

/** Written by scripts/vite/lazy-scripts.js. */
declare const LAZY_SCRIPTS: Record<string, { global: string; script: string; style?: string }>;

const requests = new Map<string, Promise<void>>();

/**
 * The exports of `NAME.lazy.ts`, once its styles are in place. After a failure, a new call tries
 * again.
 *
 * @example
 * const { typeset } = await loadLazy<typeof import("./formula.lazy")>("formula");
 */
export async function loadLazy<Exports>(name: string): Promise<Exports> {
  const files = LAZY_SCRIPTS[name];
  if (!files) throw new Error(`This build has no ${name}.lazy.ts.`);
  const { global, script, style } = files;
  // A saved file has run the scripts that it holds, and can fetch no others.
  if (!document.querySelector("[data-saved]")) {
    await Promise.all([
      request(script, "script", { src: script }),
      style && request(style, "link", { rel: "stylesheet", href: style }),
    ]);
  } else if (!Reflect.has(window, global)) throw new Error(`A saved file does not hold ${name}.`);
  const exports: Exports | undefined = Reflect.get(window, global);
  if (!exports) throw new Error(`${script} was loaded but failed to start.`);
  return exports;
}

/** Adds a script or style sheet to the page, once. */
export function request(file: string, tag: "script" | "link", properties: object): Promise<void> {
  const loaded =
    requests.get(file) ??
    new Promise<void>((resolve, reject) => {
      const element = Object.assign(document.createElement(tag), properties);
      element.addEventListener("load", () => resolve());
      element.addEventListener("error", () => {
        element.remove();
        requests.delete(file);
        reject(new Error(`Could not load ${file}. Check the connection, then try again.`));
      });
      document.head.append(element);
    });
  requests.set(file, loaded);
  return loaded;
}
