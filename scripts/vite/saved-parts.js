// The script from which www/src/embed/singleFile.ts assembles a saved file.

import { Script } from "node:vm";

/** It defines the HTML before and after `engine`, the packed wasm, which the page already has. */
export function savedParts({ styles, scripts, licences, engine }) {
  const html = [
    ...styles.map((css) => `<style data-saved>${css}</style>`),
    ...scripts.map((code) => `<script data-saved>${inlined(code)}</script>`),
    `<pre data-saved hidden>${licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`,
  ].join("");
  const around = html.split(engine);
  if (around.length !== 2) throw new Error("The page should hold the packed wasm exactly once.");
  return `window.paretoscope_parts = ${JSON.stringify(around)};`;
}

/** Code without the sequences that the HTML parser would act on or alter inside a script. */
function inlined(code) {
  const safe = code.replace(/<(?=\/script|!--)/gi, "\\x3C").replaceAll("\0", "\\x00");
  // They are escaped as if in a string or a pattern. This throws if one stood elsewhere.
  new Script(safe);
  return safe;
}
