import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import {
  button,
  CALM,
  fingerprints,
  LONG,
  panel,
  replay,
  shownCount,
  timeless,
  timeline,
} from "./support/playground.js";

const open = useBrowser();

/** Long enough to interrupt. */
const MEDIUM = "problem=med&algo=tptd&algo=nsga3&evals=200000";

test("the bare address starts TPTD and two baselines on MED", async () => {
  const { page, errors } = await open("");
  const names = page.getByRole("article").getByRole("heading");
  await expect.poll(() => names.allInnerTexts()).toHaveLength(3);
  expect((await names.allInnerTexts()).map((name) => name.trim())).toEqual([
    "TPTD",
    "NSGA-III",
    "MOEA/D-DE",
  ]);
  await expect.poll(() => shownCount(page)).toBeGreaterThan(1000);
  expect(page.url()).toContain("?v=1&problem=med:p=1&m=3&n=40&algo=tptd&algo=nsga3&algo=moead-de");
  expect(errors).toEqual([]);
});

test("the number of workers and the company of a run change no bit", async () => {
  const [one, four, alone] = [
    `${MEDIUM}&workers=1`,
    `${MEDIUM}&workers=4`,
    "algo=tptd&evals=2e5&workers=3",
  ];
  const expected = fingerprints(await replay(MEDIUM));
  expect(fingerprints(await (await open(one, CALM)).done())).toEqual(expected);
  expect(fingerprints(await (await open(four, CALM)).done())).toEqual(expected);
  expect(fingerprints(await (await open(alone, CALM)).done())).toEqual(expected.slice(0, 1));
});

test("runs that share a worker all progress, and Stop ends them", async () => {
  const { page, errors } = await open(`${LONG}&workers=1`);
  await expect.poll(() => shownCount(page)).toBeGreaterThan(20_000);
  await button(page, "Stop").click();
  await page.getByText("Computing was stopped").waitFor();
  // Only the worker that measures is left.
  await expect.poll(() => page.workers().length).toBe(1);
  const progress = await page
    .getByRole("progressbar")
    .evaluateAll((bars) => bars.map((bar) => Number(bar.ariaValueNow)));
  expect(Math.max(...progress)).toBeLessThan(100);
  expect(errors).toEqual([]);
});

test("a stopped comparison finishes with the same bits", async () => {
  const { page, done } = await open(`${MEDIUM}&workers=1`);
  await clickWhenUnderWay(page, "Stop");
  await button(page, "Finish").click();
  expect(fingerprints(await done())).toEqual(fingerprints(await replay(MEDIUM)));
});

test("a failed run says so and can be retried, while the other goes on", async () => {
  const before = (page) => breakWorkers(page, { once: true });
  const { page, done } = await open(`${MEDIUM}&workers=1`, { ...CALM, before });
  const failed = page.getByRole("article").filter({ hasText: "out of memory" });
  await failed.waitFor();
  await page.getByRole("article").filter({ hasText: "finished" }).waitFor();
  expect(await failed.count()).toBe(1);
  await button(failed, "Retry").click();
  expect(fingerprints(await done())).toEqual(fingerprints(await replay(MEDIUM)));
  expect(await failed.count()).toBe(0);
});

test("the jobs of a borrower that fails are done by their owner", async () => {
  const link = "algo=tptd&evals=600000";
  const before = (page) => breakWorkers(page, { only: "borrow" });
  const { page, done } = await open(`${link}&workers=2`, { ...CALM, before });
  expect(fingerprints(await done())).toEqual(fingerprints(await replay(link)));
  expect(await page.evaluate(() => window.crashes)).toBeGreaterThan(0);
});

test("a link that would take over a minute waits for a click", async () => {
  const { page } = await open("algo=nsga2&evals=1e9");
  await page.getByText(/needs roughly \d+ (min|hours)/).waitFor();
  expect(await panel(page, 0).innerText()).toContain("not started");
  await button(page, "Start").click();
  await expect.poll(() => shownCount(page)).toBeGreaterThan(0);
});

test("a hundred thousand generations leave a short history with both ends", async () => {
  const { page, done } = await open("problem=sch1&algo=nsga2:population=4&evals=400000", CALM);
  await done();
  await button(page, "Export").click();
  await button(page, "Indicator history (CSV)").click();
  const preview = page.getByLabel("Contents of the file");
  await expect.poll(() => preview.inputValue()).toContain("seconds");
  if (await button(page, "Show all").count()) await button(page, "Show all").click();
  const rows = (await preview.inputValue()).trim().split("\n").slice(2);
  const counts = rows.map((row) => Number(row.split(",")[2]));
  expect(counts.length).toBeLessThanOrEqual(210);
  expect(counts[0]).toBeLessThanOrEqual(16);
  expect(counts.at(-1)).toBe(400_000);
});

test("with no known front, all frames end on one scale, which is the command line's", async () => {
  const formula =
    "var x[1..2] in [0, 1]\nmin cost = x[1] + x[2]\nmax gain = sqrt(x[1] - 0.2) - x[2]";
  const link = `problem=custom&def=${encodeURIComponent(formula)}&algo=nsga2&algo=moead&evals=4000`;
  const { page, done, errors } = await open(link, CALM);
  expect(timeless(await done())).toEqual(timeless(await replay(link)));
  const results = await page.getByRole("region", { name: "Results", exact: true }).innerText();
  expect(results).toContain("all runs shown");
  expect(results).not.toMatch(/provisional|IGD/);
  await timeline(page).fill("400");
  expect(await panel(page, 1).innerText()).toMatch(/HV 0\.\d+.*\d+ failed evaluations/s);
  expect(errors).toEqual([]);
});

/** Clicks from inside the page, so that the run cannot end while the click is on its way. */
function clickWhenUnderWay(page, text) {
  return page.waitForFunction((text) => {
    if (!(Number(document.querySelector("[role=progressbar]")?.ariaValueNow) > 0)) return false;
    [...document.querySelectorAll("button")].find((each) => each.textContent === text).click();
    return true;
  }, text);
}

/**
 * Makes the module throw in the middle of computing, by way of the clock that it reads: in the
 * first worker to get that far, or in those that are sent the call named by `only`.
 */
function breakWorkers(page, { once = false, only = "host" }) {
  return page.addInitScript(
    ({ once, only }) => {
      const sabotage = `addEventListener("message", ({ data }) => {
        if (data.path?.[0] !== "${only}" || !data.isDoomed) return;
        const now = performance.now.bind(performance);
        let calls = 0;
        performance.now = () => {
          if (++calls > 40) throw new RangeError("out of memory");
          return now();
        };
      });`;
      let isDoomed = true;
      window.crashes = 0;
      window.Blob = class extends Blob {
        constructor(parts, options) {
          super(options?.type?.includes("javascript") ? [sabotage, ...parts] : parts, options);
        }
      };
      window.Worker = class extends Worker {
        constructor(...args) {
          super(...args);
          this.addEventListener("error", () => window.crashes++);
        }
        postMessage(message, transfer) {
          super.postMessage({ ...message, isDoomed }, transfer);
          if (once && message.path?.[0] === only) isDoomed = false;
        }
      };
    },
    { once, only },
  );
}
