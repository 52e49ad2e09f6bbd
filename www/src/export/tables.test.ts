import { expect, test } from "vitest";
import { csv, plainFronts, solutionsCsv } from "./tables";

const problem = {
  objectives: [{ name: "=SUM(A1)" }, { name: 'cost, "net"', maximised: true }],
  variableNames: ["<script>"],
  constraints: 1,
};
const set = {
  f: Float64Array.of(-1, 0.1 + 0.2, 3, 4),
  x: Float64Array.of(5, 6),
  violation: Float64Array.of(0, 0.5),
};
const run = { number: 2, name: "@me", frames: [{ set }] };

test("names stay text in a spreadsheet, and numbers stay numbers", () => {
  expect(solutionsCsv(problem, [run], "?a=1,b=2").split("\n")).toEqual([
    "# link: ?a=1%2Cb=2",
    `run,algorithm,min:=SUM(A1),"max:cost, ""net""",var:<script>,violation`,
    "2,'@me,-1,0.30000000000000004,5,0",
    "2,'@me,3,4,6,0.5",
    "",
  ]);
});

test.each(["+1", "-1+1", " =1", "@A1"])("the name %j is no formula", (name) => {
  expect(csv([name], [], "").split("\n")[1]).toBe(`'${name}`);
});

test("the plain layout has only feasible points, with an empty line between runs", () => {
  const block = "# run: @me\n-1 0.30000000000000004\n";
  const text = plainFronts(problem, [run, { frames: [] }, run], "?v=1");
  expect(text).toBe(`# link: ?v=1\n${block}\n${block}`);
});
