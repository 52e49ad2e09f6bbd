// The example course page, and the policy that docs/hosting.md gives.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRoot } from "../../scripts/setup/machine.js";
import { downloadBy, otherOrigin } from "./support/figures.js";
import { DIST, useBrowser } from "./support/index.js";
import { button, CALM, panel, SMALL } from "./support/playground.js";

const open = useBrowser();
const root = inRoot("examples", "course");

test.each(["site", "frame", "file"])("the course page's figures all run: %s", async (place) => {
  const home = await otherOrigin({ folder: "/tools/para scope/" });
  const html = readFileSync(`${root}/index.html`, "utf8").replaceAll("../../dist/", home);
  const { frame, errors } = await open("", { ...CALM, place, root, pages: { "index.html": html } });

  for (const figure of ["#front iframe", "#plain"]) {
    await frame.locator(figure).scrollIntoViewIfNeeded();
    await frame.frameLocator(figure).getByText("finished").first().waitFor();
  }
  await frame.locator("#quiz").scrollIntoViewIfNeeded();
  await button(frame, "Show the answer").click();
  // Only the ends: (1.1 * 0.1 + 0.1 * 1) / 1.1^2.
  await frame.getByText("Hypervolume 0.17").waitFor();
  await button(frame, "Use Tchebycheff instead").click();
  await frame.getByText("Hypervolume 0.44").waitFor();
  expect(errors).toEqual([]);
});

test("everything works under the documented Content-Security-Policy", async () => {
  const manual = readFileSync(inRoot("docs", "hosting.md"), "utf8");
  const [, policy] = manual.match(/^Content-Security-Policy: (.+)$/m);
  const headers = { "Content-Security-Policy": policy };
  const { page, done, errors, foreign } = await open(SMALL, { ...CALM, headers });
  await done();
  const close = () => page.keyboard.press("Escape");

  await button(page, "Formula").click();
  await page.locator(".katex").first().waitFor();
  expect(
    await page.evaluate(async () => (await document.fonts.load("1em KaTeX_Main")).length),
  ).toBe(1);
  await close();
  await panel(page, 0)
    .getByRole("button", { name: /^Enlarge/ })
    .click();
  await page.locator(".js-plotly-plot canvas").first().waitFor();
  await close();
  await button(page, "Export").click();
  await page.getByRole("button", { name: /PNG/ }).click();
  await page.getByRole("img", { name: /as it will be saved/ }).evaluate((image) => image.decode());
  await close();
  await button(page, "Share").click();
  await page.getByRole("img", { name: "QR code" }).waitFor();
  await downloadBy(page, button(page, "Save as one HTML file"), "index.html");
  await close();
  await page.getByRole("button", { name: /Change the problem/ }).click();
  await page.getByRole("button", { name: /Your own problem/ }).click();
  await page.locator(".cm-editor").waitFor();
  await button(page, "Close").click();
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("link", { name: /Dominance and the front/ }).click();
  await page.getByText("30 solutions").first().waitFor();
  expect(errors).toEqual([]);
  expect(foreign).toEqual([]);
});

test("dist/ has the notices of what it holds, and of no tool", () => {
  const text = readFileSync(`${DIST}/LICENCES.txt`, "utf8");
  const has = (name) => new RegExp(`^${name} \\d.*\\(.+\\)$`, "m").test(text);
  const held = [
    "preact",
    "comlink",
    "uplot",
    "katex",
    "plotly.js-gl3d-dist-min",
    "nalgebra",
    "libm",
  ];
  expect(held.filter((name) => !has(name))).toEqual([]);
  expect(["vitest", "clap", "proptest", "syn"].filter(has)).toEqual([]);
  expect(text).not.toContain(inRoot());
});
