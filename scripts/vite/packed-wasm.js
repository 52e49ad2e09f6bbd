// `import text from "./x.wasm?packed"` gives the file as xz, in Base64. That is over a quarter
// smaller than gzip makes it, and a page opened from disk or e-mail gets no gzip at all.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { inRoot, inTarget } from "../setup/machine.js";

function xz(input) {
  const tool = ["--manifest-path", inRoot("scripts/xz/Cargo.toml"), "--target-dir", inTarget("xz")];
  const args = ["run", "--quiet", "--release", "--locked", ...tool];
  return execFileSync("cargo", args, { input, maxBuffer: Infinity });
}

export function packedWasm() {
  const api = { text: undefined };
  return {
    name: "packed-wasm",
    api,
    enforce: "pre",
    load(id) {
      if (!id.endsWith(".wasm?packed")) return undefined;
      const packed = xz(readFileSync(id.slice(0, -"?packed".length)));
      api.text = packed.toString("base64");
      return `export default "${api.text}";`;
    },
  };
}
