// The ways in for a file: chosen, dropped or pasted, anywhere on the playground.

import "./importing.css";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { onDemand } from "../controls/onDemand";
import type { Comparison } from "../state/comparison";
import { type Entry, entries, waiting } from "./library";
import { Reader } from "./reader";

const Preview = onDemand(() => import("./Preview"))("Preview");

/** A longer paste goes straight to the reader, since a text field would be slow to hold it. */
const MOST_TYPED = 50_000;

function receive(files: Iterable<File>): void {
  waiting.value = [...(waiting.peek() ?? []), ...files];
}

function pasted(text: string): File {
  const names = entries.peek().map(({ file }) => file.name);
  let name = "Pasted";
  for (let count = 2; names.includes(name); count++) name = `Pasted ${count}`;
  return new File([text], name);
}

export function Intake({ comparison }: { comparison: Comparison }) {
  const isDragging = useArrivals();
  // It outlasts the dialog, so that a refused paste can be corrected.
  const [text, setText] = useState("");
  const queue = waiting.value;
  const close = () => {
    waiting.value = undefined;
  };
  if (!queue)
    return isDragging ? <div class="drop-veil">Drop result files to import them</div> : null;
  return (
    <Dialog title="Import results" size="wide" onClose={close}>
      {queue.length > 0 ? (
        <Queue comparison={comparison} queue={queue} />
      ) : (
        <Chooser {...{ isDragging, text }} onText={setText} />
      )}
    </Dialog>
  );
}

function Queue({
  comparison,
  queue,
}: {
  comparison: Comparison;
  queue: readonly (File | Entry)[];
}) {
  const [item, ...rest] = queue;
  // A worker for each file, so that skipping a large one stops its reading.
  const reader = useMemo(() => new Reader(), [item]);
  useEffect(() => () => reader.close(), [reader]);
  function advance(count: number): void {
    const now = waiting.peek();
    if (now && now[0] === item) waiting.value = now.length > count ? now.slice(count) : undefined;
  }
  const files = rest.filter((each) => each instanceof File);
  return (
    item && <Preview key={item} {...{ comparison, reader, item }} rest={files} onDone={advance} />
  );
}

function Chooser(props: { isDragging: boolean; text: string; onText: (text: string) => void }) {
  return (
    <>
      <label class={`drop-zone ${props.isDragging ? "ready" : ""}`}>
        <strong>Drop files here, or choose them</strong>
        <span class="note">
          Fronts from pymoo, jMetal, PlatEMO, Optuna, moocore, a spreadsheet's CSV, or this page's
          own exports
        </span>
        <input
          type="file"
          class="unseen"
          multiple
          onChange={(event) => receive(event.currentTarget.files ?? [])}
        />
      </label>
      <textarea
        class="selectable"
        aria-label="Pasted results"
        placeholder={"Or paste rows here:\n\ncost, risk\n0.1, 0.7\n0.4, 0.3"}
        rows={7}
        value={props.text}
        spellcheck={false}
        onInput={(event) => props.onText(event.currentTarget.value)}
      />
      <div class="row">
        <p class="note">Files are read in your browser. Nothing is uploaded.</p>
        <div class="push">
          <Button
            tone="primary"
            disabled={!props.text.trim()}
            onClick={() => receive([pasted(props.text)])}
          >
            Read the text
          </Button>
        </div>
      </div>
    </>
  );
}

/** Takes what is dropped or pasted on the page. Returns whether files are being dragged over it. */
function useArrivals(): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const isFree = () => waiting.peek() || !document.querySelector("dialog[open]");
    function drag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files") || event.defaultPrevented) return;
      // Even a drop that is not taken must not make the browser leave the page for the file.
      event.preventDefault();
      setDragging(Boolean(isFree()) && event.type === "dragover");
      if (isFree() && event.type === "drop") receive(event.dataTransfer.files);
    }
    function paste(event: ClipboardEvent): void {
      if (!event.clipboardData || !isFree()) return;
      const text = event.clipboardData.getData("text/plain");
      const isInField = event.target instanceof Element && event.target.matches("input, textarea");
      const isTable =
        /\d.*[\r\n]/.test(text.slice(0, 2000)) && (!isInField || text.length > MOST_TYPED);
      // Cells copied from a spreadsheet come with a picture of them, so text goes first.
      const files = isTable
        ? [pasted(text)]
        : isInField && text
          ? []
          : [...event.clipboardData.files];
      if (files.length === 0) return;
      event.preventDefault();
      receive(files);
    }
    addEventListener("dragover", drag, options);
    addEventListener("drop", drag, options);
    addEventListener("dragleave", (event) => event.relatedTarget || setDragging(false), options);
    addEventListener("paste", paste, options);
    return () => listening.abort();
  }, []);
  return isDragging;
}
