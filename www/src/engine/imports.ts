// In a worker: reading what the user brings, which can be too large to read on the page.

import {
  type Extract,
  type ImportOptions,
  type Remark,
  ResultFile,
  type Selection,
  type Table,
  type TrueFront,
} from "./pkg/paretoscope";

export { checkFormula } from "./pkg/paretoscope";

/** A refusal is an answer. Anything thrown is a failure of the worker. */
export type Answer<T> = { value: T; refusal?: undefined } | { value?: undefined; refusal: Remark };

function answer<T>(work: () => T): Answer<T> {
  try {
    return { value: work() };
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return { refusal: thrown as Remark };
  }
}

let opened: ResultFile | undefined;

/** Reads a file, and keeps it for `extract`. */
export async function openFile(file: Blob, options: ImportOptions): Promise<Answer<Table>> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  opened?.free();
  opened = undefined;
  return answer(() => {
    opened = new ResultFile(bytes, options);
    return opened.table();
  });
}

export type Extracted = Extract & { front: TrueFront | undefined };

export function extract(selection: Selection, asFront: boolean): Answer<Extracted> {
  const file = opened;
  if (!file) throw new Error("No file is open.");
  return answer(() => ({
    ...file.extract(selection),
    front: asFront ? file.front(selection) : undefined,
  }));
}
