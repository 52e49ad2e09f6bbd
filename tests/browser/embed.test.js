import { expect, test } from "vitest";
import { violations } from "./support/axe.js";
import { heard, notes, otherOrigin, reportOf } from "./support/figures.js";
import { useBrowser } from "./support/index.js";
import {
  button,
  CALM,
  FLAT,
  fingerprints,
  LONG,
  replay,
  shownCount,
  type,
} from "./support/playground.js";

const open = useBrowser();

const element = (link, more = "") => `<pareto-scope link="${link}" ${more}></pareto-scope>`;
const call = (page, method, ...args) =>
  page
    .locator("pareto-scope")
    .evaluate((figure, [method, args]) => figure[method](...args), [method, args]);
const progress = async (page) => (await heard(page, "progress")).at(-1);
const messages = async (page) => (await heard(page, "error")).map(({ message }) => message);

test.each(["light", "dark"])("a figure with every part fits 320 pixels: %s", async (theme) => {
  const parts =
    "show=playback,views,narration,solution,curve,table&change=seed,n,algo.mutation_rate";
  const link = `${FLAT}&embed=1&${parts}&theme=${theme}&title=<b>T</b>&caption=<script>C`;
  const context = { ...CALM.context, viewport: { width: 320, height: 600 } };
  const { page, done, errors } = await open(link, { context });
  await done();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(await page.locator("html").getAttribute("data-theme")).toBe(theme);
  expect(await page.getByRole("figure").innerText()).toMatch(/^<b>T<\/b>.*<script>C/s);
  expect(await page.getByRole("navigation").count()).toBe(0);
  expect(await violations(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test("readers change what the link allows, and take it to the playground", async () => {
  const change = "change=algo1.population,algo.mutation_eta,algo.nonsense";
  const { page, done } = await open(`${FLAT}&embed=1&${change}&autoplay=off&start=500`);
  await done();
  expect(await shownCount(page)).toBe(500);
  expect(await page.getByRole("textbox").count()).toBe(2);
  expect(await page.getByRole("alert").innerText()).toContain("change=algo.nonsense: no such");

  await type(page, "Population (NSGA-II)", "0");
  await page.getByText("population=0").waitFor();
  await page.locator("[name=mutation_eta]").fill("5");
  await page.keyboard.press("Enter");
  const { link } = await done();
  expect(link.match(/mutation_eta=5/g)).toHaveLength(2);
  const href = await page
    .getByRole("link", { name: "Open in the playground" })
    .getAttribute("href");
  expect(href).toContain(link);
  expect(href).not.toMatch(/embed|change|start/);
  expect(page.url()).not.toContain("mutation_eta=5");
});

test("the parent drives a sandboxed figure, which takes the height it needs", async () => {
  const body = element(`${FLAT}&autoplay=off`, 'sandbox="allow-scripts"');
  const { page, errors } = await open("", notes(await otherOrigin(), body));
  await call(page, "seek", 800);
  expect(fingerprints(await reportOf(page))).toEqual(fingerprints(await replay(FLAT)));
  expect(await progress(page)).toMatchObject({ evaluations: 800, budget: 2000, playing: false });

  await call(page, "play");
  await expect.poll(async () => (await progress(page)).evaluations).toBeGreaterThan(800);
  await call(page, "pause");
  await expect.poll(async () => (await progress(page)).playing).toBe(false);

  const spare = () =>
    page.frames()[1].evaluate(() => innerHeight - document.body.getBoundingClientRect().height);
  await expect.poll(spare).toBeLessThan(1);
  await call(page, "load", `${FLAT}&seed=5&show=table&start=1e9`);
  const { runs } = await reportOf(page, 0, 1);
  expect(runs[0].seed).toBe(5);
  expect((await progress(page)).hv).toEqual(runs.map(({ hv }) => hv));
  await expect.poll(async () => Math.abs(await spare())).toBeLessThan(1);
  expect(errors).toEqual([]);
});

test("faulty messages are refused by name, and only the parent is heard", async () => {
  const body = `${element(`${FLAT}&autoplay=off`)}<iframe id="sibling" srcdoc="<p>"></iframe>`;
  const { page, errors } = await open("", notes(await otherOrigin(), body));
  await reportOf(page);
  await page.evaluate(() => {
    window.target = document.querySelector("pareto-scope").shadowRoot.firstChild.contentWindow;
  });
  const sibling = await (await page.$("#sibling")).contentFrame();
  await sibling.evaluate(() =>
    parent.target.postMessage({ paretoscope: 1, type: "seek", evaluations: 900 }, "*"),
  );
  await page.evaluate(() => {
    const faulty = [{ type: "jump" }, { type: "seek", evaluations: "9" }, { type: "load" }];
    const others = [null, "text", { type: "play" }, { paretoscope: 2, type: "play" }];
    for (const message of [...others, ...faulty.map((each) => ({ paretoscope: 1, ...each }))]) {
      window.target.postMessage(message, "*");
    }
  });
  await expect.poll(() => messages(page)).toHaveLength(4);
  const keys = (await messages(page)).map((message) => message.split(":")[0]);
  expect(keys).toEqual(["paretoscope", "type", "evaluations", "link"]);
  expect(await progress(page)).toMatchObject({ evaluations: 0, playing: false });

  await call(page, "load", `${FLAT}&sed=2`);
  await expect.poll(async () => (await messages(page))[4]).toContain("nearest is seed");
  await call(page, "load", "problem=zdt1&algo=nsga2&evals=1e10");
  await call(page, "play");
  await button(
    page.frames().find((frame) => frame.url().includes("embed=1")),
    "Start",
  ).waitFor();
  expect(await heard(page, "done")).toHaveLength(1);
  expect(errors).toEqual([]);
});

test("a figure out of view frees its workers, and takes up its runs on return", async () => {
  const body = `${element(`${LONG}&workers=1`)}<p style="height: 4000px">`;
  const { page } = await open("", notes(await otherOrigin(), body));
  await expect.poll(async () => (await progress(page))?.evaluations).toBeGreaterThan(100);
  const busy = page.workers().length;
  await page.evaluate(() => scrollTo(0, 3000));
  await expect.poll(() => page.workers().length).toBeLessThan(busy);
  const { evaluations } = await progress(page);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(async () => (await progress(page)).evaluations).toBeGreaterThan(evaluations);
  await expect.poll(() => page.workers().length).toBe(busy);
});

test("of 20 figures only those in view compute, and each draws when its turn comes", async () => {
  const link = (i) => `problem=dtlz2&algo=nsga3:divisions=4&evals=300&start=300&seed=${i}`;
  const body = Array.from({ length: 20 }, (_, i) => element(link(i))).join("");
  const { page, errors } = await open("", notes(await otherOrigin(), body));
  await reportOf(page, 1);
  await expect.poll(() => heard(page, "ready", 3)).toHaveLength(1);
  const finished = (figures) =>
    figures.filter(({ heard }) => heard.some(({ report }) => report)).length;
  expect(await page.locator("pareto-scope").evaluateAll(finished)).toBe(2);

  for (let i = 0; i < 20; i++) {
    const figure = page.locator("pareto-scope").nth(i);
    await figure.evaluate((it) => it.scrollIntoView());
    expect((await reportOf(page, i)).runs[0].seed).toBe(i);
    // The solutions lie between the axes and the highlights.
    const canvas = figure.frameLocator("iframe").locator("canvas").nth(1);
    const isDrawn = (it) =>
      it.getContext("2d").getImageData(0, 0, it.width, it.height).data.some(Boolean);
    await expect.poll(() => canvas.evaluate(isDrawn)).toBe(true);
  }
  expect(errors).toEqual([]);
});
