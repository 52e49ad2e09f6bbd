// `npm test`: installs what is missing, builds everything and runs every check.

import { machine, main, step } from "./setup/machine.js";
import { packageStep } from "./setup/packages.js";
import { buildPage } from "./setup/page.js";
import { installPrograms } from "./setup/programs.js";

const cargo = (title, command) => step(title, "cargo", command.split(" "));

await main(() => {
  installPrograms(machine);
  buildPage();

  cargo("Checking the Rust formatting", "fmt --check");
  packageStep("Linting with Biome", "@biomejs/biome", ["check", "--error-on-warnings"]);
  packageStep("Checking the types", "typescript", []);
  cargo("Linting with Clippy", "clippy --locked --all-features --all-targets -- -D warnings");
  const packer = "--manifest-path scripts/pack/Cargo.toml";
  cargo("Checking the packer's formatting", `fmt --check ${packer}`);
  cargo("Linting the packer", `clippy --locked ${packer} --target-dir target/pack -- -D warnings`);

  cargo("Running the Rust tests", "test --all-features");
  packageStep("Running the unit tests", "vitest", ["run", "--project", "unit"]);
  cargo("Building the command that the page is compared with", "build --all-features");
  packageStep("Running the browser tests", "vitest", ["run", "--project", "browser"]);
  machine.say("Every check passed");
});
