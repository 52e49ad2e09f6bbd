import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import { button, CALM, FLAT, replay, timeless } from "./support/playground.js";

const open = useBrowser();

async function save(page, format) {
  await button(page, format).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download" }).click();
  const chunks = await (await (await saving).createReadStream()).toArray();
  return Buffer.concat(chunks);
}

test("each file holds the results and the link that replays them", async () => {
  const { page, done, errors } = await open(FLAT, CALM);
  await done();
  const expected = await replay(FLAT);
  const link = `?${expected.link}`;
  await button(page, "Export").click();

  const [comment, header, ...rows] = String(await save(page, "Solutions (CSV)"))
    .trim()
    .split("\n");
  expect(comment).toContain(link);
  expect(header).toMatch(/^run,algorithm,min:f.,min:f.,(var:x.,){5}violation$/);
  const solutions = expected.runs.flatMap(({ f, x }) =>
    f.map((point, i) => [...point, ...x[i], 0]),
  );
  expect(rows.map((row) => row.split(",").slice(2).map(Number))).toEqual(solutions);

  const blocks = String(await save(page, "Fronts (plain text)"))
    .replace(/^#.*\n/gm, "")
    .trim()
    .split("\n\n");
  const fronts = blocks.map((block) =>
    block.split("\n").map((line) => line.split(" ").map(Number)),
  );
  expect(fronts).toEqual(expected.runs.map(({ f }) => f));

  const last = String(await save(page, "Indicator history (CSV)"))
    .trim()
    .split("\n")
    .at(-1);
  expect(last.split(",").slice(5, 7).map(Number)).toEqual([
    expected.runs[1].hv,
    expected.runs[1].igd,
  ]);

  expect(timeless(JSON.parse(await save(page, "Report (JSON)")))).toEqual(timeless(expected));

  const png = await save(page, "Figure (PNG)");
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.toString("latin1")).toContain(link);
  const svg = String(await save(page, "Figure (SVG)"));
  expect(svg).toContain("NSGA-II (population = 20)");
  const metadata = await page.evaluate(
    (text) =>
      new DOMParser().parseFromString(text, "image/svg+xml").querySelector("metadata").textContent,
    svg,
  );
  expect(metadata).toContain(link);
  expect(errors).toEqual([]);
});

test("a frame that may not copy or download offers text, and claims nothing", async () => {
  const { frame, done } = await open(FLAT, { ...CALM, place: "frame" });
  await done();
  const dialog = frame.getByRole("dialog");
  await button(frame, "Share").click();
  await dialog.getByText("copy it yourself").waitFor();
  expect(await dialog.innerText()).not.toMatch(/copied/i);
  const link = await dialog.getByLabel("Link").inputValue();
  expect(link).toContain("problem=zdt1");
  expect(await dialog.getByRole("link", { name: "Open in a new tab" }).getAttribute("href")).toBe(
    link,
  );
  await button(dialog, "Close").click();

  await button(frame, "Export").click();
  await button(dialog, "Copy").click();
  await dialog.getByText("Select the text instead").waitFor();
  expect(await dialog.innerText()).not.toMatch(/copied/i);
  expect(
    (await dialog.getByLabel("Contents of the file").inputValue()).trim().split("\n"),
  ).toHaveLength(42);
  expect(await dialog.getByRole("link", { name: "Open in a new tab" }).count()).toBe(1);
});
