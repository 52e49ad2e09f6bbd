// Times the drawing of four panels of 1,820 solutions in Chromium: `node benches/draw.js`.
// Needs the bindings (`npm run wasm`).

import { readFile } from "node:fs/promises";
import { build } from "vite";
import { inRoot } from "../scripts/setup/machine.js";
import { launchChromium } from "../tests/browser/support/browsers.js";

const CASES = [
  { name: "3-D, playing", objectives: 3 },
  { name: "3-D, playing and turning", objectives: 3, turning: true },
  { name: "parallel coordinates, playing", objectives: 5 },
];
const FRAMES = 120;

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
    for (const { name, ...options } of CASES) {
      await page.evaluate((given) => panels.prepare(given), options);
      await page.evaluate(() => panels.play(30));
      // The main thread's CPU time includes the browser's own painting of the canvases.
      const before = await busy();
      await page.evaluate((count) => panels.play(count), FRAMES);
      const each = ((await busy()) - before) / FRAMES;
      rows.push({
        case: name,
        "pixel ratio": deviceScaleFactor,
        "CPU ms a frame": +each.toFixed(1),
      });
    }
    await page.close();
  }
  console.table(rows);
} finally {
  await browser.close();
}
