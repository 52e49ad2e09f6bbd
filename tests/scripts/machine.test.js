import { expect, test } from "vitest";
import { machine } from "../../scripts/setup/machine.js";

const node = (code) => machine.ask(process.execPath, ["-e", code]);

test("an answer of several megabytes arrives whole", () => {
  expect(node("console.log('x'.repeat(5e6))")?.length).toBe(5e6);
});

test("a command that fails or is missing gives no answer", () => {
  expect(node("console.log('x'); process.exit(1)")).toBeUndefined();
  expect(machine.ask("no-such-command", [])).toBeUndefined();
});
