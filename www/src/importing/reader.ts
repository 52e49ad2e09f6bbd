// The page's side of engine/imports.ts.

import type { Remote } from "comlink";
import { useEffect, useState } from "preact/hooks";
import { Analyst } from "../engine/analyst";
import { loadWhole, messageOf } from "../engine/core";
import type { Answer, Extracted } from "../engine/imports";
import type { ImportOptions, Selection, Table } from "../engine/pkg/paretoscope";
import type { Engine } from "../engine/worker";
import { catalogue } from "../state/catalogue";

function refuse(message: string): Answer<never> {
  return { refusal: { message, setting: undefined } };
}

function failed(error: unknown): Answer<never> {
  return refuse(`The file could not be read: ${messageOf(error)}`);
}

/** A worker that holds one file at a time. Every failure comes back as a refusal. */
export class Reader {
  private readonly analyst = new Analyst(loadWhole);
  private last: Promise<unknown> = Promise.resolve();

  open(file: File, options: Partial<ImportOptions>): Promise<Answer<Table>> {
    const most = catalogue().mostImportBytes;
    if (file.size > most) {
      const size = (Math.ceil((10 * file.size) / 2 ** 20) / 10).toFixed(1);
      return Promise.resolve(
        refuse(`A file may hold at most ${most / 2 ** 20} MB, and this one has ${size} MB.`),
      );
    }
    return this.inTurn((engine) => engine.openFile(file, options as ImportOptions));
  }

  extract(selection: Selection, asFront: boolean): Promise<Answer<Extracted>> {
    return this.inTurn((engine) => engine.extract(selection, asFront));
  }

  close(): void {
    this.analyst.close();
  }

  /** Opening waits for the disk, and no later question may overtake it. */
  private inTurn<T>(work: (engine: Remote<Engine>) => Promise<Answer<T>>): Promise<Answer<T>> {
    const answer = this.last.then(() => this.analyst.ask(work)).catch(failed);
    this.last = answer;
    return answer;
  }
}

/** The latest answer to `ask`, which is put again whenever one of its `inputs` changes. */
export function useAnswer<T>(ask: () => Promise<T> | undefined, inputs: unknown[]) {
  const [held, hold] = useState<{ answer: T | undefined; inputs: unknown[] }>();
  useEffect(() => {
    let isWanted = true;
    Promise.resolve(ask()).then((answer) => isWanted && hold({ answer, inputs }));
    return () => {
      isWanted = false;
    };
  }, inputs);
  const isCurrent = held?.inputs.every((input, i) => input === inputs[i]) ?? false;
  return { answer: held?.answer, isCurrent };
}
