// What a visitor meets: the download, the wait for first points, and pauses of the main thread.
// Also how much two threads or workers gain on one TPTD run.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { inRoot } from "../../scripts/setup/machine.js";
import { buildPage } from "../../scripts/setup/page.js";
import { launchChromium } from "../../tests/browser/support/browsers.js";
import { serve } from "../../tests/browser/support/index.js";
import { COMMAND } from "./contestants.js";
import { duration, median, ratio, table } from "./figures.js";

const HEAVY = "problem=rp-linear&m=5&algo=tptd&algo=nsga3&evals=3e6";
const LARGE =
  "problem=dtlz2&m=5&evals=2e5&algo=nsga2:population=1820&algo=nsga3:divisions=12" +
  "&algo=moead:divisions=12&algo=rvea:divisions=12";
const SHARED = [
  "preset=tptd&problem=med&m=4&algo=tptd",
  "preset=tptd&problem=rp-linear&m=4&algo=tptd&evals=3e7",
];
/** A new window keeps the browser busy for a while, which is no cost of the page's. */
const SETTLE_MILLISECONDS = 1500;

/** Runs in the page, before its own scripts. Times are milliseconds from navigation. */
function watch() {
  const seen = { tasks: [] };
  new PerformanceObserver((list) => seen.tasks.push(...list.getEntries())).observe({
    type: "longtask",
  });
  window.Worker = class extends Worker {
    constructor(...args) {
      seen.start ??= performance.now();
      super(...args);
    }
  };
  const watcher = new MutationObserver(() => {
    if (!/HV\s*\d/.test(document.querySelector(".panel")?.textContent)) return;
    watcher.disconnect();
    // The plot draws in the next frame, which is on the screen by the one after.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        seen.first = performance.now();
      }),
    );
  });
  watcher.observe(document, { subtree: true, childList: true, characterData: true });
  window.finished = new Promise((resolve) =>
    addEventListener("paretoscope:done", ({ detail }) => {
      seen.end = performance.now();
      seen.own = detail.runs[0].seconds;
      resolve();
    }),
  );
  const longest = (tasks) => Math.max(0, ...tasks.map((task) => task.duration)) / 1000;
  window.figures = () => ({
    first: seen.first / 1000,
    computing: (seen.end - seen.first) / 1000,
    loading: longest(seen.tasks.filter((task) => task.startTime < seen.start)),
    running: longest(seen.tasks.filter((task) => task.startTime >= seen.start)),
    own: seen.own,
    files: performance.getEntriesByType("resource").map(({ name }) => name),
  });
}

/** Runs in the page. Playwright's own waiting injects a script, which is itself a long task. */
async function playedOut() {
  while (!document.querySelector("[aria-label=Play]")) {
    await new Promise((go) => setTimeout(go, 500));
  }
}

export async function inThePage() {
  buildPage();
  const [browser, server] = await Promise.all([launchChromium(), serve()]);
  /** Gives one figure of each visit. A watched visit lasts until playback has ended too. */
  async function visits(link, count, { isWatched = false } = {}) {
    const all = [];
    while (all.length < count) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.addInitScript(watch);
      await sleep(SETTLE_MILLISECONDS);
      await page.goto(`${server.url}?${link}`);
      await page.evaluate(() => window.finished);
      if (isWatched) await page.evaluate(playedOut);
      all.push(await page.evaluate(() => window.figures()));
      await page.close();
    }
    return (key) => all.map((visit) => visit[key]);
  }
  try {
    const bare = await visits("", 7, { isWatched: true });
    const alone = await visits("algo=tptd&workers=1", 5);
    const heavy = await visits(HEAVY, 5, { isWatched: true });
    const large = await visits(LARGE, 5, { isWatched: true });
    const files = bare("files")[0].filter((url) => url.startsWith(server.url));
    const names = ["index.html", ...files.map((url) => url.slice(server.url.length))];
    const bytes = names.map((name) => gzipSync(readFileSync(inRoot("dist", name))).length);
    const size = `${Math.round(bytes.reduce((a, b) => a + b) / 1000)} kB`;
    const spread = (times, write = duration) => [write(median(times)), write(Math.max(...times))];
    const pause = (time) => (time ? duration(time) : "under 50 ms");
    table(
      "The page, with an empty cache:",
      ["Measure", "Median", "Worst"],
      [
        ["First view, gzipped", size, ""],
        ["From navigation to first points", ...spread(bare("first"))],
        ["The default TPTD run, on one worker", ...spread(alone("own"))],
        ["Longest main-thread task while the page loads", ...spread(bare("loading"), pause)],
        ["The same during the default run", ...spread(bare("running"), pause)],
        ["The same during a 5-objective RP run", ...spread(heavy("running"), pause)],
        ["The same during four runs of 1,820 solutions", ...spread(large("running"), pause)],
      ],
    );

    // One and two take turns, so that a slow spell of the machine falls on both.
    async function row(name, time) {
      const pairs = [];
      while (pairs.length < 3) pairs.push([await time(1), await time(2)]);
      const [one, two] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
      return [name, duration(one), duration(two), ratio(median(pairs.map(([a, b]) => a / b)))];
    }
    const inBrowser = (link) => async (workers) =>
      (await visits(`${link}&workers=${workers}`, 1))("computing")[0];
    for (const link of SHARED) {
      table(
        `${link}, by the wall clock:`,
        ["", "One", "Two", "Gain"],
        [
          await row("Native threads", (threads) => natively(link, threads)),
          await row("Web Workers, playback paused", inBrowser(`${link}&autoplay=off`)),
          await row("Web Workers, playing", inBrowser(link)),
        ],
      );
    }
  } finally {
    await browser.close();
    await server.close();
  }
}

function natively(link, threads) {
  const started = performance.now();
  execFileSync(COMMAND, ["run", link, "--threads", String(threads)]);
  return (performance.now() - started) / 1000;
}
