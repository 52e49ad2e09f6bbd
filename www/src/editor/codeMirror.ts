// The formula editor, in CodeMirror.

import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { FormulaError, Term } from "../engine/pkg/paretoscope";
import { completionOf, languageOf } from "./language";

export interface Editor {
  /** Changes only the part that differs, as one step to undo. */
  show(text: string): void;
  mark(error: FormulaError | undefined): void;
  select(from: number, to: number): void;
  close(): void;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.number, color: "var(--warn)" },
  { tag: [tags.string, tags.function(tags.variableName)], color: "var(--good)" },
]);

const THEME = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--ink)" },
  ".cm-gutters": { border: "0", background: "none", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "2.6em", padding: "0 6px" },
  ".cm-lintRange-error": { backgroundColor: "var(--bad-wash)" },
  "&.cm-focused .cm-matchingBracket": { backgroundColor: "var(--line)" },
  ".cm-tooltip": {
    border: "0",
    borderRadius: "7px",
    background: "var(--surface)",
    boxShadow: "var(--shadow)",
    font: "0.8rem / 1.4 var(--font)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    maxHeight: "14.5em",
    padding: "4px",
    fontFamily: "var(--mono)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px 8px", borderRadius: "5px" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--accent-wash)",
    color: "var(--ink)",
  },
  ".cm-completionDetail": { marginLeft: "1.2em", color: "var(--muted)", fontStyle: "normal" },
  ".cm-completionMatchedText": { fontWeight: "700", textDecoration: "none" },
});

export function createEditor(
  parent: HTMLElement,
  doc: string,
  terms: readonly Term[],
  onChange: (text: string) => void,
): Editor {
  let isShowing = false;
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      lineNumbers(),
      history(),
      bracketMatching(),
      closeBrackets(),
      languageOf(terms),
      syntaxHighlighting(COLOURS),
      // Enter ends a line, even one that ends in the start of a word. Tab completes.
      autocompletion({ override: [completionOf(terms)], icons: false, defaultKeymap: false }),
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        ...completionKeymap.filter(({ key }) => key !== "Enter"),
        ...closeBracketsKeymap,
        ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter" && key !== "Escape"),
        ...historyKeymap,
      ]),
      THEME,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Formula text", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !isShowing) onChange(state.doc.toString());
      }),
    ],
  });
  const within = (offset: number) => Math.min(offset, view.state.doc.length);
  return {
    show(text) {
      const old = view.state.doc.toString();
      if (old === text) return;
      const shorter = Math.min(old.length, text.length);
      let [from, same] = [0, 0];
      while (from < shorter && old[from] === text[from]) from++;
      while (from + same < shorter && old.at(-1 - same) === text.at(-1 - same)) same++;
      const insert = text.slice(from, text.length - same);
      isShowing = true;
      view.dispatch({ changes: { from, to: old.length - same, insert } });
      isShowing = false;
    },
    mark(error) {
      const marks = (error ? [error] : []).map(({ start, end, message }) => ({
        from: within(start.utf16),
        to: within(end.utf16),
        severity: "error" as const,
        message,
      }));
      view.dispatch(setDiagnostics(view.state, marks));
    },
    select(from, to) {
      view.dispatch({
        selection: { anchor: within(from), head: within(to) },
        scrollIntoView: true,
      });
      view.focus();
    },
    close: () => view.destroy(),
  };
}
