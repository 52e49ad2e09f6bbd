import { expect, test } from "vitest";
import { countTicks, linesOf } from "./curves";

const frame = (at, seconds, hv) => ({ at, seconds, scores: { hv } });
const histories = [
  [frame(25, 1, 0), frame(100, 2, 0.75)],
  [frame(25, 3, 0.25), frame(100, 3, 0.5)],
];
const hv = { indicator: { key: "hv", largerIsBetter: true } };

test("a quarter of the budget is half way along", () => {
  expect(linesOf(histories, 100, hv)[0]).toEqual([
    [0.5, 1],
    [0, 0.75],
  ]);
});

test("the gap is to the best of all runs, and a log axis leaves out its zero", () => {
  const lines = linesOf(histories, 100, { ...hv, isGap: true, isLog: true });
  expect(lines.map(([, y]) => y)).toEqual([
    [0.75, null],
    [0.5, 0.25],
  ]);
});

test("frames within one tick of the clock give one point", () => {
  expect(linesOf(histories, 100, { ...hv, againstTime: true })[1]).toEqual([[3], [0.5]]);
});

test("ticks are round and keep their distance", () => {
  // At positions 0.22, 0.45, 0.71 and 1.
  expect(countTicks(10_000, 0.2)).toEqual([0, 500, 2000, 5000, 10_000]);
});
