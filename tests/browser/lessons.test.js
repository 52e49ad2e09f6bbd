import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { violations } from "./support/axe.js";
import { downloadBy } from "./support/figures.js";
import { useBrowser } from "./support/index.js";
import { addressOf, button, CALM, countWorkers, workersStarted } from "./support/playground.js";

const open = useBrowser();

const heading = (page, name) => page.getByRole("heading", { name, level: 1 });
const choose = (page, text) =>
  page
    .getByLabel("Open a lesson file")
    .setInputFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text) });

test.each([
  ["light", 1280],
  ["dark", 340],
])("a reader goes through the lessons and back: %s, %i wide", async (colorScheme, width) => {
  const context = { ...CALM.context, colorScheme, viewport: { width, height: 800 } };
  const { page, errors } = await open("page=lessons", { context, before: countWorkers });
  await heading(page, "Lessons").waitFor();
  expect(await violations(page)).toEqual([]);
  expect(await workersStarted(page)).toBe(0);

  await page.getByRole("link", { name: /Dominance and the front/ }).click();
  await expect.poll(() => addressOf(page).get("lesson")).toBe("dominance");
  await page.getByText("30 solutions").first().waitFor();
  expect(await page.getByRole("figure").last().innerText()).toContain("not started");
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

  await page.getByRole("link", { name: /^Next/ }).click();
  await heading(page, "What hypervolume measures").waitFor();
  await expect.poll(() => addressOf(page).get("lesson")).toBe("hypervolume");
  await page.goBack();
  await heading(page, "Dominance and the front").waitFor();
  await page.getByRole("link", { name: "Explorer" }).click();
  await expect.poll(() => addressOf(page).get("page")).toBe("explorer");
  expect(addressOf(page).has("lesson")).toBe(false);
  expect(errors).toEqual([]);
});

test("each lesson is a step for the back button, however quickly it is left", async () => {
  const before = (page) => page.addInitScript("performance.now = () => 0");
  const { page } = await open("page=lessons", { ...CALM, before });
  await page.getByRole("link", { name: /Dominance and the front/ }).click();
  await expect.poll(() => addressOf(page).get("lesson")).toBe("dominance");
  await page.getByRole("link", { name: /^Next/ }).click();
  await expect.poll(() => addressOf(page).get("lesson")).toBe("hypervolume");
  await page.goBack();
  expect(addressOf(page).get("lesson")).toBe("dominance");
});

test("a teacher copies a lesson, opens it and shares it", async () => {
  const { page, errors } = await open("page=lessons&lesson=dominance", CALM);
  const folder = await downloadBy(page, button(page, "Download this lesson"), "mine.json");
  const lesson = JSON.parse(readFileSync(`${folder}/mine.json`, "utf8"));
  await page.getByRole("link", { name: "All lessons" }).click();

  await choose(page, JSON.stringify({ ...lesson, steps: [{ title: "No text" }] }));
  await page.getByText('mine.json cannot be opened. Step 1 needs text in "text"').waitFor();

  lesson.title = "<i>Mine</i>";
  lesson.steps[0].figure += "&sead=2";
  await choose(page, JSON.stringify(lesson));
  await heading(page, "<i>Mine</i>").waitFor();
  await page.getByText("nearest is seed").waitFor();

  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const student = await open(`${link.replace(/^[^?#]*/, "")}&embed=1`, CALM);
  await heading(student.page, "<i>Mine</i>").waitFor();
  expect(await student.page.getByRole("navigation").count()).toBe(0);
  expect([...errors, ...student.errors]).toEqual([]);
});

test("an unknown lesson is named above the list", async () => {
  const { page } = await open("page=lessons&lesson=domnance");
  expect(await page.getByRole("alert").innerText()).toMatch(/domnance: must be one of dominance,/);
  await heading(page, "Lessons").waitFor();
});
