// Builds the small page in plots-page/ with the real configuration.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inRoot } from "../../scripts/setup/machine.js";
import { useBrowser } from "./support/index.js";

const root = mkdtempSync(join(tmpdir(), "paretoscope-"));
const open = useBrowser("chromium");
const NAMES = ["<script>x</script>", '<a href="b">&lt;</a>', "=SUM(A1) $\\input{x}$ %{y}"];

beforeAll(() =>
  build({
    configFile: inRoot("vite.config.js"),
    root: inRoot("tests", "browser", "plots-page"),
    logLevel: "warn",
    build: { outDir: root },
  }),
);
afterAll(() => rmSync(root, { recursive: true }));

test("names that look like markup stay text in SVG and in Plotly", async () => {
  const { page, errors, foreign } = await open("", { root });
  const svg = await page.evaluate((names) => {
    const file = new DOMParser().parseFromString(window.show(names), "image/svg+xml");
    const texts = (selector) => [...file.querySelectorAll(selector)].map((e) => e.textContent);
    return {
      active: texts("script, a, parsererror"),
      about: texts("title, metadata"),
      labels: texts("text"),
    };
  }, NAMES);
  expect(svg.active).toEqual([]);
  expect(svg.about).toEqual([NAMES[0], NAMES[0]]);
  expect(svg.labels).toEqual(expect.arrayContaining(NAMES));

  const plotly = page.getByRole("figure");
  await expect.poll(() => plotly.locator(".legendtext").allTextContents()).toEqual(NAMES);
  expect(await plotly.locator("script, svg a").count()).toBe(0);
  // Axis titles are drawn in WebGL, so they are read from the scene that draws them.
  const titles = await plotly.evaluate((plot) => plot._fullLayout.scene._scene.glplot.axes.labels);
  expect(titles.map((title) => title.replaceAll("\u2060", ""))).toEqual(NAMES);
  expect(titles.join()).not.toMatch(/<[a-z/]/);
  expect([...errors, ...foreign]).toEqual([]);
});
