import { describe, expect, test } from "vitest";
import { useBrowser } from "./support/index.js";
import { button, CALM, FLAT, panel, picture, SMALL, shownCount } from "./support/playground.js";

const open = useBrowser("chromium");
const FIVE = "problem=dtlz2&m=5&n=6&algo=nsga3:divisions=3&algo=moead:divisions=3&evals=3500";
const SLOWLY = `${SMALL}&speed=0.1`;

const plot = (page, index = 0) => panel(page, index).getByRole("application");
const words = (page, index) => plot(page, index).getAttribute("aria-label");

async function finished(link, options = CALM) {
  const opened = await open(link, options);
  await opened.done();
  await expect.poll(() => words(opened.page)).toMatch(/\d+ solutions/);
  return opened;
}

/** The axes and the front, which depend on the view alone. */
async function backdrop(page, index = 0) {
  await picture(page, index);
  return plot(page, index).evaluate((area) => area.querySelector("canvas").toDataURL());
}

/** A position given as shares of an element's width and height. */
async function place(element, across, down) {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await element.boundingBox();
  return [x + across * width, y + down * height];
}

async function drag(page, element, from, to) {
  await page.mouse.move(...(await place(element, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await place(element, ...to)), { steps: 3 });
  await page.mouse.up();
}

/** How many pixels of each plot's data are in a strong colour. */
function colouredPixels() {
  return [...document.querySelectorAll(".plot-area")].map((area) => {
    const canvas = area.children[1];
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, 0.8 * canvas.height);
    return data.filter((alpha, at) => at % 4 === 3 && alpha > 200).length;
  });
}

test("a camera dragged during a run follows the hand, stays, and is shared", async () => {
  const { page, done, errors } = await open(SLOWLY);
  await done();
  const home = await backdrop(page);
  await page.mouse.move(...(await place(plot(page), 0.5, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await place(plot(page), 0.7, 0.6)));
  const held = await backdrop(page);
  expect(held).not.toBe(home);
  await page.mouse.up();
  const count = await shownCount(page);
  await expect.poll(() => shownCount(page)).toBeGreaterThan(count);
  expect(await backdrop(page)).toBe(held);
  await button(panel(page, 1), "Reset view").click();
  expect(await backdrop(page)).toBe(home);
  expect(errors).toEqual([]);
});

test("the keyboard turns the view and steps through the solutions", async () => {
  const { page } = await finished(SMALL);
  const home = await backdrop(page, 1);
  await plot(page).press("ArrowLeft");
  expect(await backdrop(page, 1)).not.toBe(home);
  await plot(page).press("0");
  expect(await backdrop(page, 1)).toBe(home);

  const first = async (key) => {
    await plot(page).press(key);
    await picture(page);
    const spoken = await panel(page, 0).locator(".plot-spoken").textContent();
    return Number(/f₁ = ([^,]+)/.exec(spoken)[1].replace("−", "-"));
  };
  // MED's first objective runs from 0 to 1, and stepping back from the least wraps round.
  expect(await first("n")).toBeLessThan(0.1);
  expect(await first("p")).toBeGreaterThan(0.9);
});

test("a click selects the solution under the pointer", async () => {
  const { page } = await finished("problem=dtlz2&m=2&n=3&algo=nsga3:divisions=40&evals=4000");
  const at = await plot(page).evaluate((area) => {
    const { width, height } = area.children[1];
    const { data } = area.children[1].getContext("2d").getImageData(0, 0, width, height);
    const pixel = data.findIndex((alpha, i) => i % 4 === 3 && alpha === 255) >> 2;
    return { x: pixel % width, y: Math.floor(pixel / width) + 3 };
  });
  await plot(page).click({ position: at });
  // The topmost solution is at the end (0, 1) of the unit circle.
  expect(await panel(page, 0).locator(".plot-spoken").textContent()).toMatch(/f₂ = (1|0\.99)/);
});

test("zooming counts the solutions left beyond the frame, and the bare wheel scrolls", async () => {
  const { page } = await finished(FLAT);
  const home = await backdrop(page);
  await page.mouse.move(...(await place(plot(page), 0.8, 0.2)));
  await page.mouse.wheel(0, -100);
  expect(await backdrop(page)).toBe(home);
  await page.keyboard.down("Control");
  for (let turn = 0; turn < 12; turn++) await page.mouse.wheel(0, -100);
  await expect.poll(() => words(page)).toContain("20 beyond the frame");
});

test("a population far from the front is marked at the edge", async () => {
  const { page } = await finished("problem=dtlz3&algo=nsga2:population=20&evals=40");
  await expect.poll(() => words(page)).toContain("20 beyond the frame");
  expect((await page.evaluate(colouredPixels))[0]).toBeGreaterThan(40);
});

test.each([
  ["parallel", [0.1, 0.1], [0.1, 0.5]],
  ["matrix", [0.2, 0.06], [0.3, 0.18]],
])("a brush in the %s view narrows every panel", async (view, from, to) => {
  const { page } = await finished(`${FIVE}&view=${view}`);
  await drag(page, plot(page), from, to);
  await expect.poll(() => words(page, 1)).toContain("within the brushes");
  const kept = Number(/(\d+) within/.exec(await words(page, 1))[1]);
  expect(kept).toBeGreaterThan(0);
  expect(kept).toBeLessThan(35);
});

test("the keyboard brushes too", async () => {
  const { page } = await finished(FIVE);
  for (const key of ["ArrowRight", "ArrowUp"]) await plot(page).press(key);
  await expect.poll(() => words(page, 1)).toContain("within the brushes");
});

test("on a phone a sideways finger turns the view and an upward one scrolls", async () => {
  const context = {
    ...CALM.context,
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    deviceScaleFactor: 2,
  };
  const { page } = await finished(SMALL, { context });
  const session = await page.context().newCDPSession(page);
  async function swipe(right, down) {
    const [x, y] = await place(plot(page), 0.4, 0.6);
    const touch = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (const share of [0.3, 0.6, 1])
      await touch("touchMove", { x: x + share * right, y: y + share * down });
    await touch("touchEnd");
  }
  const home = await backdrop(page);
  await swipe(90, 0);
  const turned = await backdrop(page);
  expect(turned).not.toBe(home);
  const { y } = await plot(page).boundingBox();
  await swipe(0, -90);
  await expect.poll(async () => (await plot(page).boundingBox()).y).toBeLessThan(y);
  expect(await backdrop(page)).toBe(turned);
  expect(await plot(page).evaluate((area) => area.firstChild.width / area.clientWidth)).toBe(2);
});

describe("without WebGL", () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
        return kind.includes("webgl") ? null : getContext.call(this, kind, ...options);
      };
    });

  test("nine 3-D panels all draw, and so does the enlarged view", async () => {
    const runs = Array.from({ length: 9 }, (_, i) => `algo=nsga2:population=${20 + 2 * i}`);
    const link = `problem=dtlz2&n=4&evals=1000&${runs.join("&")}`;
    const { page, errors } = await finished(link, { ...CALM, before });
    const drawn = async () => (await page.evaluate(colouredPixels)).filter((n) => n > 100).length;
    await expect.poll(drawn).toBe(9);
    await panel(page, 0)
      .getByRole("button", { name: /^Enlarge/ })
      .click();
    await expect.poll(drawn).toBe(10);
    expect(errors).toEqual([]);
  });
});

test("Plotly keeps its camera through a run, and offers no way to its service", async () => {
  const { page, done, errors, foreign } = await open(SLOWLY);
  await done();
  await panel(page, 0)
    .getByRole("button", { name: /^Enlarge/ })
    .click();
  const plotly = page.getByRole("dialog").getByRole("figure");
  const eye = () => plotly.evaluate((plot) => plot._fullLayout.scene._scene.getCamera().eye);
  const home = await eye();
  await drag(page, plotly, [0.5, 0.5], [0.7, 0.5]);
  await expect.poll(async () => Math.abs((await eye()).x - home.x)).toBeGreaterThan(0.2);
  const turned = await eye();
  await plotly.evaluate(async (plot) => {
    for (const _ of [1, 2]) await new Promise((go) => plot.once("plotly_react", go));
  });
  expect((await eye()).x).toBeCloseTo(turned.x, 1);
  const tools = await plotly
    .locator(".modebar-btn")
    .evaluateAll((all) => all.map((e) => e.outerHTML));
  expect(tools).toHaveLength(4);
  expect(tools.join()).not.toMatch(/cloud|share|plotly\.com/i);
  expect([...errors, ...foreign]).toEqual([]);
});
