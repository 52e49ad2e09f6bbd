// Pages that embed figures, and the files that the page saves.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { PATIENCE_MS } from "./browsers.js";
import { serve } from "./server.js";

/** Serves dist/ from an origin of its own until the test ends, and returns its address. */
export async function otherOrigin(options) {
  const server = await serve(options);
  onTestFinished(server.close);
  return server.url;
}

/** Options for `open` that serve notes with `body`. Each element's events collect in its `heard`. */
export function notes(home, body) {
  const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}
    <script>
      for (const figure of document.querySelectorAll("pareto-scope")) {
        figure.heard = [];
        for (const type of ["ready", "progress", "done", "error"]) {
          figure.addEventListener(type, ({ detail }) => figure.heard.push(detail));
        }
      }
    </script>
    <script src="${home}embed.js"></script>`;
  return { pages: { "index.html": html } };
}

export function heard(page, type, index = 0) {
  return page.evaluate(
    ([type, index]) =>
      document.querySelectorAll("pareto-scope")[index].heard.filter((news) => news.type === type),
    [type, index],
  );
}

/** Waits for a figure's report number `nth`, counting from 0. */
export async function reportOf(page, index = 0, nth = 0) {
  const take = async () => (await heard(page, "done", index))[nth]?.report;
  return vi.waitUntil(take, { timeout: 2 * PATIENCE_MS, interval: 200 });
}

/** Clicks, and saves the download as `name` in a new folder, which it returns. */
export async function downloadBy(page, control, name) {
  const folder = mkdtempSync(join(tmpdir(), "paretoscope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  await download.saveAs(join(folder, name));
  return folder;
}
