// `import text from "./x.wasm?packed"` gives the file as xz, in Base64. That is over a quarter
// smaller than gzip makes it, and a page opened from disk or e-mail gets no gzip at all.

import { readFileSync } from "node:fs";
import { xz } from "@napi-rs/lzma";

export function packedWasm() {
  const api = { text: undefined };
  return {
    name: "packed-wasm",
    api,
    enforce: "pre",
    load(id) {
      if (!id.endsWith(".wasm?packed")) return undefined;
      const packed = xz.compressSync(readFileSync(id.slice(0, -"?packed".length)));
      api.text = packed.toString("base64");
      return `export default "${api.text}";`;
    },
  };
}
