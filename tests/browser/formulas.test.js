import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import { exported, formulaLink, openEditor, rowsOf, violations } from "./support/own.js";
import { addressOf, button, CALM, FLAT, panel, replay, timeless } from "./support/playground.js";

const open = useBrowser();

const ZDT1 = `# ZDT1 with a constraint
var x[1..30] in [0, 1]
let g = 1 + 9 * sum(i = 2..30, x[i]) / 29
min cost = x[1]
min risk = g * (1 - sqrt(x[1] / g))
subject to x[1] + x[2] >= 0.1`;
const MISSPELT = "var width in [0, 1]\nmin a = width\nmin b = 1 - widht";

const textOf = async (editor) => (await editor.locator(".cm-line").allTextContents()).join("\n");

test("a typed problem runs, goes into the link and replays natively", async () => {
  const { page, done, errors, foreign, server } = await open(FLAT, CALM);
  await done();
  expect(server.requests.join()).not.toContain("editor-");
  await page.getByRole("button", { name: /Change the problem/ }).click();
  await page.getByRole("button", { name: /Your own problem/ }).click();
  await page.locator(".cm-content").fill(ZDT1);
  await page.getByText("2 objectives, 30 variables, 1 constraint.").waitFor();
  await expect.poll(() => page.locator(".katex-display").count()).toBe(5);
  expect(await violations(page)).toEqual([]);
  await button(page, "Run").click();

  const report = await done();
  expect(timeless(report)).toEqual(timeless(await replay(report.link)));
  await expect.poll(() => addressOf(page).get("def")).toBe(ZDT1);
  const scale = await rowsOf(page, "Shared scale");
  expect(scale.map(([name]) => name)).toEqual(["cost", "risk"]);
  const least = Math.min(...report.runs.flatMap(({ f }) => f.map(([, risk]) => risk)));
  expect(Number(scale[1][1])).toBeCloseTo(least, 3);
  expect([errors, foreign]).toEqual([[], []]);
});

test("a mistake is marked at its place, mended by its suggestion, and names are completed", async () => {
  const { page } = await open(FLAT, CALM);
  const editor = await openEditor(page);
  await editor.fill(MISSPELT);
  await button(page, "Line 3, column 13").waitFor();
  expect(await page.locator(".cm-lintRange-error").textContent()).toBe("widht");
  await button(page, "Run").click();
  expect(addressOf(page).get("problem")).toBe("zdt1");
  await button(page, "Write width").click();
  await page.getByText("2 objectives, 1 variable.").waitFor();

  await page.keyboard.type(" * wi");
  await page.getByRole("option", { name: "width" }).waitFor();
  // The list takes no key for its first moments.
  await page.waitForTimeout(150);
  await page.keyboard.press("Tab");
  expect(await textOf(editor)).toMatch(/1 - width \* width$/);
  await page.keyboard.press("Control+Enter");
  await expect.poll(() => addressOf(page).get("def")).toMatch(/1 - width \* width$/);
});

test.each(["site", "frame"])("a draft outlasts an example and a reload (%s)", async (place) => {
  const { frame, errors } = await open(FLAT, { ...CALM, place });
  await (await openEditor(frame)).fill(MISSPELT);
  await frame.getByLabel("Open an example").selectOption({ label: "A tin can" });
  await frame.locator(".cm-content").getByText("radius").first().waitFor();
  await Promise.all([frame.waitForNavigation(), frame.evaluate(() => location.reload())]);
  expect(await textOf(await openEditor(frame))).toBe(MISSPELT);
  expect(errors).toEqual([]);
});

test("a link's refused formula is explained, and is still there after a reload", async () => {
  const text = "var x in [1, 0]\nmin x\nmin 1 - x";
  const { page } = await open(formulaLink(text), CALM);
  await button(page, "Correct it").waitFor();
  await expect.poll(() => addressOf(page).get("def")).not.toBe(text);
  await page.reload();
  expect(await textOf(await openEditor(page))).toBe(text);
  await expect
    .poll(() => page.getByRole("dialog").getByRole("alert").innerText())
    .toMatch(/Line 1.*\bx\b/s);
});

test("without CodeMirror a plain field does the job", async () => {
  const before = (page) => page.route(/codeMirror-.*\.js/, (route) => route.abort());
  const { page, done } = await open(FLAT, { ...CALM, before });
  await done();
  await button(page, "Write your own").click();
  const field = page.locator("textarea");
  await field.fill(MISSPELT);
  await button(page, "Line 3, column 13").click();
  await expect
    .poll(() => field.evaluate((f) => f.value.slice(f.selectionStart, f.selectionEnd)))
    .toBe("widht");
  await button(page, "Write width").click();
  await button(page, "Run").click();
  expect((await done()).link).toContain("problem=custom");
});

test("a maximised objective keeps its sign, and a fixed variable its value", async () => {
  const text = `var t in [0, 3]; var c in [0.5, 0.5]; let k = min(floor(t), 2)
    max gain = 3 + k; min cost = 30 + 10 * k`;
  const { page, done } = await open(
    formulaLink(text, "algo=nsga2:population=20&evals=200&ref=0,60"),
    CALM,
  );
  const [{ hv, x }] = (await done()).runs;
  // By hand: 3 × 30 + 1 × 20 + 1 × 10.
  expect(hv).toBe(120);
  expect(new Set(x.map(([, c]) => c))).toEqual(new Set([0.5]));
  const plot = panel(page, 0).getByRole("application");
  await expect
    .poll(() => plot.getAttribute("aria-label"))
    .toContain("gain (max) from 3 to 5, cost from 30 to 50");
  expect(await exported(page, "Solutions (CSV)")).toContain("max:gain,min:cost,var:t,var:c,");
});

test("failed evaluations and a constraint that cannot hold are shown", async () => {
  const text = "var x1 in [0, 1]\nmin sqrt(x1 - 0.5)\nmin 1 - x1\nsubject to x1 >= 2";
  const { page, done } = await open(formulaLink(text), CALM);
  const [{ failed }] = (await done()).runs;
  expect(failed).toBeGreaterThan(0);
  await panel(page, 0).getByText(`infeasible · ${failed} failed evaluation`).waitFor();
  await panel(page, 0).getByText("no solution is feasible. The least violation is 1.0").waitFor();
});

test("names stay text in the page, the preview and the exports", async () => {
  const text = String.raw`var "\input{x}" in [0, 1]
    min "<script>alert(1)</script>" = "\input{x}"; max "=SUM(A1)" = "\input{x}"^2`;
  const { page, done, errors } = await open(formulaLink(text), CALM);
  await done();
  expect((await rowsOf(page, "Shared scale")).map(([name]) => name)).toEqual([
    "<script>alert(1)</script>",
    "=SUM(A1) (max)",
  ]);
  expect(await exported(page, "Solutions (CSV)")).toContain(",max:=SUM(A1),");
  const svg = await exported(page, "Figure (SVG)");
  expect([svg.includes("<script"), svg.includes("alert(1)")]).toEqual([false, true]);
  await openEditor(page);
  await expect
    .poll(() => page.locator(".katex-html").first().textContent())
    .toContain("\\input{x}");
  expect([await page.locator(".katex-error").count(), errors]).toEqual([0, []]);
});

test("a long formula is typeset only in part, and fits a phone", async () => {
  const lines = Array.from({ length: 2000 }, (_, i) => `let a${i + 1} = a${i} + 1`);
  const text = ["var a0 in [0, 1]", `min ${"a0 + ".repeat(40)}1`, ...lines, "max a2000"].join("\n");
  const context = { ...CALM.context, colorScheme: "dark", viewport: { width: 360, height: 740 } };
  const { page, done } = await open(`#${formulaLink(text)}`, { context });
  await done();
  await button(page, "Formula").click();
  await page.getByText("Not typeset, for its length: 1,963 statements.").waitFor();
  await expect.poll(() => page.locator(".katex-display").count()).toBe(40);
  const overflows = (all) =>
    all.filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.className);
  expect(await page.locator(".dialog-body, .typeset .scroller").evaluateAll(overflows)).toEqual([]);
  expect(await violations(page)).toEqual([]);
});

test("an approximate front's caveat stands under the plots", async () => {
  const { page } = await open("problem=dtlz5&m=4&algo=nsga2:population=20&evals=40", CALM);
  await page.getByText(/^About the approximate front.*further parts/).waitFor();
});
