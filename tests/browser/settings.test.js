import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import { addressOf, button, CALM, FLAT, panel, type } from "./support/playground.js";

const open = useBrowser();

test("a refused value is explained at its field, and nothing else changes", async () => {
  const { page, done } = await open(`${FLAT}&seed=5`, CALM);
  await done();
  await button(page, "Parameters of NSGA-II (population = 20)").click();
  await type(page, "Population", "-3");
  const field = page.getByRole("textbox", { name: "Population" });
  await page.getByText(/population=-3: must be a whole number from/).waitFor();
  expect([await field.inputValue(), await field.getAttribute("aria-invalid")]).toEqual([
    "-3",
    "true",
  ]);
  expect(addressOf(page).getAll("algo")[0]).toBe("nsga2:population=20");

  await type(page, "Population", "7");
  const { runs } = await done();
  expect(runs.map(({ algo, seed }) => [algo, seed])).toEqual([
    ["nsga2:population=7", 5],
    ["moead:divisions=19", 5],
  ]);
  expect(await field.getAttribute("aria-invalid")).toBe("false");
  expect(await panel(page, 0).innerText()).toContain("7 solutions");
});

test("the gallery draws fronts, groups them and can be searched", async () => {
  const { page, done } = await open(FLAT, CALM);
  await done();
  await page.getByRole("button", { name: /Change the problem/ }).click();
  const gallery = page.getByRole("dialog");
  expect(await gallery.getByRole("heading", { level: 3 }).allTextContents()).toEqual([
    "Regular",
    "Inverted",
    "Highly nonlinear",
    "Degenerate",
    "Disconnected",
    "Constrained",
    "Real-world",
  ]);
  const isDrawn = (canvas) =>
    canvas.width > 0 &&
    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  await expect.poll(() => gallery.locator("canvas").first().evaluate(isDrawn)).toBe(true);

  await gallery.getByRole("searchbox").fill("no such thing");
  await gallery.getByText("No problem matches").waitFor();
  await gallery.getByRole("searchbox").fill("TNK");
  await gallery.getByRole("searchbox").press("Enter");
  expect((await done()).link).toContain("problem=tnk&algo=nsga2:population=20&algo=moead");
});

test("algorithms are added, twice if wanted, and removed", async () => {
  const { page, done } = await open(FLAT, CALM);
  await done();
  await button(page, "Add an algorithm").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^NSGA-II / })
    .click();
  expect((await done()).runs.map(({ algo }) => algo)).toEqual([
    "nsga2:population=20",
    "moead:divisions=19",
    "nsga2",
  ]);
  await button(page, "Remove NSGA-II (population = 20)").click();
  expect((await done()).runs.map(({ algo }) => algo)).toEqual(["moead:divisions=19", "nsga2"]);
});

test("a paper's settings put its value beside ours", async () => {
  const { page } = await open("problem=dtlz2&algo=nsga3", CALM);
  const results = page.getByRole("region", { name: "Results", exact: true });
  await results.waitFor();
  expect(await results.innerText()).not.toMatch(/paper \d/);
  await page.getByLabel("Paper's settings").selectOption("moead-dr");
  await results.getByText(/paper 7\.4\d\d/).waitFor();
  await results.getByText("Reference point (2.00, 2.00, 2.00)").waitFor();
});

test("a hypervolume of zero comes with its reason and the points outside", async () => {
  const { page, done } = await open(FLAT, CALM);
  await done();
  await page.getByText("Scoring and computing").click();
  await type(page, "Reference point", "-1, -1");
  expect((await done()).runs[0].hv).toBe(0);
  const text = await panel(page, 0).innerText();
  expect(text).toContain("no solution is better than the reference point");
  expect(text).toContain("20 beyond the reference point");
});

test("an estimated hypervolume is labelled, with its error", async () => {
  const { page, done } = await open(
    `problem=dtlz2&m=15&algo=nsga3&evals=1500&ref=${Array(15).fill(3)}`,
    CALM,
  );
  expect((await done()).runs[0].hv_error).toBeGreaterThan(0);
  expect(await panel(page, 0).innerText()).toMatch(/≈ [\d.e+]+ ± \d/);
  await page.getByText("≈ marks an estimate").waitFor();
});

test("too small a budget comes with advice", async () => {
  const { page } = await open("algo=tptd&evals=20000");
  await panel(page, 0).getByText("20,000 evaluations are too few for TPTD").waitFor();
  expect(await panel(page, 0).getByRole("status").count()).toBeGreaterThan(0);
});

test("the formula is typeset, and KaTeX is fetched only then", async () => {
  const { page, done, server, errors } = await open(FLAT, CALM);
  await done();
  expect(server.requests.join()).not.toContain("formula");
  await button(page, "Formula").click();
  await page.getByRole("dialog").locator(".katex-html").first().waitFor();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe("Formula");
  expect(errors).toEqual([]);
});
