// Finished runs, kept in IndexedDB under their study's identity, or in memory where that is refused.

import { signal } from "@preact/signals";
import { createStore, promisifyRequest, setMany } from "idb-keyval";
import type { StudyJob } from "../engine/pkg/paretoscope";

export interface KeptStudy {
  identity: string;
  link: string;
  name: string;
  finished: number;
  total: number;
  /** When its last run came in, in milliseconds since 1970. */
  time: number;
}

/** The latest first. */
export const keptStudies = signal<readonly KeptStudy[]>([]);
/** False once the browser has refused to read or write. */
export const isLasting = signal(true);

const store = createStore("paretoscope", "studies");
/** For each identity, the lines that the database has not confirmed. */
const unsaved = new Map<string, Set<string>>();

export function jobKey({ problem, algorithm, seed }: StudyJob): string {
  return `${problem} ${algorithm} ${seed}`;
}

export function keyOfLine(line: string): string {
  return jobKey(JSON.parse(line).job);
}

/** An array sorts after every string. */
function startingWith(...prefix: string[]): IDBKeyRange {
  return IDBKeyRange.bound(prefix, [...prefix, []]);
}

async function attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch {
    isLasting.value = false;
    return undefined;
  }
}

async function all<T>(...prefix: string[]): Promise<T[]> {
  const read = (objects: IDBObjectStore) => objects.getAll(startingWith(...prefix));
  return (await attempt(() => store("readonly", (s) => promisifyRequest<T[]>(read(s))))) ?? [];
}

function list(studies: KeptStudy[]): void {
  const byIdentity = new Map([...keptStudies.peek(), ...studies].map((s) => [s.identity, s]));
  keptStudies.value = [...byIdentity.values()].sort((a, b) => b.time - a.time);
}

export async function findKeptStudies(): Promise<void> {
  list(await all<KeptStudy>("study"));
}

export async function keptRuns(identity: string): Promise<string[]> {
  const inMemory = [...(unsaved.get(identity) ?? [])];
  return [...(await all<string>("run", identity)), ...inMemory];
}

export async function keep(study: KeptStudy, lines: string[]): Promise<void> {
  const { identity } = study;
  const waiting = unsaved.get(identity) ?? new Set();
  unsaved.set(identity, waiting);
  for (const line of lines) waiting.add(line);
  list([study]);
  const runs = lines.map((line): [string[], string] => [["run", identity, keyOfLine(line)], line]);
  await attempt(async () => {
    await setMany([[["study", identity], study], ...runs], store);
    for (const line of lines) waiting.delete(line);
  });
}

export async function discard(identity: string): Promise<void> {
  unsaved.delete(identity);
  keptStudies.value = keptStudies.peek().filter((study) => study.identity !== identity);
  await attempt(() =>
    store("readwrite", (objects) => {
      objects.delete(["study", identity]);
      objects.delete(startingWith("run", identity));
      return promisifyRequest(objects.transaction);
    }),
  );
}
