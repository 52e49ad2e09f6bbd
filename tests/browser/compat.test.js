// What was saved with format 1 still opens in the page. See tests/compat/README.md.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRoot } from "../../scripts/setup/machine.js";
import { useBrowser } from "./support/index.js";
import { button, CALM, fingerprints } from "./support/playground.js";

const open = useBrowser();
const sample = (name) => inRoot("tests", "compat", name);
const read = (name) => readFileSync(sample(name), "utf8");
const FROZEN = JSON.parse(read("links.json"));

/** As the Back button would, which saves loading the page for each link. */
function navigateInPlace(link) {
  history.pushState(null, "", `?${link}`);
  dispatchEvent(new PopStateEvent("popstate"));
}

test("every frozen link replays the same bits and scores", async () => {
  const { page, done, errors } = await open(FROZEN[0].link, CALM);
  for (const [index, { link, fingerprint, hv }] of FROZEN.entries()) {
    // A figure is another kind of page, so it needs a load of its own.
    const own = link.includes("embed=1") ? await open(link, CALM) : undefined;
    if (index > 0 && !own) await page.evaluate(navigateInPlace, link);
    const report = await (own?.done ?? done)();
    expect(fingerprints(report), link).toEqual(fingerprint);
    expect(report.runs.map((run) => run.hv)).toEqual(hv);
    expect(await (own?.page ?? page).getByRole("alert").allInnerTexts(), link).toEqual([]);
  }
  expect(errors).toEqual([]);
});

test.each([
  ["Solutions (CSV)", "solutions.csv"],
  ["Fronts (plain text)", "fronts.txt"],
  ["Indicator history (CSV)", "history.csv"],
])("%s keeps its layout", async (format, name) => {
  const { page, done } = await open(JSON.parse(read("report.json")).link, CALM);
  await done();
  await button(page, "Export").click();
  await button(page, format).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download" }).click();
  const text = readFileSync(await (await saving).path(), "utf8");
  // The first line holds the page's own address, and a history holds times.
  const stable = (file) => file.split("\n").slice(1, name === "history.csv" ? 2 : undefined);
  expect(stable(text)).toEqual(stable(read(name)));
});

test("a saved study opens with all its runs", async () => {
  const { page } = await open("page=studies", CALM);
  await page.locator("input[type=file]").setInputFiles(sample("study.jsonl"));
  await page.getByText("24 runs").first().waitFor();
  expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);
  await expect
    .poll(() => page.getByRole("table").first().innerText())
    .toMatch(/ZDT1[\s\S]*0\.\d{3}/);
});

test("a saved lesson opens", async () => {
  const { page } = await open("page=lessons", CALM);
  await page.getByLabel("Open a lesson file").setInputFiles(sample("lesson.json"));
  await page.getByText("Watch the population split up.").waitFor();
  expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);
});
