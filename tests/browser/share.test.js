import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { violations } from "./support/axe.js";
import { downloadBy } from "./support/figures.js";
import { useBrowser } from "./support/index.js";
import {
  button,
  CALM,
  FLAT,
  fingerprints,
  panel,
  SMALL,
  shownCount,
  type,
} from "./support/playground.js";

const open = useBrowser();
const OFFLINE = { place: "file", context: { ...CALM.context, offline: true } };

async function snippet(page, name) {
  await button(page.getByRole("group", { name: "Snippet" }), name).click();
  return page.getByLabel("Text to paste").inputValue();
}

async function save(page) {
  await button(page, "Share").click();
  return downloadBy(page, button(page, "Save as one HTML file"), "index.html");
}

test("the dialog's options reach the preview, and its snippets work when pasted", async () => {
  const { page, done, server, errors } = await open(FLAT, CALM);
  const expected = fingerprints(await done());
  await button(page, "Share").click();
  await button(page, "Embed").click();
  const dialog = page.getByRole("dialog");
  const title = 'A "front" & <b>[more]</b>';
  await dialog.getByLabel("Title").fill(title);
  for (const name of ["Narration", "Seed", "Start at the end"]) {
    await dialog.getByRole("checkbox", { name }).check();
  }
  await dialog.getByRole("checkbox", { name: "Play by itself" }).uncheck();
  await dialog.getByRole("figure").getByText(title).waitFor();
  await dialog.getByText("finished").nth(1).waitFor();
  expect(await violations(page)).toEqual([]);
  await button(dialog, "Dark").click();
  await expect.poll(() => page.locator("html").getAttribute("data-theme")).toBe("dark");
  expect(await violations(page)).toEqual([]);

  const link = await snippet(page, "Link");
  expect(link).toMatch(new RegExp(`^${server.url}\\?v=1&.*&embed=on`));
  expect(await snippet(page, "Jupyter")).toContain(`IFrame("${link}", width=740, height=`);
  expect(await snippet(page, "Markdown")).toContain(String.raw`\<b\>\[more\]\</b\>](<${link}>)`);
  for (const name of ["iframe", "Element"]) {
    const html = `<!doctype html><link rel="icon" href="data:,">${await snippet(page, name)}`;
    const pasted = await open("", { pages: { "index.html": html } });
    expect(await pasted.page.locator("iframe").getAttribute("title")).toBe(title);
    const frame = await (await pasted.page.locator("iframe").elementHandle()).contentFrame();
    const report = await frame.waitForFunction(() => window.unreadResults?.[0]);
    expect(fingerprints(await report.jsonValue())).toEqual(expected);
    expect(await shownCount(frame)).toBe(2000);
    await button(frame, "New seed").waitFor();
    const overflow = () => document.documentElement.scrollHeight - innerHeight;
    await expect.poll(() => frame.evaluate(overflow)).toBe(0);
  }

  await button(dialog, "Close").click();
  await expect.poll(() => page.locator("html").getAttribute("data-theme")).toBe("light");
  expect(page.url()).not.toContain("title");
  expect(errors).toEqual([]);
});

test("a link too long for a QR code says so, and still has a preview", async () => {
  const digest = (_, i) => `# ${createHash("sha256").update(String(i)).digest("hex")}`;
  const formula = [
    "var x in [0, 1]",
    "min f = x",
    "min g = 1 - x",
    ...Array.from({ length: 120 }, digest),
  ];
  const link = `#problem=custom&algo=nsga2&evals=300&def=${encodeURIComponent(formula.join("\n"))}`;
  const { page, done, errors } = await open(link, CALM);
  await done();
  await button(page, "Share").click();
  await page.getByText("too long for a QR code").waitFor();
  await button(page, "Embed").click();
  await page.getByRole("dialog").getByText("finished").waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);
  expect(await snippet(page, "Element")).toContain('link="v=1&amp;z=');
  expect(errors).toEqual([]);
});

describe("the saved file", () => {
  const openInFirefox = useBrowser("firefox");

  test.each(["site", "file"])("runs with the network off, when saved from: %s", async (place) => {
    const original = await open(SMALL, { ...CALM, place });
    await original.done();
    const root = await save(original.page);
    const { page, done, errors, foreign } = await open("", { ...OFFLINE, root });
    await done();
    await page.getByText("Reproduced exactly").waitFor();

    await button(page, "Formula").click();
    await page.locator(".katex").first().waitFor();
    await page.keyboard.press("Escape");
    await panel(page, 0)
      .getByRole("button", { name: /^Enlarge/ })
      .click();
    await page.getByRole("dialog").locator("canvas").first().waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("link", { name: "Lessons" }).click();
    await page.getByText("Inverted fronts").waitFor();
    expect([...original.errors, ...errors, ...foreign]).toEqual([]);
  });

  test("a saved figure runs in a sandboxed frame from disk", async () => {
    const { page, done } = await open(FLAT, CALM);
    await done();
    await button(page, "Share").click();
    await button(page, "Embed").click();
    const root = await downloadBy(page, button(page, "Save as one HTML file"), "figure.html");
    writeFileSync(
      `${root}/index.html`,
      '<iframe sandbox="allow-scripts" src="figure.html"></iframe>',
    );
    const notes = await open("", { ...OFFLINE, root });
    await notes.page
      .frameLocator("iframe")
      .getByRole("figure")
      .getByText("finished")
      .first()
      .waitFor();
    expect(notes.errors).toEqual([]);
  });

  test("saves itself again, and runs in Firefox and as an upload", async () => {
    const first = await save((await open(FLAT, CALM)).page);
    const { page, done } = await open("", { ...OFFLINE, root: first });
    await done();
    await type(page, "Seed", "9");
    const expected = fingerprints(await done());
    const root = await save(page);
    const [before, after] = [first, root].map((folder) =>
      readFileSync(`${folder}/index.html`, "utf8"),
    );
    expect(Math.abs(after.length - before.length)).toBeLessThan(100);
    expect(after).toContain("Permission is hereby granted");

    const firefox = await openInFirefox("", { place: "file", root });
    expect(fingerprints(await firefox.done())).toEqual(expected);
    for (const place of ["site", "frame"]) {
      const upload = await open("?token=abc", { ...CALM, place, root });
      expect(fingerprints(await upload.done())).toEqual(expected);
      expect(await upload.frame.getByRole("alert").count()).toBe(0);
      expect(upload.frame.url()).toContain("?token=abc");
      expect(upload.errors).toEqual([]);
    }
  });
});
