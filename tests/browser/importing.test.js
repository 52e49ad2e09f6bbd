import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DIST, useBrowser } from "./support/index.js";
import { chooseFiles, exported, formulaLink, rowsOf, violations } from "./support/own.js";
import { button, CALM, FLAT, panel, replay, timeless, type } from "./support/playground.js";

const open = useBrowser();

/** On ZDT1's scale it dominates 0.6 × 0.6 of a box of 1.1 × 1.1, which is 0.2975 of it. */
const MIDDLE = "0.5 0.5\n0.7 0.7\n";
const rows = (page) => expect.poll(() => rowsOf(page));
const scores = (page) =>
  expect.poll(async () => (await rowsOf(page)).map(([name, hv]) => [name, hv]));

async function playground(link = FLAT, options = {}) {
  const opened = await open(link, { ...CALM, ...options });
  return { ...opened, report: await opened.done() };
}

test("runs of a file stand beside ours, on the same scale, in every view and export", async () => {
  const { page, errors, foreign, server } = await playground();
  const requests = [];
  page.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  const dialog = await chooseFiles(page, { "runs.dat": `${MIDDLE}nan 1\n\n0.1 0.1\n` });
  await dialog.getByText("2 runs, 3 solutions, 1 row skipped").waitFor();
  expect(await violations(page)).toEqual([]);
  await button(dialog, "Add").click();
  const expected = [
    ["runs.dat: run 1", "0.2975"],
    ["runs.dat: run 2", "0.8264"],
  ];
  await scores(page).toEqual(expect.arrayContaining(expected));
  await panel(page, 2).getByText("1 row skipped").waitFor();

  await page.getByText("Solutions", { exact: true }).click();
  await button(page, "runs.dat: run 1").click();
  await expect
    .poll(() => rowsOf(page, "Table of solutions"))
    .toEqual([
      ["1", "0.5000", "0.5000", "0.1653", "1"],
      ["2", "0.7000", "0.7000", "0", "2"],
    ]);
  await button(page, "Solution 2").click();
  expect(await violations(page)).toEqual([]);
  expect(await exported(page, "Solutions (CSV)")).toContain("\n4,runs.dat: run 2,0.1,0.1,,,,,,0\n");

  await page.getByRole("checkbox", { name: "run 2" }).uncheck();
  await type(page, "Seed", "2");
  await button(page, "Overlay").click();
  await expect.poll(() => panel(page, 0).getAttribute("aria-label")).toMatch(/^NSGA-II.*run 1$/);
  await scores(page).toContainEqual(expected[0]);
  await page.getByText("A link does not carry them").waitFor();
  // Nothing of the file leaves the browser: all that is asked for is the page's own code.
  const own = readdirSync(join(DIST, "assets")).map((name) => `GET ${server.url}assets/${name}`);
  const others = requests.filter((line) => !own.includes(line) && !line.startsWith("GET blob:"));
  expect([...errors, ...foreign, ...others]).toEqual([]);
});

test("a file alone takes directions and a reference point, and its names stay text", async () => {
  const { page, errors } = await playground();
  const file = "Trial results\n\n<script>;=SUM(A1)\n5,0;50\n4,0;40\n3,0;30\n";
  const dialog = await chooseFiles(page, { "=cmd.csv": Buffer.from(`\ufeff${file}`, "utf16le") });
  await dialog
    .getByText(/UTF-16.*semicolons, decimal commas, with a header, 1 line of title/)
    .waitFor();
  await dialog.getByLabel("Use of <script>").selectOption("max");
  await dialog.getByText(/“<script>” is maximised, but.*shown alone/).waitFor();
  await button(dialog, "Add").click();
  await page.getByRole("heading", { name: "Your results", level: 1 }).waitFor();
  await type(page, "Reference point", "0");
  await page.getByText("Give 2 numbers").waitFor();
  await type(page, "Reference point", "0, 60");
  // By hand: 3 × 30 + 1 × 20 + 1 × 10.
  await scores(page).toEqual([["=cmd.csv", "120.0"]]);
  const plot = panel(page, 0).getByRole("application");
  await expect.poll(() => plot.getAttribute("aria-label")).toContain("<script> (max) from 3 to 5");
  expect(await violations(page)).toEqual([]);
  expect(await exported(page, "Solutions (CSV)")).toMatch(
    /^run,algorithm,max:<script>,min:=SUM\(A1\),.*\n1,'=cmd.csv,5,50,/,
  );
  expect(await exported(page, "Figure (SVG)")).not.toContain("<script");
  await button(page, "Back to the algorithms").click();
  await page.getByText("=cmd.csv is not shown.").waitFor();
  expect(errors).toEqual([]);
});

test("another number of objectives is explained, and columns can be chosen to fit", async () => {
  const { page } = await playground();
  const dialog = await chooseFiles(page, { "matrix.txt": "9 7 0.5 0.5 -1\n8 7 0.1 0.1 2\n" });
  await dialog.getByText("It has 5 objectives, but the plots have 2.").waitFor();
  await button(dialog, "Beside the algorithms").click();
  expect(await button(dialog, "Add").isDisabled()).toBe(true);
  await button(dialog, "Alone").click();
  await button(dialog, "Add").click();
  await expect
    .poll(() => panel(page, 0).getByRole("application").getAttribute("aria-label"))
    .toContain("Parallel coordinates of 5 objectives");

  await button(page, "Columns of matrix.txt").click();
  await type(dialog, "Objective columns", "3-4");
  await dialog.getByLabel("Use of column 5").selectOption("constraint");
  await button(dialog, "Beside the algorithms").click();
  await button(dialog, "Apply").click();
  await scores(page).toContainEqual(["matrix.txt", "0.2975"]);
  await panel(page, 2).getByText("1 infeasible").waitFor();
});

test("a refused file names its cause, can be settled, and costs nothing that was there", async () => {
  const { page, errors } = await playground();
  const dialog = await chooseFiles(page, {
    "good.txt": MIDDLE,
    "ragged.csv": "1,2\n3,4\n5,6,7\n",
    "other.json": '{"a": 1}',
    "unclear.tsv": "1,234\t2,345\n2,345\t1,234\n",
  });
  await button(dialog, "Add all 4").click();
  for (const cause of [/Line 3/, /JSON/]) {
    await dialog.getByRole("alert").getByText(cause).waitFor();
    await button(dialog, "Skip").click();
  }
  await dialog.getByRole("heading", { name: "unclear.tsv" }).waitFor();
  await dialog.getByLabel("Decimal mark").selectOption("comma");
  await button(dialog, "Add").click();
  await rows(page).toHaveLength(4);

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(51 * 2 ** 20)], "huge.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await dialog.getByText("at most 50 MB, and this one has 51.0 MB").waitFor();
  await button(dialog, "Cancel").click();
  await scores(page).toContainEqual(["good.txt", "0.2975"]);
  expect(errors).toEqual([]);
});

test("a reference front sets the scale until it is removed, and never the report's", async () => {
  const { page, done } = await playground();
  const before = await rowsOf(page);
  const dialog = await chooseFiles(page, { "front.pf": "0 2\n2 0\n3 3\n", "mine.txt": "1 1\n" });
  await button(dialog, "As the reference front").click();
  await button(dialog, "Add").click();
  await dialog.getByRole("heading", { name: "mine.txt" }).waitFor();
  await button(dialog, "Add").click();
  // Halved, the point lies in the middle again, √0.5 from both ends of the front.
  await rows(page).toContainEqual(["mine.txt", "0.2975", "0.7071", "0.5000", "1", "–", "–"]);
  expect((await rowsOf(page))[0][1]).not.toBe(before[0][1]);

  await type(page, "Seed", "2");
  const report = await done();
  expect(timeless(report)).toEqual(timeless(await replay(report.link)));
  await button(page, "Remove front.pf").click();
  await expect
    .poll(async () => Number((await rowsOf(page))[0][1]))
    .toBeCloseTo(report.runs[0].hv, 3);
});

test("without a front, a pasted set moves the scale that all share, in a sandbox too", async () => {
  const link = formulaLink("var x in [0, 1]; min cost = x; min risk = 1 - x");
  const { frame, done } = await playground(link, { place: "frame" });
  await button(frame, "Import results").click();
  await frame.getByLabel("Pasted results").fill("risk,cost\n-2,1\n1,-1\n");
  await button(frame, "Read the text").click();
  await button(frame, "Add").click();
  await expect
    .poll(async () => (await rowsOf(frame, "Shared scale")).map((row) => row[1]))
    .toEqual(["−1.000", "−2.000"]);
  await type(frame, "Seed", "2");
  const report = await done();
  expect(timeless(report)).toEqual(timeless(await replay(report.link)));
});

test("our own exports open again with the same scores", async () => {
  const { page } = await playground(formulaLink("var x in [0, 1]; min cost = x^2; max gain = x"));
  const [[, hv]] = await rowsOf(page);
  const files = {};
  for (const format of ["Solutions (CSV)", "Fronts (plain text)", "Report (JSON)"]) {
    files[format] = await exported(page, format);
  }
  const dialog = await chooseFiles(page, files);
  for (const name of Object.keys(files)) {
    await dialog.getByRole("heading", { name }).waitFor();
    await button(dialog, "Add").click();
  }
  await expect
    .poll(async () => (await rowsOf(page)).map((row) => row[1]))
    .toEqual([hv, hv, hv, hv]);
});

test("10,000 rows pasted on the page are shown, and runs beyond nine panels wait their turn", async () => {
  const { page, errors } = await playground();
  await page.evaluate(() => {
    const large = Array.from({ length: 10_000 }, (_, i) => `${i / 9999} ${1 - i / 9999}\n`);
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", large.join("") + "\n0.5 0.5\n".repeat(7));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await button(page, "Add").click();
  // All of the box but the triangle under the line: 0.71 / 1.21.
  await scores(page).toContainEqual(["Pasted: run 1", "0.5867"]);
  await page.getByText("leaves out 1 imported run").waitFor();
  await page.getByRole("checkbox", { name: "run 1" }).uncheck();
  await scores(page).toContainEqual(["Pasted: run 8", "0.2975"]);
  expect(errors).toEqual([]);
});

test("a column that never varies keeps its value, and failed rows stay out of the scale", async () => {
  const { page, errors } = await playground();
  const file = "x1,f1,f2,f3\n0.5,1,2,7\n0.5,nan,-99,7\n0.5,2,1,7\n0.5,-inf,3,7\n";
  await button(await chooseFiles(page, { "flat.csv": file }), "Add").click();
  await panel(page, 0).getByText("2 rows skipped").waitFor();
  await expect
    .poll(async () => (await rowsOf(page, "Shared scale")).map((row) => row[1]))
    .toEqual(["1.000", "1.000", "7.000"]);
  // By hand, in a box of 1.1 × 1.1: two strips of 1.1 × 0.1 that overlap by 0.1 × 0.1.
  await scores(page).toEqual([["flat.csv", "0.1736"]]);
  await button(page, "Decision space").click();
  expect(await exported(page, "Solutions (CSV)")).toContain("\n1,flat.csv,2,1,7,0.5,0\n");
  expect(errors).toEqual([]);
});

test("the enlarged 3-D view reports the solution under the pointer", async () => {
  const { page } = await playground();
  const cube = Array.from({ length: 1331 }, (_, i) => [
    i % 11,
    Math.floor(i / 11) % 11,
    Math.floor(i / 121),
  ]);
  const plane = cube.filter(([a, b, c]) => a + b + c === 15).join("\n");
  await button(await chooseFiles(page, { "plane.csv": plane }), "Add").click();
  await button(page, "Enlarge plane.csv").click();
  const { x, y, width, height } = await page
    .getByRole("figure")
    .locator("canvas")
    .first()
    .boundingBox();
  const card = page.locator("aside.solution");
  let step = 0;
  await expect
    .poll(async () => {
      await page.getByRole("figure").waitFor();
      await page.mouse.move(x + width / 2 + (step++ % 20), y + height / 2);
      return card.allTextContents();
    })
    .toEqual([expect.stringContaining("plane.csv")]);
  await page.keyboard.press("Escape");
  await card.waitFor({ state: "detached" });
});
