// Keeps the address bar and the page in step, in both directions. The address describes the main
// comparison, except on the Studies page, where it describes the study.

import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { checkSettings, readLink } from "../engine/pkg/paretoscope";
import type { Comparison } from "./comparison";
import { type Edit, setKey } from "./edits";

/** Safari throws after 100 history writes in 30 seconds. */
const WRITE_MILLISECONDS = 350;
const RETRY_MILLISECONDS = 2000;
const RETRIES = 20;
/** Edits closer together than this, such as one drag of a slider, are one step of history. */
const BURST_MILLISECONDS = 700;

/** The keys that the main comparison holds on every page. */
const SHELL_KEYS = ["page", "theme"];

/** `edits` counts the changes that are steps for the back button. */
const study = signal({ address: "", edits: 0 });

/** The study last in the address, as it came; empty if there was none. It outlasts its page. */
export const studyAddress: ReadonlySignal<string> = computed(() => study.value.address);

/** Puts a study in the address. A change of view alone is no step for the back button. */
export function writeStudy(address: string, isStep = true): void {
  const now = study.peek();
  if (address !== now.address) study.value = { address, edits: now.edits + Number(isStep) };
}

/**
 * The link that a saved file opens with. Such a file keeps its state in the fragment, since the
 * query may be a course platform's own.
 */
const SAVED_LINK = document.querySelector<HTMLMetaElement>("meta[name=paretoscope-link]")?.content;

export function currentLink(): string {
  const fragment = location.hash.includes("=") ? location.hash : "";
  return SAVED_LINK === undefined ? location.search + fragment : fragment || SAVED_LINK;
}

/** The page's own address with a `Setup.address` after it. */
export function absolute(address: string): string {
  if (SAVED_LINK === undefined) return location.href.replace(/[?#].*/, "") + address;
  return location.href.replace(/#.*/, "") + address.replace(/^\?/, "#");
}

/** What the address would be on `page`. */
export function addressOn(page: string | undefined, comparison: Comparison): string {
  if (page === comparison.option("page") && page !== "studies") {
    return comparison.setup.value.address;
  }
  if (page !== "studies") {
    return checkSettings(setKey("page", page)(comparison.setup.value.settings)).address;
  }
  const own = studyAddress.value.replace(/(?<=[?#&])(page|theme)=[^&#]*&?/g, "");
  const theme = comparison.field("theme")?.value;
  const start = own.replace(/[?#&]$/, "");
  return `${start}${start ? "&" : "?"}page=studies${theme ? `&theme=${theme}` : ""}`;
}

/** The address of what is shown, with the results' fingerprint once there is one. */
export function sharedAddress(comparison: Comparison, edit: Edit = (same) => same): string {
  if (comparison.option("page") === "studies") {
    return addressOn("studies", comparison).replace(/(?<=[?#&])workers=[^&#]*&/g, "");
  }
  const check = comparison.session.value.check.value ?? comparison.option("check");
  const shared = setKey("workers", undefined)(comparison.setup.value.settings);
  return checkSettings(edit(setKey("check", check)(shared))).address;
}

export function sharedLink(comparison: Comparison): string {
  return absolute(sharedAddress(comparison));
}

/** Shows what a link describes. A study's link leaves the comparison's own settings as they are. */
export function show(link: string, comparison: Comparison): void {
  const { fields } = readLink(link);
  const given = (key: string) => fields.find((field) => field.key === key)?.value;
  if (given("page") !== "studies") {
    comparison.load(link);
    return;
  }
  batch(() => {
    writeStudy(link);
    for (const key of SHELL_KEYS) comparison.set(key, given(key));
  });
}

/** Follows a link from within the page, such as a study's run, and keeps the chosen theme. */
export function navigate(link: string, comparison: Comparison): void {
  const theme = comparison.field("theme")?.value;
  batch(() => {
    show(link, comparison);
    if (theme) comparison.set("theme", theme);
  });
  scrollTo(0, 0);
}

/** New settings, pages and lessons are steps for the back button; a change of view is not. */
export function followAddress(comparison: Comparison): void {
  const page = computed(() => comparison.option("page"));
  const address = computed(() => addressOn(page.value, comparison));
  const place = computed(() => `${page.value} ${comparison.option("lesson")}`);
  const step = computed(() =>
    page.value === "studies" ? study.value.edits : comparison.setup.value.computation,
  );
  let [lastStep, lastPlace] = [step.peek(), place.peek()];
  let steppedAt = Number.NEGATIVE_INFINITY;
  let isNewStep = false;
  let timer: number | undefined;

  function write(retries: number): void {
    timer = undefined;
    const url = absolute(address.peek());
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

  effect(() => {
    const hasMoved = place.value !== lastPlace;
    if (hasMoved || step.value !== lastStep) {
      isNewStep ||= hasMoved || performance.now() - steppedAt > BURST_MILLISECONDS;
      [lastStep, lastPlace, steppedAt] = [step.value, place.value, performance.now()];
    }
    if (address.value && timer === undefined) timer = setTimeout(write, 0, RETRIES);
  });

  // This also fires when the fragment is edited.
  addEventListener("popstate", () => {
    show(currentLink(), comparison);
    [isNewStep, steppedAt] = [false, Number.NEGATIVE_INFINITY];
  });
}
