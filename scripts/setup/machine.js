// Everything the set-up asks of the computer it runs on. Tests pass a stand-in for `machine`.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** A path in the checkout. */
export const inRoot = (...parts) =>
  join(fileURLToPath(new URL("../..", import.meta.url)), ...parts);

/** A path in Cargo's output folder. */
export const inTarget = (...parts) =>
  resolve(inRoot(), process.env.CARGO_TARGET_DIR || "target", ...parts);

/** A failure whose message is all the user needs, so it is shown without a stack trace. */
export class Stop extends Error {}

export const machine = {
  platform: process.platform,
  env: process.env,
  isRoot: process.getuid?.() === 0,
  isDebian:
    existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8")),
  exists: existsSync,

  say(message) {
    console.log(`==> ${message}`);
  },

  /** What a command prints, or `undefined` if it is missing or fails. */
  ask(command, args) {
    // dpkg's list of Rust's files runs to megabytes, past the default limit.
    const settings = { cwd: inRoot(), encoding: "utf8", maxBuffer: Infinity };
    const { status, stdout } = spawnSync(command, args, settings);
    return status === 0 ? stdout.trim() : undefined;
  },

  /** Runs a command in view of the user and tells whether it succeeded. */
  attempt(command, args, { env, ...options } = {}) {
    const settings = { cwd: inRoot(), stdio: "inherit", env: { ...process.env, ...env } };
    return spawnSync(command, args, { ...settings, ...options }).status === 0;
  },
};

/** Announces a command and runs it, stopping the script if it fails. */
export function step(title, command, args, options) {
  machine.say(title);
  if (!machine.attempt(command, args, options)) {
    throw new Stop(`Failed: ${[command, ...args].join(" ")}`);
  }
}

/** Runs the body of a script. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
