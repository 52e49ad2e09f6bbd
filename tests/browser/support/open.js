import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, onTestFinished, vi } from "vitest";
import { launchChromium, launchFirefox, PATIENCE_MS } from "./browsers.js";
import { DIST, serve } from "./server.js";

/** Where a build must run: on a site, from disk, and in a sandboxed frame. */
export const PLACES = ["site", "file", "frame"];

const DRIVERS = {
  chromium: {
    launch: launchChromium,
    newContext: (browser, options) => browser.newContext(options),
    onEveryDocument: (page, script) => page.addInitScript(script),
  },
  firefox: {
    launch: launchFirefox,
    newContext: (browser) => browser.createBrowserContext(),
    onEveryDocument: (page, script) => page.evaluateOnNewDocument(script),
  },
};

/**
 * Keeps "chromium" or "firefox" running for the enclosing file or suite, and returns
 * `open(link, options)`, which loads the page at "?query", "#query" or a bare "query". Call that
 * inside a test: what it opens is closed when the test ends. See docs/building.md.
 */
export function useBrowser(name = "chromium") {
  const driver = DRIVERS[name];
  let browser;
  beforeAll(async () => {
    browser = await driver.launch();
  });
  afterAll(() => browser?.close());

  return async function open(link = "", options = {}) {
    const { place = "site", context: contextOptions, before, ...hosting } = options;
    const { address, home, server } = await host(link, place, hosting);
    const context = await driver.newContext(browser, contextOptions);
    onTestFinished(() => context.close());

    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    const { errors, foreign } = watch(page, home);
    await driver.onEveryDocument(page, recordResults);
    await before?.(page);
    await page.goto(address);

    const frame =
      place === "frame" ? await (await page.$("iframe")).contentFrame() : page.mainFrame();
    return { page, frame, server, errors, foreign, done: () => nextResult(frame) };
  };
}

/** The address to visit, and the prefix that every request of the page should have. */
async function host(link, place, { root = DIST, pages, ...options }) {
  if (!PLACES.includes(place)) throw new Error(`place is "${place}"; allowed: ${PLACES}`);
  const suffix = /^[?#]|^$/.test(link) ? link : `?${link}`;
  if (place === "file") {
    const home = pathToFileURL(join(root, "/")).href;
    return { address: `${home}index.html${suffix}`, home };
  }
  const source = `./${suffix}`.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const framing = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <iframe sandbox="allow-scripts" width="1200" height="700" src="${source}"></iframe>`;
  const server = await serve({ root, ...options, pages: { "frame.html": framing, ...pages } });
  onTestFinished(server.close);
  const address = server.url + (place === "frame" ? "frame.html" : suffix);
  return { address, home: server.url, server };
}

function watch(page, home) {
  const errors = [];
  const foreign = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(home) && !/^(blob|data|about):/.test(url)) foreign.push(url);
  });
  return { errors, foreign };
}

/** Runs in the page before its own scripts, so that no event is missed. */
function recordResults() {
  window.unreadResults = [];
  addEventListener("paretoscope:done", (event) => window.unreadResults.push(event.detail));
}

function nextResult(frame) {
  const take = () => frame.evaluate(() => window.unreadResults?.shift());
  return vi.waitUntil(take, { timeout: 2 * PATIENCE_MS, interval: 100 });
}
