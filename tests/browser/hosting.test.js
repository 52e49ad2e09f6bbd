import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DIST, PLACES, useBrowser } from "./support/index.js";

describe.each(["chromium", "firefox"])("%s", (browser) => {
  const open = useBrowser(browser);

  test.each(PLACES)("the engine runs on the page and in a worker: %s", async (place) => {
    const hosting = { place, folder: "/course/week 3/", wasmMime: false };
    const { frame, errors, foreign } = await open("", hosting);
    await expect
      .poll(() => frame.evaluate(() => document.body.textContent))
      .toMatch(/Seed \d+ from the page, \d+ from a worker/);
    expect(errors).toEqual([]);
    expect(foreign).toEqual([]);
  });
});

test("the page has only classic scripts, none of them inline", () => {
  const html = readFileSync(join(DIST, "index.html"), "utf8");
  const scripts = html.match(/<script[^>]*>/g);
  for (const script of scripts) expect(script).toMatch(/^<script (defer )?src="\.\//);
  expect(html).not.toContain("crossorigin");
});

test("the build holds the WebAssembly module once", () => {
  const header = Buffer.from("\0asm\x01\0\0\0").toString("base64").slice(0, 10);
  const files = readdirSync(DIST, { recursive: true });
  const scripts = files.filter((file) => file.endsWith(".js"));
  const code = scripts.map((file) => readFileSync(join(DIST, file), "utf8")).join("");
  expect(code.split(header).length - 1).toBe(1);
  expect(files.filter((file) => file.endsWith(".wasm"))).toEqual([]);
});
