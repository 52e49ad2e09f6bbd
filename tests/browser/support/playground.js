// The playground's controls, found as a user finds them.

import { native } from "./native.js";

/** Three objectives, with TPTD's events, computed in a moment. */
export const SMALL = "problem=med&n=6&algo=tptd:divisions=4&algo=nsga3:divisions=4&evals=20000";
/** Two objectives. */
export const FLAT = "problem=zdt1&n=5&algo=nsga2:population=20&algo=moead:divisions=19&evals=2000";
/** Starts by itself, and outlasts any test. */
export const LONG = "problem=rp-linear&m=5&algo=tptd:divisions=6&algo=nsga3:divisions=6&evals=4e6";

/** Options for `open` under which the page shows the end as soon as it is computed. */
export const CALM = { context: { reducedMotion: "reduce" } };

export async function replay(link) {
  return JSON.parse(await native(["run", link, "--json"]));
}

/** A report without the one figure that differs from run to run. */
export function timeless({ link, runs }) {
  return { link, runs: runs.map(({ seconds: _, ...run }) => run) };
}

export function fingerprints({ runs }) {
  return runs.map((run) => run.fingerprint);
}

export function button(scope, name) {
  return scope.getByRole("button", { name, exact: true });
}

export function timeline(page) {
  return page.getByRole("slider", { name: "Timeline" });
}

/** The evaluation count that the panels show. */
export async function shownCount(page) {
  const text = await timeline(page).getAttribute("aria-valuetext");
  return Number(text.replace(/\D/g, ""));
}

export function panel(page, index) {
  return page.getByRole("article").nth(index);
}

export async function type(scope, label, text) {
  const input = scope.getByRole("textbox", { name: label, exact: true });
  await input.fill(text);
  await input.press("Enter");
}

export function addressOf(page) {
  return new URL(page.url()).searchParams;
}

/** The drawing of a panel's plot, to compare with itself at another moment. */
export async function picture(page, index = 0) {
  await page.evaluate(() => new Promise((go) => requestAnimationFrame(() => setTimeout(go, 250))));
  const canvases = panel(page, index).locator("canvas");
  return canvases.evaluateAll((all) => all.map((canvas) => canvas.toDataURL()).join());
}

/** Needs `before: countWorkers`. */
export function workersStarted(page) {
  return page.evaluate(() => window.workersStarted);
}

export function countWorkers(page) {
  return page.addInitScript(() => {
    window.workersStarted = 0;
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.workersStarted++;
      }
    };
  });
}
