// Runs the papers' experiments and writes docs/reproduction.md. See docs/studies.md.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { page } from "./reproduce/page.js";
import { PAPER_SEEDS, PARTS } from "./reproduce/parts.js";
import { inRoot, machine, main, Stop, step } from "./setup/machine.js";

const OPTIONS = {
  "page-only": { type: "boolean" },
  runs: { type: "string" },
  threads: { type: "string" },
  command: { type: "string" },
  results: { type: "string", default: inRoot("target", "reproduction") },
  page: { type: "string", default: inRoot("docs", "reproduction.md") },
};

function readArguments() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new Stop(error.message);
  }
}

function chosenParts(names) {
  if (names.length === 0) return PARTS.filter((part) => !part.onRequest);
  return names.map((name) => {
    const part = PARTS.find((part) => part.name === name);
    if (part) return part;
    throw new Stop(
      `There is no part "${name}". The parts: ${PARTS.map((p) => p.name).join(", ")}.`,
    );
  });
}

function buildCommand() {
  step("Building the command", "cargo", ["build", "--release", "--locked"]);
  return inRoot("target", "release", "paretoscope");
}

await main(() => {
  const { values: options, positionals: names } = readArguments();
  const parts = chosenParts(names);
  const command = options.command ? resolve(options.command) : buildCommand();
  const out = (part) => ["--out", join(resolve(options.results), `${part.name}.jsonl`)];

  /** The table of whatever has finished, which computes nothing. */
  function analyse(part, indicator) {
    const link = part.link ? `${part.link}&runs=${PAPER_SEEDS}` : part.name;
    const args = ["--dry-run", "--format", "analysis", "--indicator", indicator];
    const { status, stdout, stderr, error } = spawnSync(
      command,
      ["study", link, ...out(part), ...args],
      {
        encoding: "utf8",
        maxBuffer: Infinity,
      },
    );
    if (status !== 0) throw new Stop(error?.message ?? stderr);
    return JSON.parse(stdout);
  }

  function writePage() {
    writeFileSync(options.page, page(analyse, cpus()[0]?.model.trim() ?? "an unknown processor"));
    machine.say(`Wrote ${options.page}`);
  }

  if (options["page-only"]) return writePage();
  mkdirSync(options.results, { recursive: true });
  for (const part of parts) {
    const link = `${analyse(part, "hv").link}&runs=${options.runs ?? part.runs}`;
    const threads = options.threads ? ["--threads", options.threads] : [];
    step(`Running ${part.name}`, command, ["study", link, ...out(part), ...threads]);
    writePage();
  }
});
