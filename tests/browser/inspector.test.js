import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import { button, CALM, FLAT, panel, picture } from "./support/playground.js";

const open = useBrowser();

const column = async (table, n) =>
  (await table.locator(`tbody tr > :nth-child(${n})`).allInnerTexts()).map(Number);

async function inspect(link) {
  const { page, done } = await open(link, CALM);
  const [run] = (await done()).runs;
  await page.getByText("Solutions", { exact: true }).click();
  const table = page.getByRole("region", { name: "Table of solutions" });
  return { page, run, table, card: page.getByRole("complementary", { name: "Solution" }) };
}

test("the table sorts, and a row marks its solution in the plot and shows its values", async () => {
  const { page, run, table, card } = await inspect(FLAT);
  const rising = run.f.map(([f1]) => f1).sort((a, b) => a - b);
  const sorter = table.getByRole("columnheader").nth(1).getByRole("button");
  await sorter.click();
  await sorter.click();
  const rounded = rising.toReversed().map((f1) => Number(f1.toPrecision(4)));
  expect(await column(table, 2)).toEqual(rounded.slice(0, 10));

  const plain = await picture(page);
  await table.locator("tbody tr").nth(3).getByRole("button").press("Enter");
  await page.mouse.move(0, 0);
  await card.getByText(rising.at(-4).toPrecision(6)).first().waitFor();
  expect(await picture(page)).not.toBe(plain);

  // In two objectives a contribution is the rectangle up to both neighbours, here within 1.1².
  const [left, point, right] = [-5, -4, -3].map((i) => run.f.find(([f1]) => f1 === rising.at(i)));
  const area = ((right[0] - point[0]) * (left[1] - point[1])) / 1.21;
  await card.getByText(area.toPrecision(4)).waitFor();
  await page.keyboard.press("Escape");
  await card.waitFor({ state: "detached" });
});

test("a solution chosen in a plot shows its constraints and its row", async () => {
  const { page, table, card } = await inspect("problem=tnk&algo=nsga2:population=30&evals=1500");
  const plot = panel(page, 0).getByRole("application");
  await plot.press("n");
  await card.getByText("g2").waitFor();
  const number = (await card.getByRole("heading").first().innerText()).match(/solution (\d+)/)[1];
  expect(await button(table, `Solution ${number}`).getAttribute("aria-pressed")).toBe("true");
});

test("the knee and the user's weights each suggest a solution", async () => {
  const { page, run } = await inspect(FLAT);
  const least = (cost) => 1 + run.f.map(cost).indexOf(Math.min(...run.f.map(cost)));
  await button(page, "Find the knee").click();
  const status = page.getByText(/^Suggested/);
  expect(await status.innerText()).toBe(`Suggested: solution ${least(([f1, f2]) => f1 + f2)}.`);
  await page
    .getByRole("group", { name: "Choose a compromise" })
    .getByRole("slider")
    .last()
    .fill("0");
  await expect.poll(() => status.innerText()).toBe(`Suggested: solution ${least(([f1]) => f1)}.`);
});

test("brushing an axis narrows the table", async () => {
  const { page } = await inspect(`${FLAT}&view=parallel`);
  await page.getByText("1–10 of 20").waitFor();
  await panel(page, 0).getByRole("application").press("ArrowUp");
  const text = await page.getByText("within the brushed ranges").innerText();
  expect(Number(text.match(/of (\d+)/)[1])).toBeLessThan(20);
});
