import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DIST, PLACES, useBrowser } from "./support/index.js";
import { replay, timeless } from "./support/playground.js";

const LINK = "problem=med&n=8&algo=tptd:divisions=4&algo=nsga3&algo=moead-de&evals=20000&seed=7";

describe.each(["chromium", "firefox"])("%s", (browser) => {
  const open = useBrowser(browser);

  test.each(PLACES)(
    "a link gives the native result, with no outside request: %s",
    async (place) => {
      const hosting = { place, folder: "/course/week 3/", wasmMime: false };
      const { done, errors, foreign } = await open(LINK, hosting);
      expect(timeless(await done())).toEqual(timeless(await replay(LINK)));
      expect(errors).toEqual([]);
      expect(foreign).toEqual([]);
    },
  );
});

test("the page has only classic scripts, none of them inline", () => {
  const html = readFileSync(join(DIST, "index.html"), "utf8");
  const scripts = html.match(/<script[^>]*>/g);
  for (const script of scripts) expect(script).toMatch(/^<script (defer )?src="\.\//);
  expect(html).not.toContain("crossorigin");
});

test("the entry holds the WebAssembly module once, and no file of its own does", () => {
  const files = readdirSync(join(DIST, "assets"));
  const entry = files.find((file) => /^index-.*\.js$/.test(file));
  const code = readFileSync(join(DIST, "assets", entry), "utf8");
  expect(code.split(/[^A-Za-z0-9+/]/).filter((run) => run.length > 200_000).length).toBe(1);
  expect(files.filter((file) => file.endsWith(".wasm"))).toEqual([]);
});
