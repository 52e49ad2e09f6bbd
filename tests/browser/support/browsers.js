import { machine } from "../../../scripts/setup/machine.js";
import { findProgram } from "../../../scripts/setup/programs.js";

/** How long a browser may take over one action. Generous, for busy machines. */
export const PATIENCE_MS = 90_000;

function locate(name) {
  const path = findProgram(machine, name);
  if (!path) throw new Error(`${name} is missing; \`npm test\` installs it or says how to.`);
  return path;
}

/** A Playwright browser. It has WebGL, drawn in software. */
export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: locate("chromium"),
    timeout: PATIENCE_MS,
    args: [
      "--disable-gpu",
      "--enable-unsafe-swiftshader",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** A Puppeteer browser, since Playwright drives only its own build of Firefox. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: locate("firefox"), timeout: PATIENCE_MS });
}
