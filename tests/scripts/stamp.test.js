import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { whenChanged } from "../../scripts/setup/stamp.js";

test("work is repeated only after a change or a failure", () => {
  const folder = mkdtempSync(join(tmpdir(), "paretoscope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const run = (input, make = () => {}) => whenChanged(join(folder, "stamp"), [input], make);

  expect([run("a"), run("a"), run("b"), run("b")]).toEqual([true, false, true, false]);
  expect(() => run("c", () => JSON.parse("half-written"))).toThrow();
  expect(run("b")).toBe(true);
});
