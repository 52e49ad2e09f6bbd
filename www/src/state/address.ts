// Keeps the address bar and a comparison in step, in both directions.

import { checkSettings } from "../engine/pkg/paretoscope";
import type { Comparison } from "./comparison";
import { setKey } from "./edits";

/** Safari throws after 100 history writes in 30 seconds. */
const WRITE_MILLISECONDS = 350;
const RETRY_MILLISECONDS = 2000;
const RETRIES = 20;
/** Changes closer together than this, such as one drag of a slider, are one step of history. */
const BURST_MILLISECONDS = 700;

export function currentLink(): string {
  return location.search + location.hash;
}

/** The page's own address with a `Setup.address` after it. */
export function absolute(address: string): string {
  return location.href.replace(/[?#].*/, "") + address;
}

/** The whole address of what is shown, with the results' fingerprint once there is one. */
export function sharedLink(comparison: Comparison): string {
  const check = comparison.session.value.check.value ?? comparison.option("check");
  const shared = setKey("workers", undefined)(comparison.setup.value.settings);
  return absolute(checkSettings(setKey("check", check)(shared)).address);
}

/** New settings and pages are steps for the back button; a change of view is not. */
export function followAddress(comparison: Comparison): void {
  const step = () => `${comparison.setup.peek().computation} ${comparison.option("page")}`;
  let lastStep = step();
  let steppedAt = Number.NEGATIVE_INFINITY;
  let isNewStep = false;
  let timer: number | undefined;

  function write(retries: number): void {
    timer = undefined;
    const url = absolute(comparison.setup.peek().address);
    if (url === location.href) return;
    try {
      history[isNewStep ? "pushState" : "replaceState"](null, "", url);
      isNewStep = false;
      timer = setTimeout(write, WRITE_MILLISECONDS, RETRIES);
    } catch {
      // The browser limits writes, or the frame allows none. Share gives the link either way.
      if (retries > 0) timer = setTimeout(write, RETRY_MILLISECONDS, retries - 1);
    }
  }

  comparison.setup.subscribe(() => {
    if (step() !== lastStep) {
      isNewStep ||= performance.now() - steppedAt > BURST_MILLISECONDS;
      [lastStep, steppedAt] = [step(), performance.now()];
    }
    if (timer === undefined) timer = setTimeout(write, 0, RETRIES);
  });

  // This also fires when the fragment is edited.
  addEventListener("popstate", () => {
    comparison.load(currentLink());
    [isNewStep, steppedAt] = [false, Number.NEGATIVE_INFINITY];
  });
}
