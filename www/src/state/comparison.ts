// One comparison's whole state. It knows nothing of the address bar or the page around it, so a
// page can hold several.

import { batch, computed, effect, type Signal, signal, untracked } from "@preact/signals";
import type { Field, Frame, Invalid, Setup } from "../engine/pkg/paretoscope";
import { checkSettings, newSeed, readLink } from "../engine/pkg/paretoscope";
import { defaultWorkers } from "../engine/pool";
import { type Kind, kindsFor, type PointId, type Space, View, whenDrawn } from "../plots";
import { type Edit, setKey } from "./edits";
import { frameAt } from "./history";
import { Playback, positionOf } from "./playback";
import { Selection } from "./selection";
import { Session } from "./session";
import type { Track } from "./track";

/** A link estimated to take longer than this waits for a click. */
const PATIENCE_SECONDS = 60;
/** Edits closer together than this start no workers in between. */
const SETTLE_MILLISECONDS = 120;

export type Verdict = "pending" | "reproduced" | "different";

/** The core must have loaded. It computes only while `isActive` is set, as `Stage` does. */
export function createComparison(link: string): Comparison {
  return new Comparison(readLink(link));
}

export class Comparison {
  readonly setup: Signal<Setup>;
  readonly session: Signal<Session>;
  /** What the last link or edit had to leave out. */
  readonly errors: Signal<readonly Invalid[]>;
  readonly isActive = signal(false);
  /** How many workers compute, unless the link says. */
  usualWorkers = defaultWorkers();
  readonly view = new View();
  readonly playback: Playback;
  readonly selection: Selection;

  private readonly options = computed(
    () => new Map(this.setup.value.fields.map((field) => [field.key, field])),
  );
  private readonly shown = computed(() =>
    this.session.value.tracks.map(({ frames }) =>
      computed(() => frameAt(frames.value, this.playback.evaluations.value)),
    ),
  );

  readonly kind = computed<Kind>(() => {
    const kinds = kindsFor(this.setup.value.problem.objectives.length);
    return kinds.find((kind) => kind === this.option("view")) ?? kinds[0];
  });

  readonly space = computed<Space>(() => {
    const { setup, front, scale } = this.session.value;
    const { objectives, variableNames, lower, upper } = setup.problem;
    return {
      objectives,
      variables: variableNames.map((name, i) => ({
        name,
        lower: lower[i] ?? 0,
        upper: upper[i] ?? 1,
      })),
      front: front.value ?? undefined,
      scale: scale.value,
      reference: scale.value?.reference,
    };
  });

  readonly needsConsent = computed(() => {
    const session = this.session.value;
    return session.isWaiting.value && session.setup.estimatedSeconds > PATIENCE_SECONDS;
  });

  /** Whether the results are those that the link's author saw, if the link says what they saw. */
  readonly verdict = computed<Verdict | undefined>(() => {
    const [expected, found] = [this.option("check"), this.session.value.check.value];
    if (expected === undefined) return undefined;
    if (found === undefined) return "pending";
    return found === expected.toLowerCase() ? "reproduced" : "different";
  });

  private readonly stopStarting: () => void;
  private changedAt = Number.NEGATIVE_INFINITY;

  constructor(setup: Setup) {
    this.setup = signal(setup);
    this.errors = signal(setup.errors);
    this.session = signal(new Session(setup));
    this.playback = new Playback(
      computed(() => {
        const session = this.session.value;
        return {
          budget: session.setup.budget,
          horizon: session.horizon.value,
          isGrowing: session.isRunning.value || session.isWaiting.value,
          speed: Number(this.option("speed")),
          isWatched: this.isActive.value && !this.needsConsent.value,
        };
      }),
    );
    this.selection = new Selection((run) => this.frameOf(run)?.set);
    this.begin();
    this.stopStarting = effect(() => {
      const [session, isActive] = [this.session.value, this.isActive.value];
      return untracked(() => (isActive ? this.startSoon(session) : rest(session)));
    });
  }

  /** One of the link's keys besides the problem, its sizes and the algorithms. */
  field(key: string): Field | undefined {
    return this.options.value.get(key);
  }

  option(key: string): string | undefined {
    const field = this.field(key);
    return field?.value ?? field?.default;
  }

  isOn(key: string): boolean {
    return this.option(key) === "on";
  }

  /** The frame that playback shows of a run. */
  frameOf(run: number): Frame | undefined {
    return this.shown.value[run]?.value;
  }

  load(link: string): void {
    this.adopt(readLink(link));
  }

  /**
   * Applies a change. If the core refuses `key`, nothing changes and the reason is returned. Other
   * settings that the change makes invalid return to their defaults, and are listed in `errors`.
   */
  edit(change: Edit, key?: string): Invalid | undefined {
    const before = this.setup.peek();
    const setup = checkSettings(change(before.settings));
    const refusal = setup.errors.find((error) => error.key === key);
    if (refusal) return refusal;
    if (setup.computation === before.computation) {
      const errors = setup.errors.length > 0 ? setup.errors : [...this.errors.peek()];
      this.adopt({ ...setup, errors });
    } else {
      const unchecked = checkSettings(setKey("check", undefined)(setup.settings));
      this.adopt({ ...unchecked, errors: setup.errors });
    }
    return undefined;
  }

  /** Sets a key, and leaves it out of the link if that is its default. */
  set(key: string, value: string | undefined): Invalid | undefined {
    const isDefault = value === untracked(() => this.field(key)?.default);
    return this.edit(setKey(key, isDefault ? undefined : value), key);
  }

  /** Starts the runs that are waiting, stopped or failed, or only `track`. */
  compute(track?: Track): void {
    const workers = Number(untracked(() => this.option("workers")) ?? this.usualWorkers);
    this.session.peek().start(workers, track && [track]);
  }

  /** Takes playback to where the link has it begin. */
  begin(): void {
    untracked(() => {
      const position = positionOf(Number(this.option("start")), this.setup.value.budget);
      if (this.isOn("autoplay")) this.playback.autoplay(position);
      else this.playback.seek(position);
    });
  }

  /** Computes everything afresh, and waits at the start. */
  reset(): void {
    batch(() => {
      this.renew(this.setup.peek());
      this.playback.seek(0);
      this.compute();
    });
  }

  reseed(): void {
    this.set("seed", String(newSeed()));
  }

  /** Doubles the budget, and plays on from the count that is shown. */
  extend(): void {
    const evaluations = this.playback.evaluations.peek();
    const budget = 2 * this.setup.peek().budget;
    batch(() => {
      const refusal = this.set("evals", String(budget));
      if (refusal) this.errors.value = [refusal];
      else this.playback.autoplay(positionOf(evaluations, budget));
    });
  }

  /** Moves to the nearest count, later or earlier, at which a panel changes. */
  step(direction: 1 | -1): void {
    const { tracks, setup } = this.session.peek();
    const now = this.playback.evaluations.peek();
    // A run's first frame is shown from the start, so nothing changes at its count.
    const changes = tracks.flatMap(({ frames }) => frames.peek().slice(1)).map(({ at }) => at);
    if (direction > 0) {
      this.playback.seekEvaluations(Math.min(setup.budget, ...changes.filter((at) => at > now)));
    } else {
      const current = Math.max(0, ...changes.filter((at) => at <= now));
      this.playback.seekEvaluations(Math.max(0, ...changes.filter((at) => at < current)));
    }
  }

  /** Also pauses, since a solution belongs to one moment. */
  select(point: PointId | undefined): void {
    batch(() => {
      if (point) this.playback.pause();
      this.selection.selected.set(point);
    });
  }

  close(): void {
    this.stopStarting();
    this.playback.close();
    this.session.peek().close();
  }

  private adopt(setup: Setup): void {
    batch(() => {
      const before = this.setup.peek();
      const isNew = setup.computation !== before.computation;
      if (isNew) this.renew(setup);
      this.setup.value = setup;
      this.errors.value = setup.errors;
      if (isNew || beginningOf(setup) !== beginningOf(before)) this.begin();
    });
  }

  private renew(setup: Setup): void {
    const old = this.session.peek();
    const isSameProblem = problemOf(setup) === problemOf(old.setup);
    old.close();
    this.session.value = new Session(setup, isSameProblem ? old.front.peek() : undefined);
    this.selection.clear();
    if (!isSameProblem) this.view.reset();
  }

  private startSoon(session: Session): () => void {
    const isBurst = performance.now() - this.changedAt < 4 * SETTLE_MILLISECONDS;
    this.changedAt = performance.now();
    let isWanted = true;
    // Workers that are starting would slow down the first drawing of the page and of the front.
    const start = async () => {
      await (isBurst ? new Promise((go) => setTimeout(go, SETTLE_MILLISECONDS)) : whenDrawn());
      if (isWanted && session.isWaiting.peek()) await session.analyse().then(whenDrawn);
      if (isWanted && session.isWaiting.peek() && !this.needsConsent.peek()) this.compute();
    };
    start();
    return () => {
      isWanted = false;
    };
  }
}

/** Frees the workers. Unfinished runs keep their frames, and start again when they are watched. */
function rest(session: Session): undefined {
  const running = session.tracks.filter(({ status }) => status.value === "running");
  if (running.length === 0) return;
  batch(() => {
    session.stop();
    for (const { status } of running) status.value = "waiting";
  });
}

function beginningOf({ fields }: Setup): string {
  const own = fields.filter(({ key }) => key === "start" || key === "autoplay");
  return own.map((field) => field.value ?? field.default).join();
}

/** The part of a link that the true front can depend on. */
function problemOf({ computation }: Setup): string {
  return computation.replace(/&(algo|seed|evals|hv|ref)=[^&]*/g, "");
}
