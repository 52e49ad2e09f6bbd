// What a visitor meets: the download, the wait for first points, and pauses of the main thread.
// Also how much two threads or workers gain on one TPTD run.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inRoot } from "../../scripts/setup/machine.js";
import { buildPage } from "../../scripts/setup/page.js";
import { launchChromium } from "../../tests/browser/support/browsers.js";
import { serve } from "../../tests/browser/support/index.js";
import { COMMAND } from "./contestants.js";
import { duration, median, ratio, table } from "./figures.js";

/** Runs in the page, before its own scripts. Times are milliseconds from navigation. */
function watch() {
  const seen = { tasks: [] };
  new PerformanceObserver((list) => seen.tasks.push(...list.getEntries())).observe({
    type: "longtask",
  });
  new MutationObserver(() => {
    if (!seen.first && /HV\s*\d/.test(document.querySelector(".panel")?.textContent)) {
      seen.first = performance.now();
    }
  }).observe(document, { subtree: true, childList: true, characterData: true });
  window.finished = new Promise((resolve) =>
    addEventListener("paretoscope:done", ({ detail }) => {
      const during = seen.tasks.filter((task) => task.startTime >= seen.first);
      resolve({
        first: seen.first / 1000,
        computing: (performance.now() - seen.first) / 1000,
        longest: Math.max(0, ...during.map((task) => task.duration)) / 1000,
        own: detail.runs[0].seconds,
        files: performance.getEntriesByType("resource").map(({ name }) => name),
      });
    }),
  );
}

export async function inThePage() {
  buildPage();
  const [browser, server] = await Promise.all([launchChromium(), serve()]);
  async function visits(link, count) {
    const all = [];
    while (all.length < count) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.addInitScript(watch);
      await page.goto(`${server.url}?${link}`);
      all.push(await page.evaluate(() => window.finished));
      await page.close();
    }
    return (key) => (key === "files" ? all[0].files : median(all.map((visit) => visit[key])));
  }
  try {
    const bare = await visits("", 5);
    const alone = await visits("algo=tptd&workers=1", 5);
    const heavy = await visits("problem=rp-linear&m=5&algo=tptd&algo=nsga3&evals=3e6", 1);
    const files = bare("files").filter((url) => url.startsWith(server.url));
    const names = ["index.html", ...files.map((url) => url.slice(server.url.length))];
    const bytes = names.map((name) => gzipSync(readFileSync(inRoot("dist", name))).length);
    const pause = (visit) => (visit("longest") ? duration(visit("longest")) : "none over 50 ms");
    table(
      "The page, with an empty cache:",
      ["Measure", "Value"],
      [
        ["First view, gzipped", `${Math.round(bytes.reduce((a, b) => a + b) / 1000)} kB`],
        ["From navigation to first points", duration(bare("first"))],
        ["The default TPTD run, on one worker", duration(alone("own"))],
        ["Longest main-thread task during the default run", pause(bare)],
        ["The same during a 5-objective RP run", pause(heavy)],
      ],
    );

    const link = "preset=tptd&problem=med&m=4&algo=tptd";
    const row = (name, [one, two]) => [name, duration(one), duration(two), ratio(one / two)];
    const inBrowser = async (keys) => [
      (await visits(`${link}&${keys}&workers=1`, 3))("computing"),
      (await visits(`${link}&${keys}&workers=2`, 3))("computing"),
    ];
    table(
      "One TPTD run on MED with 4 objectives, by the wall clock:",
      ["", "One", "Two", "Gain"],
      [
        row("Native threads", [natively(link, 1), natively(link, 2)]),
        row("Web Workers, playback paused", await inBrowser("autoplay=off")),
        row("Web Workers, playing", await inBrowser("autoplay=on")),
      ],
    );
  } finally {
    await browser.close();
    await server.close();
  }
}

function natively(link, threads) {
  const times = [1, 2, 3].map(() => {
    const started = performance.now();
    execFileSync(COMMAND, ["run", link, "--threads", String(threads)]);
    return (performance.now() - started) / 1000;
  });
  return median(times);
}
