// What the first view downloads, and what happens when the rest cannot be had.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { DIST, useBrowser } from "./support/index.js";
import { button, CALM, FLAT, replay, timeless } from "./support/playground.js";

const open = useBrowser();
const STORED_FRONT = "problem=re31&algo=nsga2:population=20&evals=400";

/** Fails the requests for a chunk until the function that this returns is called. */
async function cutOff(page, chunk) {
  await page.route(`**/${chunk}-*.js`, (route) => route.abort());
  return () => page.unrouteAll();
}

// The quick build is for development, and far larger.
test.skipIf(process.env.PARETOSCOPE_WASM === "quick")(
  "the first view loads at most 500 kB gzipped",
  async () => {
    const { server, done } = await open("", CALM);
    await done();
    const files = server.requests.map((path) => join(DIST, path === "/" ? "index.html" : path));
    const sizes = files.map((file) => gzipSync(readFileSync(file)).length);
    expect(sizes).toHaveLength(3);
    expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(500_000);
  },
);

test.each(["site", "file", "frame"])("a stored front scores as natively: %s", async (place) => {
  const { done, errors } = await open(STORED_FRONT, { ...CALM, place });
  expect(timeless(await done())).toEqual(timeless(await replay(STORED_FRONT)));
  expect(errors).toEqual([]);
});

test("a run whose front could not be fetched says so, and can be tried again", async () => {
  let reconnect;
  const before = async (page) => {
    reconnect = await cutOff(page, "rest");
  };
  const { page, done } = await open(STORED_FRONT, { ...CALM, before });
  const complaint = page.getByRole("article").getByRole("alert");
  expect(await complaint.innerText()).toContain("Could not load assets/rest-");
  await reconnect();
  await button(complaint, "Retry").click();
  expect(timeless(await done())).toEqual(timeless(await replay(STORED_FRONT)));
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("a page or dialog that could not be fetched says so, and can be tried again", async () => {
  const { page, done } = await open(FLAT, CALM);
  await done();
  for (const [chunk, opener, shown] of [
    ["ExportDialog", button(page, "Export"), page.getByRole("dialog", { name: "Export" })],
    ["studies", page.getByRole("link", { name: "Studies" }), page.getByText("One seed is an")],
  ]) {
    const reconnect = await cutOff(page, chunk);
    await opener.click();
    expect(await page.getByRole("alert").innerText()).toContain(`Could not load assets/${chunk}-`);
    await reconnect();
    await button(page, "Retry").click();
    await shown.waitFor();
    await page.keyboard.press("Escape");
  }
  await button(page, "Export").waitFor();
});
