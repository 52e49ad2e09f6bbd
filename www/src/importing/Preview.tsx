// One file: what was found in it, and the choice of how to use it.

import { useMemo, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { Segments } from "../controls/Segments";
import { type Objective, readLink, type Selection, type Table } from "../engine/pkg/paretoscope";
import { catalogue } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { ColumnTable } from "./ColumnTable";
import { withObjectives } from "./columns";
import { Layout } from "./Layout";
import {
  add,
  type Entry,
  entryOf,
  lead,
  misfit,
  type Reading,
  showAlone,
  type Use,
} from "./library";
import { type Reader, useAnswer } from "./reader";
import { summaryOf } from "./wording";

const USES = [
  ["beside", "Beside the algorithms"],
  ["alone", "Alone"],
  ["front", "As the reference front"],
] as const;

interface PreviewProps {
  comparison: Comparison;
  reader: Reader;
  /** A new file, or one that was imported before. */
  item: File | Entry;
  /** The files that wait behind it. */
  rest: readonly File[];
  /** Called with how many files are dealt with. */
  onDone: (count: number) => void;
}

export function Preview({ comparison, reader, item, rest, onDone }: PreviewProps) {
  const [file, earlier] = item instanceof File ? [item] : [item.file, item];
  const problem = comparison.setup.value.problem.objectives;
  const [options, setOptions] = useState(earlier?.options ?? {});
  const [picked, pick] = useState<{ selection: Selection; width?: number } | undefined>(earlier);
  const [wanted, setUse] = useState<Use | undefined>(earlier?.front && "front");
  const [isBusy, setBusy] = useState(false);

  const opened = useAnswer(() => reader.open(file, options), [options]);
  const table = opened.answer?.value;
  const suggestion = useMemo(() => table && matched(table, problem), [table]);
  const width = table?.columns.length;
  const selection = picked && (picked.width ?? width) === width ? picked.selection : suggestion;
  const choose = (selection: Selection) => pick({ selection, width: width ?? 0 });
  const asFront = wanted === "front";
  const extracted = useAnswer(
    () => table && selection && reader.extract(selection, asFront),
    [table, selection, asFront],
  );
  const found = table && extracted.answer?.value;

  const unlike = found && misfit(found.objectives, problem);
  const use = wanted ?? (unlike || lead.value ? "alone" : "beside");
  const target = (asFront && lead.value?.objectives) || problem;
  const conflict = found && use !== "alone" && misfit(found.objectives, target);
  const refusal = opened.answer?.refusal ?? (table && extracted.answer?.refusal);
  const notes = (table?.notes ?? []).filter(
    ({ setting }) => setting !== "constraints" || !selection?.constraints.length,
  );
  const isReady = found && !conflict && opened.isCurrent && extracted.isCurrent && !isBusy;

  async function accept(others: readonly File[]): Promise<void> {
    if (!found || !table || !selection) return;
    setBusy(true);
    const reading = { file, options, selection };
    add(entryOf(reading, found), use);
    onDone(1 + (await addAlike(reader, others, reading, table, use)));
  }

  function adoptDirections(): void {
    if (!selection) return;
    const objectives = selection.objectives.map(({ column }, i) => ({
      column,
      maximised: target[i]?.maximised ?? false,
    }));
    choose({ ...selection, objectives });
  }

  const turn = found?.objectives.length === target.length && (
    <Button onClick={adoptDirections}>Use the plots' directions</Button>
  );
  const link = table?.detected.link;
  const isOwnComparison = useMemo(
    () => !link || readLink(link).computation === comparison.setup.value.computation,
    [link, comparison.setup.value],
  );
  return (
    <>
      <div class="import-file">
        <h3>{file.name}</h3>
        <p role="status" class="note">
          {!opened.isCurrent ? "Reading…" : found && summaryOf(found.runs)}
        </p>
      </div>
      {refusal && <Notice tone="bad">{refusal.message}</Notice>}
      {notes.map(({ message }) => (
        <Notice key={message} tone="warn">
          {message}
        </Notice>
      ))}
      {opened.answer && file.size <= catalogue().mostImportBytes && (
        <Layout
          detected={table?.detected}
          options={options}
          doubted={[refusal, ...notes].map((remark) => remark?.setting)}
          onChange={setOptions}
        />
      )}
      {table && selection && <ColumnTable table={table} selection={selection} onChange={choose} />}
      {link && !isOwnComparison && (
        <Notice
          tone="info"
          action={<Button onClick={() => openComparison(comparison, link)}>Open it</Button>}
        >
          This file names the comparison that it was exported from.
        </Notice>
      )}
      {conflict && (
        <Notice tone="bad" action={turn}>
          {conflict} Choose other columns, or show it alone.
        </Notice>
      )}
      {unlike && !wanted && !lead.value && (
        <Notice tone="info" action={turn}>
          {unlike} So it will be shown alone.
        </Notice>
      )}
      <div class="import-foot row">
        {table && <Segments label="How to show it" choices={USES} value={use} onChange={setUse} />}
        <div class="row push">
          <Button tone="quiet" disabled={isBusy} onClick={() => onDone(1)}>
            {rest.length > 0 ? "Skip" : "Cancel"}
          </Button>
          {rest.length > 0 && !asFront && (
            <Button
              disabled={!isReady}
              hint="Reads the others in the same way, up to one with other columns"
              onClick={() => accept(rest)}
            >
              Add all {rest.length + 1}
            </Button>
          )}
          <Button tone="primary" disabled={!isReady} onClick={() => accept([])}>
            {earlier ? "Apply" : "Add"}
          </Button>
        </div>
      </div>
    </>
  );
}

function openComparison(comparison: Comparison, link: string): void {
  showAlone(undefined);
  comparison.load(link);
}

/** The file's own suggestion, unless it has a column named after each objective of the problem. */
function matched({ columns, suggestion }: Table, problem: readonly Objective[]): Selection {
  const named = problem.map(({ name }) => columns.findIndex((column) => column.name === name));
  const isNumbered = problem.every(({ name }, i) => name === `f${i + 1}`);
  return isNumbered || named.includes(-1) ? suggestion : withObjectives(suggestion, named);
}

/** Adds files for as long as they read just as `model` did, and returns how many. */
async function addAlike(
  reader: Reader,
  files: readonly File[],
  reading: Reading,
  model: Table,
  use: Use,
) {
  const shape = ({ columns, notes }: Table) =>
    JSON.stringify([columns.map((c) => c.heading), notes]);
  for (const [count, file] of files.entries()) {
    const table = (await reader.open(file, reading.options)).value;
    const isAlike = table && shape(table) === shape(model);
    const found = isAlike && (await reader.extract(reading.selection, false)).value;
    if (!found) return count;
    add(entryOf({ ...reading, file }, found), use);
  }
  return files.length;
}
