import { expect, test } from "vitest";
import { cover, weave } from "./weave";

/** Column by column. */
function covers(x, y, width, { columns, rows, rowHeight }, isSmooth) {
  const cells = new Int32Array(columns * rows);
  cover(cells, { x, y: Float32Array.from(y) }, width, { columns, rows, rowHeight, isSmooth });
  return Array.from({ length: columns }, (_, column) =>
    Array.from({ length: rows }, (_, row) => cells[row * columns + column] / 2 ** 16),
  );
}

test("roughly, a strand is in the one cell where it crosses a column's middle", () => {
  // One stays in the top row. The other falls by 8 over 6, so it is 10/6 thick down a column.
  const cells = covers([0, 6], [1, 1, 0, 8], 1, { columns: 2, rows: 2, rowHeight: 4 }).flat();
  [(1 + 10 / 6) / 4, 0, 1 / 4, 10 / 6 / 4].forEach((cover, i) => {
    expect(cells[i]).toBeCloseTo(cover, 4);
  });
});

test("a level strand covers each row by the share of it that it overlaps", () => {
  const grid = { columns: 1, rows: 5, rowHeight: 1 };
  expect(covers([0, 1], [2.25, 2.25], 2, grid, true)).toEqual([[0, 0.75, 1, 0.25, 0]]);
});

test("a strand that leaves the top or the bottom covers only what it should", () => {
  const grid = { columns: 1, rows: 4, rowHeight: 1 };
  const [cover] = covers([0, 1], [0, 0, 4, 4], 3, grid, true);
  expect(cover).toEqual([1, 0.5, 0.5, 1]);
});

test.each([0, 7, 30, -45])(
  "a strand that falls by %i covers its width times its length",
  (fall) => {
    const grid = { columns: 20, rows: 120, rowHeight: 1 };
    const cells = covers([0, 20], [60, 60 + fall], 1.5, grid, true).flat();
    expect(cells.reduce((a, b) => a + b) / (1.5 * Math.hypot(20, fall))).toBeCloseTo(1, 1);
    expect(Math.min(...cells)).toBe(0);
  },
);

test.each([1, 3, 20])("a steep strand stays between its ends, over %i columns", (columns) => {
  const all = covers([0, columns], [90, 10], 2, { columns, rows: 100, rowHeight: 1 }, true);
  const inked = all.flatMap((cover) => cover.flatMap((value, row) => (value > 0.02 ? [row] : [])));
  expect(Math.min(...inked)).toBeGreaterThanOrEqual(9);
  expect(Math.max(...inked)).toBeLessThanOrEqual(90);
  expect(new Set(inked).size).toBeGreaterThanOrEqual(75);
});

test("with more axes than columns, a peak at any axis shows", () => {
  const x = Array.from({ length: 12 }, (_, k) => k / 4);
  for (const peak of x) {
    const y = x.map((at) => (at === peak ? 2 : 18));
    const all = covers(x, y, 1, { columns: 3, rows: 20, rowHeight: 1 }, true);
    expect(Math.max(...all.map((column) => column[5]))).toBeGreaterThan(0.1);
  }
});

test("two half-clear strands in one place leave a quarter of the light", () => {
  const pixels = new Int32Array(3);
  const strands = { x: [0, 1], y: Float32Array.of(1.5, 1.5, 1.5, 1.5) };
  weave(
    pixels,
    strands,
    { colour: "#ff0000", alpha: 0.5 },
    { columns: 1, rows: 3, rowHeight: 1, isSmooth: true },
  );
  expect([...new Uint32Array(pixels.buffer)]).toEqual([0, 0xbf0000ff, 0]);
});
