import { expect, test } from "vitest";
import { movingGrid, noteTime, stillGrid } from "./grid";

const strandsOf = (count) => ({ x: [0, 300], y: new Float32Array(2 * count) });
const ROOM = { height: 300, ratio: 2 };

/** As if weaving 100 strands over 300 by 300 cells had just taken this long, many times. */
function learn(milliseconds) {
  const grid = { columns: 300, rows: 300, rowHeight: 1, isSmooth: true };
  for (let i = 0; i < 9; i++) noteTime(strandsOf(100), grid, milliseconds);
}

test.each([
  [0.5, 0.5, true],
  [2, 1, true],
  [6, 2, true],
  [30, 2, false],
])("at %f ms a weave, moving strands get rows %f high", (milliseconds, rowHeight, isSmooth) => {
  learn(milliseconds);
  expect(movingGrid(strandsOf(100), ROOM)).toMatchObject({ rowHeight, isSmooth });
});

test("still strands get the device's own pixels, however slow it is", () => {
  learn(30);
  const grid = { columns: 600, rows: 600, rowHeight: 0.5, isSmooth: true };
  expect(stillGrid(strandsOf(100), {}, ROOM)).toEqual(grid);
});
