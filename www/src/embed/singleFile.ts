// The whole page as one HTML file. A page on disk may not read its own files, so the build also
// offers them as a script (scripts/vite/saved-parts.js).

/** From scripts/vite/loader.js. */
declare function paretoscope_load(files: string[]): Promise<{ html: string }>;

export function isSavedFile(): boolean {
  return document.querySelector("[data-saved]") !== null;
}

/** The styles, scripts and notices, as HTML. */
async function parts(): Promise<string> {
  if (isSavedFile()) {
    return Array.from(document.querySelectorAll("[data-saved]"), (part) => part.outerHTML).join("");
  }
  const src =
    document.querySelector<HTMLMetaElement>("meta[name=paretoscope-parts]")?.content ?? "";
  return (await paretoscope_load([src])).html;
}

/** A file that opens at `address`, a `Setup.address`. */
export async function singleFile(address: string): Promise<Blob> {
  const link = Object.assign(document.createElement("meta"), {
    name: "paretoscope-link",
    content: address,
  });
  const shared = document.querySelectorAll(
    "meta[charset], meta[name=viewport], meta[name=color-scheme], title, link[rel=icon]",
  );
  const head = [...shared, link].map((element) => element.outerHTML).join("");
  const body = `<div id="app"></div>${document.querySelector("noscript")?.outerHTML ?? ""}`;
  const html = `<!doctype html><html lang="en-GB"><head>${head}</head><body>${body}${await parts()}</body></html>`;
  return new Blob([html], { type: "text/html" });
}
