import { expect, test } from "vitest";
import { eventsOf, frameAt, MOST_EVENT_FRAMES, thinned } from "./history";

const at = (...counts) => counts.map((at) => ({ at, stage: 0 }));

test("a count shows the last frame at or before it, and the first before any", () => {
  const frames = at(10, 40, 90);
  expect([0, 39, 40, 1000].map((count) => frameAt(frames, count).at)).toEqual([10, 10, 40, 90]);
  expect(frameAt([], 5)).toBeUndefined();
});

test("endless events are thinned, and the ends and the marks stay", () => {
  const marks = new Set([1000, 2000, 3000]);
  let frames = [];
  for (let count = 1; count <= 3333; count++) frames = thinned([...frames, ...at(count)], marks);
  expect(frames.length).toBeLessThanOrEqual(MOST_EVENT_FRAMES + marks.size + 2);
  expect(frames.map((frame) => frame.at)).toEqual(expect.arrayContaining([1, ...marks, 3333]));
});

test("an event is a change of stage before the result", () => {
  const frames = [0, 0, 1, 1, 2].map((stage, at) => ({ at, stage }));
  expect(eventsOf([...frames, { at: 5, stage: 3, fingerprint: "f" }])).toEqual([
    frames[2],
    frames[4],
  ]);
});
