// The HTML from which www/src/embed/singleFile.ts assembles a saved file.

import { Script } from "node:vm";

export function savedParts({ styles, scripts, licences }) {
  return [
    ...styles.map((css) => `<style data-saved="">${css}</style>`),
    ...scripts.map((code) => `<script data-saved="">${inlined(code)}</script>`),
    `<pre data-saved="" hidden>${licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`,
  ].join("");
}

/** Code without the sequences that the HTML parser would act on or alter inside a script. */
function inlined(code) {
  const safe = code.replace(/<(?=\/script|!--)/gi, "\\x3C").replaceAll("\0", "\\x00");
  // They are escaped as if in a string or a pattern. This throws if one stood elsewhere.
  new Script(safe);
  return safe;
}
