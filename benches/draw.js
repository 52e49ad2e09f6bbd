// Times the drawing of four panels of 1,820 solutions in Chromium: `node benches/draw.js`.
// Needs the bindings (`npm run wasm`).

import { readFile } from "node:fs/promises";
import { build } from "vite";
import { inRoot } from "../scripts/setup/machine.js";
import { launchChromium } from "../tests/browser/support/browsers.js";
import { median, table } from "./speed/figures.js";

const CASES = [
  { name: "3-D, playing", objectives: 3 },
  { name: "3-D, playing and turning", objectives: 3, turning: true },
  { name: "parallel coordinates, playing", objectives: 5 },
];
const [ROUNDS, FRAMES] = [7, 60];

const lib = { entry: inRoot("benches/draw/panels.js"), name: "panels", formats: ["iife"] };
const [{ output }] = await build({
  configFile: false,
  logLevel: "error",
  build: { write: false, lib },
});
const wasm = await readFile(inRoot("www/src/engine/pkg/paretoscope_bg.wasm"), "base64");

const browser = await launchChromium();
try {
  const rows = [];
  for (const deviceScaleFactor of [1, 2]) {
    const page = await browser.newPage({ deviceScaleFactor });
    await page.addScriptTag({ content: output[0].code });
    await page.evaluate((bytes) => panels.load(bytes), wasm);
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const busy = async () => {
      const { metrics } = await session.send("Performance.getMetrics");
      return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
    };
    const times = CASES.map(() => []);
    // The cases take turns, so that a slow spell of the machine falls on all alike.
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, options] of CASES.entries()) {
        await page.evaluate((given) => panels.prepare(given), options);
        await page.evaluate(() => panels.play(30));
        // The main thread's CPU time includes the browser's own painting of the canvases.
        const before = await busy();
        await page.evaluate((count) => panels.play(count), FRAMES);
        times[index].push(((await busy()) - before) / FRAMES);
      }
    }
    for (const [index, each] of times.entries()) {
      const figures = [median(each), Math.min(...each), Math.max(...each)];
      rows.push([CASES[index].name, deviceScaleFactor, ...figures.map((ms) => ms.toFixed(1))]);
    }
    await page.close();
  }
  table(
    "Main-thread CPU for a frame, in ms:",
    ["Case", "Pixel ratio", "Median", "Best", "Worst"],
    rows,
  );
} finally {
  await browser.close();
}
