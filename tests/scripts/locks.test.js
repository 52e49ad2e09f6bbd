import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRoot } from "../../scripts/setup/machine.js";

const read = (name) => readFileSync(inRoot(name), "utf8");

test("the lock files are tied to no mirror", () => {
  expect(read("package-lock.json")).not.toContain('"resolved"');
  const sources = [...new Set(read("Cargo.lock").match(/^source = .*/gm))];
  expect(sources).toEqual([expect.stringContaining("rust-lang/crates.io-index")]);
});
