import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";

/**
 * Calls `make` unless it last succeeded with the same `inputs` (strings or buffers), and tells
 * whether it did. Contents are compared, not dates or paths, so a copied checkout stays fresh.
 */
export function whenChanged(stampFile, inputs, make) {
  const digest = inputs.map((input) => createHash("sha256").update(input).digest("hex")).join("\n");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === digest) return false;
  rmSync(stampFile, { force: true });
  make();
  writeFileSync(stampFile, digest);
  return true;
}
