import { readFile } from "node:fs/promises";
import axe from "axe-core";
import { expect, test } from "vitest";
import { native, useBrowser } from "./support/index.js";
import { addressOf, button, CALM, type } from "./support/playground.js";

const open = useBrowser();

const ALGORITHMS = "algo=nsga2:population=12&algo=moead:divisions=11";
/** 16 runs, computed in a moment. */
const SMALL = `problem=zdt1:n=5&problem=zdt2:n=5&${ALGORITHMS}&evals=600&runs=4`;
/** One run outlasts any test. */
const ENDLESS = "problem=zdt1&algo=nsga2&evals=1e9&runs=2";

const openStudy = (link, options) => open(`${link}&page=studies`, { ...CALM, ...options });
const progress = (page) => page.getByRole("region", { name: "Progress" });
const results = (page) => page.getByRole("region", { name: "Table of results" });
const analysis = async (link) => JSON.parse(await native(["study", link, "--format", "analysis"]));

async function finish(page, name = "Start") {
  await button(page, name).click();
  await progress(page).getByText("Finished").waitFor();
  await expect.poll(() => results(page).locator("td a").count()).toBeGreaterThan(0);
  await expect.poll(() => results(page).getByRole("progressbar").count()).toBe(0);
}

function cellsShown(page) {
  const read = (links) => links.map((link) => link.textContent.replace(/\s+/g, " ").trim());
  return results(page).locator("td a").evaluateAll(read);
}

function cellsOf({ rows }) {
  const text = ({ text, best, test }) => [text, best && "best", test?.verdict].filter(Boolean);
  return rows.flatMap(({ cells }) => cells.map((cell) => text(cell).join(" ")));
}

async function exported(page, format) {
  await button(page, "Export").click();
  await button(page, format).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download" }).click();
  const text = await readFile(await (await saving).path(), "utf8");
  await page.keyboard.press("Escape");
  return text;
}

function choose(page, text) {
  const file = { name: "study.jsonl", mimeType: "text/plain", buffer: Buffer.from(text) };
  return page.locator("input[type=file]").setInputFiles(file);
}

/** Counts the runs that begin, and withholds from the workers all after `window.mostRuns`. */
function meterRuns(page) {
  return page.addInitScript(() => {
    window.runsBegun = 0;
    window.slices = 0;
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      const [name] = message.path ?? [];
      if (name === "advanceStudyRun") window.slices++;
      if (name === "beginStudyRun" && ++window.runsBegun > window.mostRuns) return;
      if (name === "beginStudyRun" && window.runsBegun === window.brokenRun) {
        message.argumentList[1].value = { problem: 99, algorithm: 0, seed: 1 };
      }
      post.call(this, message, ...rest);
    };
  });
}

test("a study that is reloaded halfway ends with the command line's table", async () => {
  const { page, errors, foreign } = await openStudy(SMALL, { before: meterRuns });
  await expect.poll(() => progress(page).innerText()).toMatch(/16 runs\s+Estimate: about \d+ s/);
  await page.evaluate("window.mostRuns = 8");
  await button(page, "Start").click();
  await progress(page).getByText("8 of 16 runs").waitFor();
  await page.getByText("too few seeds to conclude anything").waitFor();
  await expect.poll(() => results(page).getByLabel("2 of 4 seeds").count()).toBe(4);

  await page.reload();
  await progress(page).getByText("8 of 16 runs").waitFor();
  await finish(page, "Resume");
  expect(await page.evaluate(() => window.runsBegun)).toBe(8);
  await expect.poll(() => cellsShown(page)).toEqual(cellsOf(await analysis(SMALL)));

  await page.getByLabel("Indicator", { exact: true }).selectOption("igd_plus");
  await button(page, "Median (IQR)").click();
  await page.getByLabel("Baseline", { exact: true }).selectOption("2");
  await button(page, "Holm correction").click();
  const asked = `${SMALL}&indicator=igd_plus&average=median&baseline=2&holm=on`;
  await expect.poll(() => cellsShown(page)).toEqual(cellsOf(await analysis(asked)));
  for (const format of ["Markdown", "LaTeX"]) {
    const expected = await native(["study", asked, "--format", format.toLowerCase()]);
    expect((await exported(page, `Table (${format})`)).trim()).toBe(expected.trim());
  }
  await button(page, "Share").click();
  const shared = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  expect((await analysis(shared)).link).toBe((await analysis(asked)).link);
  expect([errors, foreign]).toEqual([[], []]);
});

test("a cell opens its median run, and Back returns to the table", async () => {
  const { page, done } = await openStudy(SMALL);
  await finish(page);
  const expected = await analysis(SMALL);
  await expect.poll(() => cellsShown(page)).toEqual(cellsOf(expected));
  await results(page).locator("td a").last().click();
  const { medianSeed, runs } = expected.rows[1].cells[1];
  const [{ seed, hv }] = (await done()).runs;
  expect({ seed, value: hv }).toEqual(runs.find(({ seed }) => seed === medianSeed));
  await page.getByText("Reproduced exactly").waitFor();
  await expect.poll(() => addressOf(page).get("page")).toBe(null);
  await page.goBack();
  await expect.poll(() => cellsShown(page)).toEqual(cellsOf(expected));
});

test("pause holds a run where it is, and cancel ends its workers", async () => {
  const { page } = await openStudy(`${ENDLESS}&workers=1`, { before: meterRuns });
  const slices = () => page.evaluate(() => window.slices);
  await button(page, "Start").click();
  await expect.poll(slices).toBeGreaterThan(1);
  await button(page, "Pause").click();
  const held = await slices();
  await page.waitForTimeout(600);
  expect(await slices()).toBe(held);
  await button(page, "Resume").click();
  await expect.poll(slices).toBeGreaterThan(held);
  expect(await page.evaluate(() => window.runsBegun)).toBe(1);
  await button(page, "Cancel").click();
  await button(page, "Start").waitFor();
  // The one that holds the results stays.
  await expect.poll(() => page.workers().length).toBe(1);
});

test("a run whose worker fails is named, the others go on, and it can be retried", async () => {
  const { page } = await openStudy(`${SMALL}&workers=1`, { before: meterRuns });
  await page.evaluate("window.brokenRun = 2");
  await button(page, "Start").click();
  await page.getByText("The run in row 1, column 2, seed 1 failed").waitFor();
  await progress(page).getByText("15 of 16 runs").waitFor();
  await finish(page, "Retry");
  await expect.poll(() => cellsShown(page)).toEqual(cellsOf(await analysis(SMALL)));
});

test("the form builds a study, refuses bad values, and reuses runs for more seeds", async () => {
  const link = "problem=zdt1:n=5&algo=nsga2:population=8&evals=200&runs=2";
  const { page } = await openStudy(link, { before: meterRuns });
  await button(page, "Add a problem").click();
  await page.getByRole("searchbox").fill("dtlz2");
  await page.keyboard.press("Enter");
  await button(page, "Parameters of DTLZ2").click();
  await type(page, "Objectives", "2");
  await button(page, "Add an algorithm").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^SPEA2/ })
    .click();
  await button(page, "Remove NSGA-II (population = 8)").click();
  await page.getByRole("combobox", { name: "Sweep" }).selectOption("population");
  await type(page, "Values", "8, lots");
  await page.getByRole("alert").getByText("population=lots").waitFor();
  await type(page, "Values", "8 10");
  await expect.poll(() => addressOf(page).get("sweep")).toBe("population:8,10");
  expect(addressOf(page).getAll("problem")).toEqual(["zdt1:n=5", "dtlz2:m=2"]);
  await finish(page);
  await type(page, "Seeds", "3");
  await progress(page).getByText("8 of 12 runs").waitFor();
  await finish(page, "Resume");
  expect(await page.evaluate(() => window.runsBegun)).toBe(12);
  await expect.poll(() => cellsShown(page)).toEqual(cellsOf(await analysis(page.url())));

  await button(page, "Delete…").click();
  await button(page, "Delete its runs").click();
  await button(page, "Start").waitFor();
  await page.reload();
  await results(page).waitFor();
  expect(await cellsShown(page)).toEqual([]);
});

test("a saved file opens where nothing can be stored, and a bad one changes nothing", async () => {
  const first = await openStudy(SMALL);
  await finish(first.page);
  const file = await exported(first.page, "Study file");
  const cells = cellsOf(await analysis(SMALL));

  const { page, errors } = await openStudy("", {
    before: (page) =>
      page.addInitScript(() =>
        Object.defineProperty(window, "indexedDB", {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        }),
      ),
  });
  await page.getByText("a reload loses them").waitFor();
  await choose(page, file);
  await expect.poll(() => cellsShown(page)).toEqual(cells);
  const bad = [
    ["f1,f2\n1,2\n", "this is not a study file"],
    [file.replace('"version":1', '"version":9'), "this file has version 9"],
    [file.replace('"evaluations"', '"eval'), "line 2 is damaged"],
    [file.replace('"fingerprint":"', '"fingerprint":"0'), "appears twice, with different results"],
  ];
  for (const [text, reason] of bad) {
    await choose(page, text);
    await page.getByRole("alert").getByText(reason).waitFor();
    expect(await cellsShown(page)).toEqual(cells);
  }
  await choose(page, await native(["study", `${SMALL}&seed=9`, "--format", "file"]));
  await page.getByText("These runs have no convergence curves").waitFor();
  expect(errors).toEqual([]);
});

test("a study runs in a sandboxed frame, and says that it cannot be stored", async () => {
  const { frame, errors } = await openStudy(SMALL, { place: "frame" });
  await frame.getByText("a reload loses them").waitFor();
  await finish(frame);
  await type(frame, "Seeds", "5");
  await progress(frame).getByText("16 of 20 runs").waitFor();
  expect(errors).toEqual([]);
});

test("an own problem runs from a link, and its names stay text", async () => {
  const names = ["<script>alert(1)</script>", "=SUM(A1) \\input{x}"];
  const def = `var x in [0, 1]\nmin "${names[0]}" = x\nmax "${names[1]}" = sqrt(x)`;
  const link = `problem=custom&problem=zdt1:n=5&def=${encodeURIComponent(def)}&${ALGORITHMS}&evals=240&runs=2`;
  const { page, errors } = await openStudy(`${link}&algo=<img src=x>`);
  await page.getByRole("alert").getByText("<img src=x>").waitFor();
  await finish(page);
  await expect.poll(() => cellsShown(page)).toEqual(cellsOf(await analysis(link)));
  const drawing = page.getByRole("img", { name: /^Attainment/ });
  for (const name of names) expect(await drawing.textContent()).toContain(name);
  expect(await page.locator("main :is(script, img)").count()).toBe(0);
  expect(await exported(page, "Table (LaTeX)")).not.toContain("\\input");
  const csv = await exported(page, "Runs (CSV)");
  expect(csv.trim().split("\n")).toHaveLength(1 + 8);
  expect(csv).not.toMatch(/(^|,)"?=/m);
  expect(errors).toEqual([]);
});

test("one click starts a paper's study, with its published cells beside ours", async () => {
  const { page } = await openStudy("workers=1", { before: meterRuns });
  await page.evaluate("window.mostRuns = 1");
  await page.getByRole("button", { name: /The MOEA\/DR paper: Quick/ }).click();
  await page.getByText(/Agreement with the paper: \d of 1 cell/).waitFor();
  const first = await results(page).locator("td").first().innerText();
  expect(first).toMatch(/paper [\d.]+\s\(.+\)\s+(agrees|ours better|ours worse)/);
  expect(addressOf(page).get("preset")).toBe("moead-dr");
});

test.each([
  ["light", { width: 1280, height: 800 }],
  ["dark", { width: 360, height: 740 }],
])("axe finds nothing in the %s theme, and the page fits", async (colorScheme, viewport) => {
  const { page } = await openStudy(SMALL, { context: { colorScheme, viewport } });
  await finish(page);
  await expect.poll(() => page.getByText("As a table").count()).toBe(4);
  for (const summary of await page.getByText("As a table").all()) await summary.click();
  await expect.poll(() => page.getByRole("table").count()).toBe(5);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map((n) => `${id}: ${n.target}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  const last = await page.getByRole("navigation").getByRole("link").last().boundingBox();
  expect(last.x + last.width).toBeLessThanOrEqual(viewport.width);
});
