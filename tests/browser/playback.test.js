import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import {
  addressOf,
  button,
  CALM,
  FLAT,
  fingerprints,
  panel,
  picture,
  replay,
  SMALL,
  shownCount,
  timeline,
} from "./support/playground.js";

const open = useBrowser();

test("it plays by itself to the end, where the panels show the results", async () => {
  const { page, done } = await open(`${SMALL}&speed=8`);
  const { runs } = await done();
  await expect.poll(() => shownCount(page)).toBe(20_000);
  await button(page, "Play").waitFor();
  for (const [i, { hv }] of runs.entries()) {
    expect(await panel(page, i).innerText()).toContain(hv.toPrecision(4));
  }
});

test("reset, pause and step give the same bits, and only a new seed changes them", async () => {
  const { page, done } = await open(SMALL);
  const first = fingerprints(await done());
  await button(page, "Reset").click();
  expect(fingerprints(await done())).toEqual(first);
  expect(await shownCount(page)).toBe(0);

  await button(page, "Step forward").click();
  await button(page, "Step forward").click();
  const second = await shownCount(page);
  await button(page, "Step forward").click();
  expect(await shownCount(page)).toBeGreaterThan(second);
  await button(page, "Step back").click();
  expect(await shownCount(page)).toBe(second);

  await button(page, "Play").click();
  await expect.poll(() => shownCount(page)).toBeGreaterThan(second);
  await button(page, "Pause").click();
  await button(page, "Reset").click();
  expect(fingerprints(await done())).toEqual(first);

  await button(page, "New seed").click();
  const reseeded = await done();
  expect(fingerprints(reseeded)).not.toEqual(first);
  await expect.poll(() => addressOf(page).get("seed")).toBe(String(reseeded.runs[0].seed));
});

test("scrubbing back shows the very picture that was there before", async () => {
  const { page, done } = await open(SMALL, CALM);
  await done();
  await timeline(page).fill("500");
  expect(await shownCount(page)).toBe(5000);
  const half = await picture(page);
  await timeline(page).fill("1000");
  expect(await picture(page)).not.toBe(half);
  await timeline(page).fill("500");
  expect(await picture(page)).toBe(half);
});

test("marks and keys lead to an algorithm's events", async () => {
  const { page, done } = await open(SMALL, CALM);
  await done();
  await page.getByRole("button", { name: /: interior search, at/ }).click();
  expect(await panel(page, 0).innerText()).toContain("interior search");
  const interior = await shownCount(page);
  await timeline(page).press("PageDown");
  expect(await shownCount(page)).toBeLessThan(interior);
  await timeline(page).press("PageUp");
  expect(await shownCount(page)).toBe(interior);
  await timeline(page).press("Home");
  expect(await shownCount(page)).toBe(0);

  await timeline(page).blur();
  await page.keyboard.press("Space");
  await expect.poll(() => shownCount(page)).toBeGreaterThan(0);
});

test("Extend doubles the budget and goes on from the count that was shown", async () => {
  const { page, done } = await open(`${FLAT}&speed=0.1`, CALM);
  await done();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await button(page, "Extend").click();
  const extended = await done();
  expect(await shownCount(page)).toBeGreaterThanOrEqual(2000);
  await expect.poll(() => addressOf(page).get("evals")).toBe("4000");
  expect(fingerprints(await replay(page.url()))).toEqual(fingerprints(extended));
});

test("with reduced motion nothing plays, and the end is shown", async () => {
  const { page, done } = await open(`${SMALL}&speed=0.1`, CALM);
  await done();
  expect(await shownCount(page)).toBe(20_000);
  expect(await button(page, "Pause").count()).toBe(0);
});

test("a view dragged during a run stays as it was left, in every panel", async () => {
  const { page, done } = await open(SMALL, CALM);
  await done();
  const home = await picture(page, 1);
  await button(page, "Play").click();
  const { x, y, width, height } = await panel(page, 0).getByRole("application").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 70, y + height / 2 + 20, { steps: 5 });
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await timeline(page).fill("1000");
  expect(await picture(page, 1)).not.toBe(home);
  await button(panel(page, 1), "Reset view").click();
  expect(await picture(page, 1)).toBe(home);
});
