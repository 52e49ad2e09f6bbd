import { expect, test } from "vitest";
import { violations } from "./support/axe.js";
import { useBrowser } from "./support/index.js";
import { button, CALM, FLAT, SMALL } from "./support/playground.js";

const open = useBrowser();

test.each(["light", "dark"])("axe finds nothing in the %s theme", async (colorScheme) => {
  const { page, done } = await open(`${SMALL}&check=0&m=99`, {
    context: { ...CALM.context, colorScheme },
  });
  await done();
  expect(await page.locator("html").getAttribute("data-theme")).toBe(colorScheme);
  await button(page, "Parameters of TPTD (divisions = 4)").click();
  await page.getByText("Solutions", { exact: true }).click();
  await button(page, "Solution 2").click();
  expect(await violations(page)).toEqual([]);

  for (const name of [/Change the problem/, /^Export$/, /^Share$/]) {
    await page.getByRole("button", { name }).press("Enter");
    await page.getByRole("dialog").waitFor();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press("Escape");
  }
});

test("a phone needs no sideways scrolling, and reaches the settings by touch", async () => {
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  const { page, done } = await open(SMALL, { context: { ...CALM.context, ...phone } });
  await done();
  await button(page, "Settings").tap();
  await page.getByText("Solutions", { exact: true }).tap();
  await button(page, "Remove NSGA-III (divisions = 4)").tap();
  expect((await done()).runs).toHaveLength(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the page runs where storage throws", async () => {
  const before = (page) =>
    page.addInitScript(() => {
      for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        });
      }
    });
  const { page, done, errors } = await open(FLAT, { before });
  expect((await done()).runs).toHaveLength(2);
  await button(page, "Use the dark theme").click();
  expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
  expect(errors).toEqual([]);
});
