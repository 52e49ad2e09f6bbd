import { expect, test } from "vitest";
import { parseRanges, rangesText, withRole } from "./columns";

test("lists of columns are written and read back in their own order", () => {
  expect(rangesText([4, 0, 1, 30, 31, 32])).toBe("5, 1, 2, 31-33");
  expect(parseRanges("5 1,2, 31 – 33", 33)).toEqual([4, 0, 1, 30, 31, 32]);
});

test.each(["0", "4", "3-1", "1,1", "1-", "cost", "1-99999999999"])("%j is refused", (text) => {
  expect(parseRanges(text, 3)).toBeUndefined();
});

test("a column has one role, and an objective keeps its place when its direction changes", () => {
  const goal = (column, maximised = false) => ({ column, maximised });
  const selection = { objectives: [goal(2), goal(0)], constraints: [3], variables: [1] };
  expect(withRole(selection, 2, "max").objectives).toEqual([goal(2, true), goal(0)]);
  expect(withRole(selection, 3, "min")).toEqual({
    objectives: [goal(2), goal(0), goal(3)],
    constraints: [],
    variables: [1],
  });
  expect(withRole(selection, 0, "variable")).toMatchObject({
    objectives: [goal(2)],
    variables: [0, 1],
  });
});
