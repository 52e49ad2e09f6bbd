// Every algorithm gives the same bits natively and in both browsers, on the page and in a figure.

import { describe, expect, test } from "vitest";
import { notes, otherOrigin, reportOf } from "./support/figures.js";
import { native, useBrowser } from "./support/index.js";
import { fingerprints, replay } from "./support/playground.js";

const { algorithms } = JSON.parse(await native(["list", "--json"]));

/** Five to a link. The budget lets the adaptive methods reach their later phases. */
const LINKS = Array.from({ length: Math.ceil(algorithms.length / 5) }, (_, i) => {
  const algos = algorithms.slice(5 * i, 5 * i + 5).map(({ id }) => `algo=${id}`);
  return `problem=wfg4&n=6&${algos.join("&")}&evals=9000&seed=3&autoplay=off`;
});

describe.each(["chromium", "firefox"])("%s", (browser) => {
  const open = useBrowser(browser);

  test.each(LINKS)("%s", async (link) => {
    const expected = fingerprints(await replay(link));
    expect(expected).toHaveLength(link.match(/algo=/g).length);

    const whole = await open(link);
    expect(fingerprints(await whole.done())).toEqual(expected);

    const body = `<pareto-scope sandbox="allow-scripts" link="${link}"></pareto-scope>`;
    const embedded = await open("", notes(await otherOrigin(), body));
    expect(fingerprints(await reportOf(embedded.page))).toEqual(expected);
    expect([...whole.errors, ...embedded.errors]).toEqual([]);
  });
});
