import { expect, test } from "vitest";
import { inkFacets } from "./facets";

/** The opacity of each pixel of a 4 by 3 sheet, after half-clear triangles. */
function inked(x, y, triangles) {
  const sheet = { pixels: new Int32Array(12), image: { width: 4, height: 3 } };
  const shade = new Uint8Array(triangles.length / 3);
  const [across, down] = [Float64Array.from(x), Float64Array.from(y)];
  inkFacets(sheet, 1, { x: across, y: down, triangles, shade, alphas: [0.5] }, "#000000");
  return Array.from(sheet.pixels, (pixel) => pixel >>> 24);
}

test("triangles that share an edge ink each pixel once, and nothing beyond the sheet", () => {
  const square = [0, 1, 2, 2, 3, 0];
  expect(inked([0, 3, 3, 0], [0, 0, 3, 3], square)).toEqual(
    Array(3).fill([128, 128, 128, 0]).flat(),
  );
  expect(inked([-9, 9, 9, -9], [-7, -7, 8, 8], square)).toEqual(Array(12).fill(128));
  expect(inked([5, 9, 9, 5], [0, 0, 3, 3], square)).toEqual(Array(12).fill(0));
});

test("a fold is darker", () => {
  const pixels = inked([0, 2.2, 0], [0, 0, 2.2], [0, 1, 2, 0, 2, 1]);
  expect(pixels).toEqual([192, 192, 0, 0, 192, 0, 0, 0, 0, 0, 0, 0]);
});
