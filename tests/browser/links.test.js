import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import {
  addressOf,
  button,
  CALM,
  countWorkers,
  FLAT,
  picture,
  SMALL,
  timeless,
  type,
  workersStarted,
} from "./support/playground.js";

const open = useBrowser();

test("view choices reach the address, recompute nothing and survive a reload", async () => {
  const { page, done } = await open(SMALL, { ...CALM, before: countWorkers });
  await done();
  const started = await workersStarted(page);
  for (const name of ["Inner workings", "Scatter matrix", "Overlay", "Gap to best", "Log"]) {
    await button(page, name).click();
  }
  await page.getByLabel("Indicator", { exact: true }).selectOption("gd");
  await page.getByLabel("Horizontal axis").selectOption("time");
  await button(page, "Use the dark theme").click();
  const view = {
    workings: "on",
    view: "matrix",
    overlay: "on",
    gap: "on",
    log: "on",
    curve: "gd",
    against: "time",
    theme: "dark",
  };
  await expect.poll(() => Object.fromEntries(addressOf(page))).toMatchObject(view);
  expect(await workersStarted(page)).toBe(started);

  const before = await picture(page);
  await page.reload();
  await done();
  expect(await page.getByRole("article").count()).toBe(1);
  expect(await picture(page)).toBe(before);
});

test("back and forward step through the settings", async () => {
  const { page, done } = await open(FLAT, CALM);
  const first = await done();
  await type(page, "Seed", "2");
  const second = await done();
  await expect.poll(() => addressOf(page).get("seed")).toBe("2");
  await page.goBack();
  expect(timeless(await done())).toEqual(timeless(first));
  expect(await page.getByLabel("Seed", { exact: true }).inputValue()).toBe("1");
  await page.goForward();
  expect(timeless(await done())).toEqual(timeless(second));
});

test("a storm of slider changes is throttled, and the last one lands", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      window.writes = 0;
      for (const name of ["pushState", "replaceState"]) {
        const write = history[name].bind(history);
        history[name] = (...args) => {
          // As Safari does, and for the second write too.
          if (++window.writes > 100 || window.writes === 2)
            throw new DOMException("Too many", "SecurityError");
          write(...args);
        };
      }
    });
  const { page, done, errors } = await open("problem=dtlz2&algo=nsga2:population=8&evals=80", {
    ...CALM,
    before,
  });
  await done();
  const steps = await page.getByLabel("Objectives slider").evaluate(async (slider) => {
    const entries = history.length;
    for (let change = 1; change <= 300; change++) {
      slider.value = change === 300 ? 5 : 2 + (change % 3);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((go) => setTimeout(go, 12));
    }
    return history.length - entries;
  });
  await expect.poll(() => addressOf(page).get("m")).toBe("5");
  expect(await page.evaluate(() => window.writes)).toBeLessThanOrEqual(100);
  expect(steps).toBeLessThan(10);
  expect(errors).toEqual([]);
});

test("a mangled link is read as it was meant", async () => {
  const { page, done } = await open("#PROBLEM=ZDT1&amp;algo=nsga-ii&amp;evals=300&utm_source=mail");
  expect((await done()).link).toBe("v=1&problem=zdt1&n=30&algo=nsga2&seed=1&evals=300");
  expect(await page.getByRole("alert").count()).toBe(0);
});

test.each([
  ["problem=zdt1&algo=nsga2&algo=moead-d", /algo=moead-d: .*nearest is moead-d[edr]/],
  ["problem=zdt1&algo=nsga2&seed=-4", /seed=-4: must be a whole number from 0 to/],
  ["problem=dtlz2&m=15&algo=nsga3:divisions=50", /divisions=50: .*10,000/],
  [
    "problem=zdt1&algo=nsga2&view=<img src=x onerror=alert(1)>",
    /view=<img src=x onerror=alert\(1\)>: must/,
  ],
])("%s names what is wrong, as text, and runs the rest", async (link, message) => {
  const { page, done, errors } = await open(`${link}&evals=400`, CALM);
  const report = await done();
  expect(report.link).toContain(link.split("&")[0]);
  expect(report.runs[0].evaluations).toBe(400);
  expect(await page.getByRole("alert").innerText()).toMatch(message);
  expect(await page.locator("img").count()).toBe(0);
  expect(errors).toEqual([]);
});

test("Share copies a link that says whether it was reproduced", async () => {
  const context = { ...CALM.context, permissions: ["clipboard-read", "clipboard-write"] };
  const { page, done } = await open(FLAT, { context });
  await done();
  await button(page, "Share").click();
  await page.getByText("Link copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/&check=[0-9a-f]{8}$/);

  await page.goto(link.replace("seed=1", "seed=2"));
  await page.getByText("Not reproduced").waitFor();
  await page.goto(link);
  await page.getByText("Reproduced exactly").waitFor();
  await button(page, "Overlay").click();
  expect(await page.getByText("Reproduced exactly").count()).toBe(1);
  await type(page, "Seed", "3");
  await expect.poll(() => addressOf(page).get("seed")).toBe("3");
  expect(addressOf(page).has("check")).toBe(false);
  expect(await page.getByText(/reproduced/i).count()).toBe(0);
});

test("another page computes nothing, and Back returns to it", async () => {
  const { page, done } = await open(`${FLAT}&page=explorer`, { ...CALM, before: countWorkers });
  await page.getByText("Scalarization explorer").waitFor();
  await expect.poll(() => addressOf(page).get("v")).toBe("1");
  expect(await workersStarted(page)).toBe(0);
  await page.getByRole("link", { name: "Playground" }).click();
  expect((await done()).link).toContain("problem=zdt1");
  await expect.poll(() => addressOf(page).has("page")).toBe(false);
  await page.goBack();
  await page.getByText("Scalarization explorer").waitFor();
});
