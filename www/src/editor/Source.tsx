import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FormulaError, Term } from "../engine/pkg/paretoscope";
import type { Editor } from "./codeMirror";

interface SourceProps {
  text: string;
  terms: readonly Term[];
  error: FormulaError | undefined;
  /** Each new value takes the focus and selects that part of the text. */
  selection: readonly [from: number, to: number];
  onChange: (text: string) => void;
}

/** A formula's text: in a plain field at once, and in CodeMirror if and when that arrives. */
export function Source(props: SourceProps) {
  const { text, error, selection } = props;
  const holder = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const [editor, setEditor] = useState<Editor>();
  const latest = useRef(props);
  latest.current = props;

  useEffect(() => {
    let created: Editor | undefined;
    import("./codeMirror").then(
      ({ createEditor }) => {
        const field = plain.current;
        if (!holder.current || !field) return;
        const change = (text: string) => latest.current.onChange(text);
        created = createEditor(holder.current, field.value, latest.current.terms, change);
        if (document.activeElement === field)
          created.select(field.selectionStart, field.selectionEnd);
        setEditor(created);
      },
      // The plain field stays, and does all but colour and complete.
      () => {},
    );
    return () => created?.close();
  }, []);

  useLayoutEffect(() => editor?.show(text), [editor, text]);
  useLayoutEffect(() => editor?.mark(error), [editor, error]);
  useEffect(() => {
    editor?.select(...selection);
    plain.current?.setSelectionRange(...selection);
    plain.current?.focus();
  }, [selection]);

  return (
    <div class="source">
      {!editor && (
        <textarea
          ref={plain}
          aria-label="Formula text"
          aria-invalid={Boolean(error)}
          value={text}
          autocapitalize="off"
          autocomplete="off"
          spellcheck={false}
          onInput={(event) => props.onChange(event.currentTarget.value)}
        />
      )}
      <div ref={holder} />
    </div>
  );
}
