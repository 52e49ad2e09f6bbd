// The formula language as CodeMirror sees it. Only the core decides what a text means.

import type { CompletionSource } from "@codemirror/autocomplete";
import { StreamLanguage } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import type { Term } from "../engine/pkg/paretoscope";

const NAME = /[\p{L}_][\p{L}\p{M}\d_]*/u;
const WORD = new RegExp(`^(?:(?:np|numpy|[Mm]ath)\\.)?(${NAME.source})`, "u");
const DECLARATION = /\b(?:var\s([^#;\n]*?)\sin\b|(?:let|min|max)\s([^#;\n=]*))/g;

export function languageOf(terms: readonly Term[]) {
  const isOf = (kind: Term["kind"], name: string) =>
    terms.some((term) => term.kind === kind && term.name === name);
  return StreamLanguage.define({
    languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "[", '"'] } },
    tokenTable: { call: tags.function(tags.variableName) },
    token(stream) {
      if (stream.sol() && stream.match(/^\s*(\/\/|%).*/)) return "comment";
      if (stream.eatSpace()) return null;
      if (stream.match(/^#.*/)) return "comment";
      if (stream.match(/^["“][^"”]*["”]?/)) return "string";
      if (stream.match(/^\.\./)) return null;
      if (stream.match(/^(\d+(\.(?!\.)\d*)?|\.\d+)(e[+\-−]?\d+)?/i)) return "number";
      if (stream.match(/^(subject\s+to\b|s\.t\.|m(in|ax)imi[sz]e\b)/i)) return "keyword";
      const word = stream.match(WORD);
      const name = Array.isArray(word) ? word[1] : void stream.next();
      if (name === undefined) return null;
      if (isOf("function", name) && stream.peek() === "(") return "call";
      if (isOf("keyword", name.toLowerCase())) return "keyword";
      if (isOf("constant", name) || name === "π") return "number";
      return stream.peek() === "(" ? "call" : null;
    },
  });
}

/** The names that `text` declares, with or without quotes. */
function declared(text: string): Set<string> {
  const names = new RegExp(`"[^"]+"|${NAME.source}`, "gu");
  const targets = [...text.matchAll(DECLARATION)].map((found) => found[1] ?? found[2] ?? "");
  return new Set(
    targets.flatMap((target) => target.replace(/\[[^\]]*\]?/g, "").match(names) ?? []),
  );
}

/** Offers the language's words, and the names declared above the cursor's line. */
export function completionOf(terms: readonly Term[]): CompletionSource {
  const words = terms.map(({ name, kind, usage, help }) => ({
    label: name,
    type: kind,
    detail: usage === name ? "" : usage,
    info: help,
  }));
  return (context) => {
    const { state, pos, explicit } = context;
    const line = state.doc.lineAt(pos);
    const before = line.text.slice(Math.max(0, pos - line.from - 200), pos - line.from);
    const typed = new RegExp(`${NAME.source}$`, "u").exec(before)?.[0] ?? "";
    const isNaming = /^\s*(var|let|min|max)\s+[^=[]*$/.test(before);
    if (before.includes("#") || (!explicit && (!typed || isNaming))) return null;
    const own = [...declared(state.sliceDoc(0, line.from))];
    return {
      from: pos - typed.length,
      options: [...own.map((label) => ({ label, type: "variable", boost: 1 })), ...words],
    };
  };
}
