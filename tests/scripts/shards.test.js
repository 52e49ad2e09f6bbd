// Spreads a study over processes with GNU parallel. The Rust tests have built the command.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inRoot, machine } from "../../scripts/setup/machine.js";
import { findProgram } from "../../scripts/setup/programs.js";

const COMMAND = inRoot("target", "debug", "paretoscope");
const LINK =
  "problem=zdt1:n=4&problem=med:m=2,n=4&algo=nsga2:population=8&algo=tptd:divisions=3" +
  "&evals=900&runs=5";

// GNU parallel has no Windows version.
test.skipIf(machine.platform === "win32")("merged shards equal the single run", () => {
  const cwd = mkdtempSync(join(tmpdir(), "paretoscope-shards-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const env = { ...process.env, PARALLEL_HOME: cwd };
  const run = (command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8" });
  const records = (text) => text.trim().split("\n").slice(1).map(JSON.parse);
  const untimed = (text) => records(text).map((record) => ({ ...record, seconds: 0 }));

  const shard = [COMMAND, "study", LINK, "--plots", "--shard", "{}/3", "--out", "{}.jsonl"];
  run(findProgram(machine, "parallel"), "-q", ...shard, ":::", "1", "2", "3");

  const files = ["3.jsonl", "1.jsonl", "2.jsonl"];
  const sizes = files.map((file) => records(readFileSync(join(cwd, file), "utf8")).length);
  expect(sizes).toEqual([6, 7, 7]);

  const merged = (format) => run(COMMAND, "merge", ...files, "--format", format);
  const single = (format) => run(COMMAND, "study", LINK, "--plots", "--format", format);
  expect(untimed(merged("file"))).toEqual(untimed(single("file")));
  expect(merged("json")).toBe(single("json"));
  expect(merged("latex")).toBe(single("latex"));
});
