// `import text from "./x.wasm?packed"` gives the file deflated, in Base64. A server's gzip does
// badly on Base64 of raw bytes, and a page opened from disk or e-mail gets no gzip at all.

import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

export function packedWasm() {
  const api = { text: undefined };
  return {
    name: "packed-wasm",
    api,
    enforce: "pre",
    load(id) {
      if (!id.endsWith(".wasm?packed")) return undefined;
      const packed = deflateRawSync(readFileSync(id.slice(0, -"?packed".length)), { level: 9 });
      api.text = packed.toString("base64");
      return `export default "${api.text}";`;
    },
  };
}
