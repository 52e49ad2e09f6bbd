// The licence notices of everything in dist/: the npm packages that were bundled, and the crates
// that the WebAssembly module links.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TARGET } from "../setup/compiler.js";
import { inRoot, machine } from "../setup/machine.js";

const read = (...path) =>
  readFileSync(join(...path), "utf8")
    .replaceAll("\r\n", "\n")
    .trim();

const STANDARD_LIBRARY = {
  title: "The Rust standard library (MIT OR Apache-2.0)",
  text: "Copyright (c) The Rust Project Contributors. Used under the MIT licence, whose terms are above.",
};

/** `moduleIds` are the paths of the bundled source files. */
export function notices(moduleIds) {
  const own = { title: "Paretoscope (MIT)", text: read(inRoot("LICENSE")) };
  const byText = new Map();
  for (const { title, text } of [own, ...packages(moduleIds), ...crates(), STANDARD_LIBRARY]) {
    byText.set(text, [...(byText.get(text) ?? []), title]);
  }
  const rule = "=".repeat(80);
  const section = ([text, titles]) => [rule, ...titles, rule, "", text, ""].join("\n");
  return [...byText].map(section).join("\n");
}

function packages(moduleIds) {
  const files = new Map();
  for (const id of moduleIds) {
    const [, folder] = id.match(/^([^\0]*node_modules\/(?:@[^/]+\/)?[^/]+)\//) ?? [];
    if (folder) files.set(folder, [...(files.get(folder) ?? []), id.replace(/\?.*/, "")]);
  }
  return [...files.keys()].sort().map((folder) => {
    const { title, text } = notice(JSON.parse(read(folder, "package.json")), folder);
    // A package that is itself a bundle, as Plotly is, names what it holds in such comments.
    const comments = files
      .get(folder)
      .flatMap((file) => read(file).match(/^\/\*![\s\S]*?\*\//gm) ?? []);
    return { title, text: [text, ...new Set(comments)].join("\n\n") };
  });
}

function crates() {
  const features = ["--no-default-features", "--features", "wasm"];
  const cargo = (...args) => {
    const answer = machine.ask("cargo", [...args, ...features]);
    if (answer === undefined) throw new Error(`Failed: cargo ${[...args, ...features].join(" ")}`);
    return answer;
  };
  // Macros and build scripts run in the compiler, and are not in the module.
  const tree = cargo("tree", "--target", TARGET, "-e", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(/\s/, 2).join(" ")));
  const metadata = cargo("metadata", "--format-version", "1", "--filter-platform", TARGET);
  return JSON.parse(metadata)
    .packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => notice(crate, dirname(crate.manifest_path)));
}

/** Where a package offers a choice of licences that includes MIT, we take that. */
function notice({ name, version, license, authors = [] }, folder) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const mit = /\bAND\b/.test(license) ? [] : files.filter((file) => /mit/i.test(file));
  const texts = (mit.length > 0 ? mit : files).sort().map((file) => read(folder, file));
  const by = authors.length > 0 ? `, by ${authors.join(", ")}` : "";
  return {
    title: `${name} ${version} (${license})`,
    text: texts.join("\n\n") || `Offered under ${license}${by}. The package holds no licence file.`,
  };
}
