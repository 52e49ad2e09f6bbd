import { expect, test } from "vitest";
import { channels, looksFor } from "./palette";

const distinct = (values) => new Set(values).size;

test("an algorithm looks the same alone, beside a paper's others and beside the featured", () => {
  for (const baselines of [
    ["nsga2", "nsga3", "moead-de"],
    ["nsga3", "moead-de", "moead-pas", "rvea-star"],
    ["nsga3", "mombi2", "moead-dd", "rvea"],
  ]) {
    const ids = [...baselines, "tptd", "tptd-plus", "moead-amr", "moead-dr"];
    expect(looksFor(ids)).toEqual(ids.flatMap((id) => looksFor([id])));
  }
});

test("nine panels differ in colour and in marker, even of one algorithm or of unknown ones", () => {
  for (const ids of [Array(9).fill("tptd"), [..."abcdefg", "moead-amr", "tptd"]]) {
    const looks = looksFor(ids);
    expect(["light", "dark", "marker"].map((key) => distinct(looks.map((l) => l[key])))).toEqual([
      9, 9, 9,
    ]);
  }
});

test("a repeat does not take the look of an algorithm after it", () => {
  expect(looksFor(["tptd", "tptd", "nsga3"])[2]).toEqual(looksFor(["nsga3"])[0]);
});

test("every colour has WCAG's contrast of 3 for graphics on its theme", () => {
  const luminance = (colour) =>
    channels(colour)
      .map((c) => (c <= 10 ? c / 255 / 12.92 : ((c / 255 + 0.055) / 1.055) ** 2.4))
      .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
  for (const { light, dark } of looksFor(Array(9).fill(""))) {
    expect(luminance("#ffffff") / luminance(light)).toBeGreaterThan(3);
    expect(luminance(dark) / luminance("#171b24")).toBeGreaterThan(3);
  }
});
