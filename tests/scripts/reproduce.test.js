// Generates the reproduction page from invented results. The Rust tests have built the command.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PARTS } from "../../scripts/reproduce/parts.js";
import { inRoot } from "../../scripts/setup/machine.js";

/** A study file with one run: the first algorithm on MED with p = 1. */
function invent(folder, name, hv, seconds) {
  const { link } = PARTS.find((part) => part.name === name);
  const job = { problem: 1, algorithm: 0, seed: 1 };
  const scores = { hv, feasible: 91, outside: 0 };
  const lines = [
    { format: "paretoscope-study", version: 1, link },
    { job, evaluations: 1, failed: 0, seconds, fingerprint: "0", scores },
  ];
  writeFileSync(
    join(folder, `${name}.jsonl`),
    lines.map((line) => JSON.stringify(line)).join("\n"),
  );
}

test("the page sets what has finished beside the papers, and says how to run the rest", () => {
  const folder = mkdtempSync(join(tmpdir(), "paretoscope-reproduce-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  invent(folder, "tptd-med-3", 0.28144, 2);
  invent(folder, "baselines-med-3", 0.27292 / 2, 9);

  const [command, path] = [inRoot("target", "debug", "paretoscope"), join(folder, "page.md")];
  const options = ["--page-only", "--command", command, "--results", folder, "--page", path];
  execFileSync(process.execPath, [inRoot("scripts", "reproduce.js"), ...options]);

  const page = readFileSync(path, "utf8");
  expect(page).toContain("| TPTD | 72 | 1 | 0 | 1 | 70 |");
  expect(page).toContain("| 0.28144 [1] = | 0.13646 [1] ▼ | not run | not run |");
  expect(page).toContain("| MOEA/D-DE | HV | ▼ -50.00% |");
  expect(page).toContain("| 2.00 s | 9.00 s (4.5×) |");
  expect(page).toContain("`node scripts/reproduce.js baselines-rp-5`");
});
