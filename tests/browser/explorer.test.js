import { expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import { addressOf } from "./support/playground.js";

const open = useBrowser("chromium");
const verdict = (page) => page.locator(".explorer-verdict").textContent();
const handle = (page) => page.getByRole("button", { name: /^Move the/ });

test("the keyboard moves the weight, the optimum follows, and the address keeps it", async () => {
  const { page, errors } = await open("page=explorer&function=tchebycheff&shape=linear&at=0.6,0.4");
  // On x + y = 1, w₁x = w₂y at (w₂, w₁).
  expect(await verdict(page)).toContain("front is (0.40, 0.60)");
  await handle(page).press("Shift+ArrowRight");
  await expect.poll(() => verdict(page)).toContain("front is (0.30, 0.70)");
  await expect.poll(() => addressOf(page).get("at")).toBe("0.7,0.3");
  expect(errors).toEqual([]);
});

test("a target follows the pointer", async () => {
  const { page } = await open("page=explorer&function=tptd&shape=linear&at=0,0");
  await handle(page).hover();
  const { x, y, width, height } = await handle(page).boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 60, y + height / 2 - 60, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await handle(page).boundingBox()).x).toBeCloseTo(x + 60, -0.5);
  // It moved along its own line, so its solution stays.
  expect(await verdict(page)).toContain("front is (0.50, 0.50)");
});

test("a sweep shows that weighted sums miss a concave front but not a convex one", async () => {
  const { page } = await open("page=explorer");
  await page.getByRole("combobox", { name: "Scalarization" }).selectOption("weighted-sum");
  await page.getByRole("checkbox", { name: /^Sweep/ }).check();
  await expect.poll(() => verdict(page)).toContain("15 even weights give only 2 different");
  await page.getByRole("radio", { name: "Convex", exact: true }).check();
  await expect.poll(() => verdict(page)).toContain("15 even weights give 15 different");
});

test("a bad key is named, as text, and the other keys apply", async () => {
  const { page } = await open("page=explorer&function=pbi&shape=<b>round</b>");
  expect(await page.getByRole("alert").textContent()).toContain("shape cannot be “<b>round</b>”");
  expect(await page.getByRole("combobox", { name: "Scalarization" }).inputValue()).toBe("pbi");
});
