import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { inTarget } from "../../../scripts/setup/machine.js";

/**
 * Runs the command built by `cargo build --all-features` and returns what it prints. If it
 * fails, the error has its `code`, `stdout` and `stderr`.
 */
export async function native(args, options) {
  const command = inTarget("debug", "paretoscope");
  const { stdout } = await promisify(execFile)(command, args, { maxBuffer: 2 ** 28, ...options });
  return stdout;
}
