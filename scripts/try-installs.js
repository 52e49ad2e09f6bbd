// Installs Paretoscope in each way that users can, in empty folders outside the checkout, and runs
// one comparison with each. The git installs take the last commit, not the working files.
//
//   node scripts/try-installs.js [tarball] [git] [cargo] [crate]
//
// They compile for minutes. With CARGO_TARGET_DIR set, they reuse the dependencies compiled there.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inRoot, inTarget, machine, main, Stop, step } from "./setup/machine.js";

const LINK = "problem=med&n=8&algo=tptd:divisions=4&algo=nsga3:divisions=4&evals=20000&seed=7";
const REPOSITORY = pathToFileURL(inRoot()).href.replace(/\/$/, "");

/** Each installs into its empty folder, and returns the report of the comparison. */
const TRIALS = {
  tarball(folder) {
    npm("Packing", `pack --pack-destination "${folder}"`, inRoot());
    return installAndOpen(`./${readdirSync(folder)[0]}`, folder);
  },
  git: (folder) => installAndOpen(`git+${REPOSITORY}#${commit()}`, folder),
  cargo: (folder) => installAndRun(["--git", REPOSITORY, "--rev", commit(), "paretoscope"], folder),
  crate(folder) {
    step("Packaging the crate", "cargo", ["package", "--locked", "--no-verify"]);
    const name = machine.ask("cargo", ["pkgid"]).replace(/.*[#@]/, "paretoscope-");
    step("Unpacking it", "tar", ["-xzf", inTarget("package", `${name}.crate`), "-C", folder]);
    return installAndRun(["--path", name], folder);
  },
};

const commit = () => machine.ask("git", ["rev-parse", "HEAD"]);

/** On Windows npm is a batch file, which only a shell can start. */
function npm(title, command, cwd) {
  step(title, `npm ${command}`, [], { shell: true, cwd });
}

async function installAndOpen(source, folder) {
  writeFileSync(join(folder, "package.json"), "{}");
  npm("Installing with npm", `install --no-audit --no-fund "${source}"`, folder);
  const dist = join(folder, "node_modules", "paretoscope", "dist");
  for (const file of ["index.html", "embed.js", "LICENCES.txt"]) {
    if (!existsSync(join(dist, file))) throw new Stop(`The package has no dist/${file}.`);
  }
  const { launchChromium, PATIENCE_MS } = await import("../tests/browser/support/browsers.js");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    await page.addInitScript(() =>
      addEventListener("paretoscope:done", ({ detail }) => Object.assign(window, { detail })),
    );
    await page.goto(`${pathToFileURL(join(dist, "index.html"))}?${LINK}`);
    return await (await page.waitForFunction(() => window.detail)).jsonValue();
  } finally {
    await browser.close();
  }
}

function installAndRun(source, folder) {
  const args = ["install", "--locked", "--root", folder, ...source];
  step("Installing with Cargo", "cargo", args, { cwd: folder });
  const command = join(folder, "bin", "paretoscope");
  return JSON.parse(execFileSync(command, ["run", LINK, "--json"], { cwd: folder }));
}

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TRIALS);
  const unknown = names.find((name) => !Object.hasOwn(TRIALS, name));
  if (unknown) throw new Stop(`No trial "${unknown}"; allowed: ${Object.keys(TRIALS).join(", ")}.`);
  // The installs run in other folders, where a relative path would mean something else.
  if (process.env.CARGO_TARGET_DIR) process.env.CARGO_TARGET_DIR = inTarget();

  const results = new Set();
  for (const name of names) {
    const folder = mkdtempSync(join(tmpdir(), `paretoscope-${name}-`));
    try {
      const { runs } = await TRIALS[name](folder);
      const result = runs.map((run) => `${run.algo} ${run.fingerprint}`).join(", ");
      machine.say(`${name} works: ${result}`);
      results.add(result);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  if (results.size > 1) throw new Stop("The installs gave different results.");
});
