// The study in the address. It goes on computing while another page is shown.

import { computed, effect, type Signal, signal, untracked } from "@preact/signals";
import { Analyst } from "../engine/analyst";
import { loadWhole, messageOf } from "../engine/core";
import type { Field, Invalid } from "../engine/pkg/paretoscope";
import { checkStudy, readStudy } from "../engine/pkg/whole";
import { defaultWorkers } from "../engine/pool";
import { studyAddress, writeStudy } from "../state/address";
import { type Edit, setKey } from "../state/edits";
import { Experiment } from "./experiment";
import { discard, findKeptStudies, keep, keptRuns, keyOfLine } from "./shelf";
import { keptStudyOf } from "./wording";

/** For an address that names no study: a few seconds of work, on fronts of four shapes. */
const FIRST_STUDY =
  "problem=zdt1&problem=zdt3&problem=dtlz2&problem=dtlz7&algo=nsga2&algo=nsga3&algo=moead&evals=10000";
const NAMES_A_STUDY = /[?#&](?!(page|theme|workers)=)[^=&#]+=/;
/** Longer text than this does not fit in a string. */
const LARGEST_FILE_MEGABYTES = 500;

let only: Study | undefined;

/** The whole core must have loaded. */
export function currentStudy(): Study {
  only ??= new Study();
  return only;
}

export class Study {
  readonly setup = computed(() => {
    const address = studyAddress.value;
    return readStudy(NAMES_A_STUDY.test(address) ? address : `${FIRST_STUDY}&${address.slice(1)}`);
  });
  readonly experiment: Signal<Experiment> = signal(new Experiment(this.setup.peek()));
  /** What was wrong with the last link, edit or file. */
  readonly complaint = signal<{ title: string; messages: string[] }>();
  readonly workers = computed(() => Number(this.field("workers")?.value ?? defaultWorkers()));

  constructor() {
    findKeptStudies();
    effect(() => {
      const setup = this.setup.value;
      untracked(() => {
        this.leaveOut(setup.errors);
        if (this.experiment.value.serves(setup)) this.experiment.value.ask(setup);
        else this.reopen();
      });
    });
  }

  field(key: string): Field | undefined {
    const { fields, settings } = this.setup.value;
    const field = fields.find((field) => field.key === key);
    return field && { ...field, value: settings.keys.find(([known]) => known === key)?.[1] };
  }

  /**
   * Applies a change. It is refused, and the reason returned, if the core refuses one of `keys` or
   * it would cost a problem or an algorithm. Other settings that it makes invalid are left out.
   */
  edit(change: Edit, ...keys: string[]): Invalid | undefined {
    const before = this.setup.peek();
    const wanted = change(before.settings);
    const { errors, settings, address, identity, jobs } = checkStudy(wanted);
    const isLoss =
      settings.problems.length < wanted.problems.length ||
      settings.algos.length < wanted.algos.length;
    const refusal = errors.find(({ key }) => isLoss || keys.includes(key));
    if (refusal) return refusal;
    writeStudy(address, identity !== before.identity || jobs !== before.jobs);
    this.leaveOut(errors.filter(({ key }) => key !== "baseline"));
    return undefined;
  }

  /** An edit that has no field at which to show its refusal. */
  change(change: Edit): void {
    const refusal = this.edit(change, "problem", "algo", "def");
    if (refusal)
      this.complain("That does not fit this study, which is unchanged.", refusal.message);
  }

  /** Sets a key, and leaves it out of the link if that is its default. */
  set(key: string, value: string | undefined): Invalid | undefined {
    return this.edit(setKey(key, value === this.field(key)?.default ? undefined : value), key);
  }

  /** Turns to another study, with as many workers as now. */
  load(link: string): void {
    const { settings } = readStudy(link);
    writeStudy(checkStudy(setKey("workers", this.field("workers")?.value)(settings)).address);
    scrollTo(0, 0);
  }

  start(): void {
    // The first study is not in the address until now.
    writeStudy(this.setup.peek().address, false);
    this.experiment.peek().start(this.workers.peek());
  }

  /** Reads the kept runs afresh. */
  reopen(): void {
    this.experiment.peek().close();
    this.experiment.value = new Experiment(this.setup.peek());
  }

  async discard(identity: string): Promise<void> {
    const isShown = identity === this.setup.peek().identity;
    if (isShown) this.experiment.peek().close();
    await discard(identity);
    if (isShown) this.reopen();
  }

  /** Joins a file's runs to those that are kept of its study, and turns to that. */
  async openFile(file: File): Promise<void> {
    const reader = new Analyst(loadWhole);
    try {
      if (file.size > 1e6 * LARGEST_FILE_MEGABYTES) {
        throw new Error(`a study file may have at most ${LARGEST_FILE_MEGABYTES} MB.`);
      }
      const { link, lines } = await reader.ask((engine) => engine.readStudyFile(file));
      const setup = readStudy(link);
      const kept = await keptRuns(setup.identity);
      const joined = await reader.ask((engine) => engine.openStudy(link, [...kept, ...lines]));
      if (joined.complaint) {
        throw new Error(`with the runs that this browser keeps of the study, ${joined.complaint}`);
      }
      const known = new Set(kept.map(keyOfLine));
      const added = lines.filter((line) => !known.has(keyOfLine(line)));
      await keep(keptStudyOf(setup, setup.jobs - joined.pending.length), added);
      this.load(link);
      this.reopen();
      this.complaint.value = undefined;
    } catch (error) {
      const message = `${file.name}: ${messageOf(error)}`;
      this.complain("The file was not opened, and nothing has changed.", message);
    } finally {
      reader.close();
    }
  }

  private complain(title: string, ...messages: string[]): void {
    this.complaint.value = messages.length > 0 ? { title, messages } : undefined;
  }

  private leaveOut(errors: Invalid[]): void {
    const what = errors.length === 1 ? "One setting was" : "Some settings were";
    this.complain(`${what} left out. The rest apply.`, ...errors.map(({ message }) => message));
  }
}
