// Where users write their own problem.

import "./editor.css";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { Notice } from "../controls/Notice";
import { type FormulaError, formulaLanguage, type Term } from "../engine/pkg/paretoscope";
import { sizeText } from "../settings/names";
import type { Comparison } from "../state/comparison";
import { chooseFormula } from "../state/edits";
import { type Draft, drafts, keep, newDraft, titleOf } from "./drafts";
import { Source } from "./Source";
import { Typeset } from "./Typeset";
import { type Check, useCheck } from "./useCheck";

/** As both kinds of text field hold it, so that the places of errors agree with theirs. */
function withLineFeeds(draft: Draft): Draft {
  return { ...draft, text: draft.text.replace(/\r\n?/g, "\n") };
}

/** Carries on where the user left off with the running formula, or else with any. */
function firstDraft(running: string, example: string): Draft {
  const last = drafts().find(({ base }) => !running || base === running);
  return withLineFeeds(last ?? newDraft(running || example, running));
}

export function FormulaDialog(props: { comparison: Comparison; onClose: () => void }) {
  const { comparison, onClose } = props;
  const { terms, examples } = useMemo(formulaLanguage, []);
  const running = comparison.setup.value.problem.definition?.text ?? "";
  const [draft, setDraft] = useState(() => firstDraft(running, examples[0]?.text ?? ""));
  const [selection, select] = useState<readonly [number, number]>([0, 0]);
  const [isLasting, setLasting] = useState<boolean>();
  const [refusal, setRefusal] = useState<string>();
  const { text } = draft;
  const check = useCheck(text);
  const error = check.text === text ? check.error : undefined;

  function change(text: string): void {
    const next = { ...draft, text, base: running };
    setDraft(next);
    setLasting(keep(next));
    setRefusal(undefined);
  }

  function point({ start, end }: FormulaError): void {
    select([start.utf16, end.utf16]);
  }

  function mend({ start, end, fix = "" }: FormulaError): void {
    change(text.slice(0, start.utf16) + fix + text.slice(end.utf16));
    select([start.utf16 + fix.length, start.utf16 + fix.length]);
  }

  function run(): void {
    const refused = error ?? comparison.edit(chooseFormula(text), "def");
    if (error) point(error);
    else if (refused) setRefusal(refused.message);
    if (refused) return;
    const { problem, errors } = comparison.setup.peek();
    keep({ ...draft, base: problem.definition?.text ?? text });
    comparison.errors.value = errors.filter(({ key }) => key !== "def");
    onClose();
  }

  const kept = drafts().filter(({ id }) => id !== draft.id);
  const sources = [
    [
      "Running now",
      running && running !== text ? [[titleOf(running), newDraft(running, running)] as const] : [],
    ],
    ["Your drafts", kept.map((each) => [titleOf(each.text), each] as const)],
    ["Examples", examples.map(({ name, text }) => [name, newDraft(text, running)] as const)],
  ] as const;
  const opener = (
    <select
      class="editor-opener"
      aria-label="Open an example or a draft"
      value=""
      onChange={({ currentTarget }) => {
        const [group = 0, item = 0] = currentTarget.value.split(" ").map(Number);
        const chosen = sources[group]?.[1][item]?.[1];
        currentTarget.value = "";
        if (chosen) setDraft(withLineFeeds(chosen));
        setRefusal(undefined);
      }}
    >
      <option value="">{kept.length > 0 ? "Examples and drafts" : "Examples"}</option>
      {sources.map(
        ([label, items], group) =>
          items.length > 0 && (
            <optgroup key={label} label={label}>
              {items.map(([name], item) => (
                <option key={item} value={`${group} ${item}`}>
                  {name}
                </option>
              ))}
            </optgroup>
          ),
      )}
    </select>
  );

  return (
    <Dialog title="Your problem" size="full" tools={opener} onClose={onClose}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a shortcut for the controls inside. */}
      <div
        class="editor"
        onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && run()}
      >
        <div class="editor-input">
          <Source {...{ text, terms, error, selection }} onChange={change} />
          <Verdict
            check={check}
            isCurrent={check.text === text}
            refusal={refusal}
            onPoint={point}
            onMend={mend}
          />
          <div class="editor-foot">
            <p class="note">
              {running && running !== text && <strong>This draft is not what is running. </strong>}
              {isLasting === false
                ? "This page may not use the browser's storage, so your draft lasts only as long as this tab."
                : "Drafts are kept in this browser. Tab completes a word; Ctrl+Enter runs."}
            </p>
            <Button icon="play" tone="primary" onClick={run}>
              Run
            </Button>
          </div>
        </div>
        <div class="editor-output">
          <h3 class="eyebrow">
            {check.error && check.outline ? "Before the mistake, read as" : "Read as"}
          </h3>
          {check.outline ? (
            <Typeset lines={check.outline.latex} />
          ) : (
            <p class="note">The formula is typeset here once it has no mistake.</p>
          )}
          <Help terms={terms} />
        </div>
      </div>
    </Dialog>
  );
}

interface VerdictProps {
  check: Check;
  isCurrent: boolean;
  /** Why it could not be run. */
  refusal: string | undefined;
  onPoint: (error: FormulaError) => void;
  onMend: (error: FormulaError) => void;
}

function Verdict({ check: { error, outline, failure }, isCurrent, refusal, ...on }: VerdictProps) {
  if (error) {
    const action = error.fix !== undefined && (
      <Button disabled={!isCurrent} onClick={() => on.onMend(error)}>
        {error.fix.trim() ? `Write ${error.fix.trim()}` : "Remove it"}
      </Button>
    );
    return (
      <Notice tone="bad" action={action}>
        <button type="button" class="text-button" onClick={() => on.onPoint(error)}>
          Line {error.start.line}, column {error.start.column}
        </button>
        : {error.message}
      </Notice>
    );
  }
  if (refusal) return <Notice tone="bad">{refusal}</Notice>;
  if (failure) return <Notice tone="warn">The formula could not be checked: {failure}</Notice>;
  if (!outline) return <Notice tone="info">Checking…</Notice>;
  const { objectives, variables, constraints } = outline;
  return <Notice tone="good">{sizeText(objectives.length, variables, constraints)}.</Notice>;
}

const EXPLAINED = ["var", "let", "min", "max", "subject to", "within", "if", "sum"];

function Help({ terms }: { terms: readonly Term[] }) {
  const explained = EXPLAINED.flatMap((word) => terms.find(({ name }) => name === word) ?? []);
  const others = terms.filter(({ kind }) => kind !== "keyword").map(({ name }) => name);
  return (
    <div class="editor-help">
      <h3 class="eyebrow">How to write it</h3>
      <dl>
        {explained.map(({ name, usage, help }) => (
          <div key={name}>
            <dt>{usage}</dt>
            <dd class="note">{help}</dd>
          </div>
        ))}
      </dl>
      <p class="note">
        One statement a line; # starts a comment. Functions and constants: {others.join(", ")}.
      </p>
    </div>
  );
}
