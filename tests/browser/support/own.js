// Bringing a formula or a file to the page, as a user does.

import axe from "axe-core";
import { button } from "./playground.js";

export function formulaLink(text, rest = "algo=nsga2:population=20&evals=400") {
  return `problem=custom&${rest}&def=${encodeURIComponent(text)}`;
}

/** Opens the editor, and returns its text once CodeMirror has arrived. */
export async function openEditor(scope) {
  await scope.getByRole("button", { name: /^(Write your own|Edit the formula)$/ }).click();
  await scope.locator(".cm-content").waitFor();
  return scope.getByRole("textbox", { name: "Formula text" });
}

/** `files` maps names to contents, or lists paths. Returns the dialog. */
export async function chooseFiles(scope, files) {
  await button(scope, "Import results").click();
  const made = ([name, content]) => ({
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(content),
  });
  await scope
    .getByLabel("Drop files here")
    .setInputFiles(Array.isArray(files) ? files : Object.entries(files).map(made));
  return scope.getByRole("dialog");
}

/** The cells of each row of the table with this label. */
export function rowsOf(scope, label = "Table of results") {
  const rows = scope.getByLabel(label).locator("tbody tr");
  return rows.evaluateAll((all) =>
    all.map((row) => [...row.cells].map((cell) => cell.textContent.replace("(best)", "").trim())),
  );
}

export async function exported(page, format) {
  await button(page, "Export").click();
  await button(page, format).click();
  const href = await page.getByRole("link", { name: "Download" }).getAttribute("href");
  const text = await page.evaluate(async (url) => (await fetch(url)).text(), href);
  await page.keyboard.press("Escape");
  return text;
}

export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
