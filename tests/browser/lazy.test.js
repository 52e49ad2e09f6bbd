// Builds the small page in lazy-page/ with the real configuration.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inRoot } from "../../scripts/setup/machine.js";
import { PLACES, useBrowser } from "./support/index.js";

const root = mkdtempSync(join(tmpdir(), "paretoscope-"));

beforeAll(() =>
  build({
    configFile: inRoot("vite.config.js"),
    root: inRoot("tests", "browser", "lazy-page"),
    logLevel: "warn",
    build: { outDir: root },
  }),
);
afterAll(() => rmSync(root, { recursive: true }));

async function typesetFormula() {
  const [{ typeset }] = await Promise.all([loadFormula(), loadFormula()]);
  typeset("x^2", document.body);
  const fonts = await document.fonts.load("1em KaTeX_Main");
  return {
    family: getComputedStyle(document.querySelector(".katex")).fontFamily,
    fonts: fonts.map(({ status }) => status),
    scripts: document.scripts.length,
  };
}

describe.each(["chromium", "firefox"])("%s", (browser) => {
  const open = useBrowser(browser);

  test.each(PLACES)("a lazy script arrives once, with styles and fonts: %s", async (place) => {
    const link = "v=1&seed=2";
    const { frame, done, errors, foreign } = await open(link, { root, place, folder: "/a b/" });
    expect(await done()).toEqual({ link });
    expect(await frame.evaluate(() => document.scripts.length)).toBe(1);
    expect(await frame.evaluate(typesetFormula)).toEqual({
      family: expect.stringContaining("KaTeX_Main"),
      fonts: ["loaded"],
      scripts: 2,
    });
    expect(errors).toEqual([]);
    expect(foreign).toEqual([]);
  });
});

describe("failures", () => {
  const open = useBrowser();

  test("a failed load names its file and can be tried again", async () => {
    const { page, errors } = await open("", { root });
    await page.route("**/formula-*.js", (route) => route.abort(), { times: 1 });
    await expect(page.evaluate(typesetFormula)).rejects.toThrow("Could not load assets/formula-");
    expect(errors).not.toEqual([]);
    expect(await page.evaluate(typesetFormula)).toMatchObject({ scripts: 2 });
  });

  test("a script that throws is reported", async () => {
    const { page } = await open("", { root });
    await page.route("**/formula-*.js", (route) => route.fulfill({ body: "throw 1" }));
    await expect(page.evaluate(typesetFormula)).rejects.toThrow("failed to start");
  });
});
