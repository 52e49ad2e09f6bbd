import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseCompiler } from "../../scripts/setup/compiler.js";
import { standIn } from "./stand-in.js";

const WASM_LIBRARIES = "/rust/wasm/lib";
const LINKER = join("/rust/host/bin/rust-lld");
const ADD = "rustup target add wasm32-unknown-unknown";
const APT = "apt-get install -y --no-install-recommends rustc-web cargo-web rust-web-src";
const RUST = {
  "cargo --version": "cargo 1.95.0",
  "rustc --print target-libdir": "/rust/host/lib",
  "rustc --print target-libdir --target wasm32-unknown-unknown": WASM_LIBRARIES,
};
const RUSTUP = { ...RUST, "rustup --version": "rustup 1.28.2" };
const DEBIAN = {
  "dpkg -L rustc-web cargo-web rust-web-src":
    "/usr/bin/rustc\n/usr/share/cargo/bin/cargo\n/usr/bin/cargo",
};

test("a toolchain that has the target is used as it is", () => {
  const machine = standIn({ commands: { ...RUSTUP, ...DEBIAN }, files: [WASM_LIBRARIES] });
  expect(chooseCompiler(machine)).toMatchObject({ cargo: "cargo", args: [] });
  expect(machine.log).toEqual([]);
});

test("an installed Debian compiler comes before any download", () => {
  const machine = standIn({ commands: { ...RUSTUP, ...DEBIAN }, files: [LINKER] });
  expect(chooseCompiler(machine)).toMatchObject({
    cargo: "/usr/bin/cargo",
    args: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: LINKER,
    },
  });
  expect(machine.log).toEqual([]);
});

test("rustup adds the target, within a time limit, before apt is tried", () => {
  const commands = { ...RUSTUP, [ADD]: ({ files }) => files.push(WASM_LIBRARIES) };
  const machine = standIn({ commands, isDebian: true, isRoot: true });
  expect(chooseCompiler(machine).cargo).toBe("cargo");
  expect(machine.log).toEqual([expect.stringMatching(/^say: Adding/), `${ADD} (limited)`]);
});

test("when rustup fails, root on Debian is told and gets Debian's compiler", () => {
  const commands = { ...RUSTUP, [APT]: (machine) => Object.assign(machine.commands, DEBIAN) };
  const machine = standIn({ commands, isDebian: true, isRoot: true });
  expect(chooseCompiler(machine).cargo).toBe("/usr/bin/cargo");
  expect(machine.log.slice(1)).toEqual([
    `${ADD} (limited)`,
    expect.stringMatching(/^say: Installing rustc-web/),
    "apt-get update",
    APT,
  ]);
});

test("without root the apt command is printed, not run", () => {
  const machine = standIn({ commands: RUST, isDebian: true });
  expect(() => chooseCompiler(machine)).toThrow(`sudo ${APT}`);
  expect(machine.log).toEqual([]);
});

test("a failed apt install is reported", () => {
  const machine = standIn({ commands: RUST, isDebian: true, isRoot: true });
  expect(() => chooseCompiler(machine)).toThrow("could not install rustc-web");
});

test.each(["darwin", "win32", "linux"])("as a last resort, %s is told what to run", (platform) => {
  expect(() => chooseCompiler(standIn({ commands: RUSTUP, platform }))).toThrow(ADD);
});

test("a machine without Rust is told where to get it", () => {
  expect(() => chooseCompiler(standIn())).toThrow(/Rust is missing.*rustup\.rs/);
});
