// Which of the imported files are on show, and in which comparison.

import { effect, signal, untracked } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Invalid, ProblemSetup, Setup } from "../engine/pkg/paretoscope";
import { catalogue } from "../state/catalogue";
import { Comparison } from "../state/comparison";
import type { Edit } from "../state/edits";
import type { Session } from "../state/session";
import { type Entry, entries, hidden, lead, misfit, point } from "./library";

/** What the library has for a session. The newest reference front counts. */
export function offerFor({ setup, runs: own }: Session) {
  const fitting = entries.value.filter((e) => !misfit(e.objectives, setup.problem.objectives));
  const all = fitting.flatMap(({ front, runs }) => (front ? [] : runs));
  const ticked = all.filter((run) => !hidden.value.has(run));
  const runs = ticked.slice(0, catalogue().mostPanels - own.length);
  const reference = fitting.findLast(({ front }) => front);
  return { runs, reference, crowdedOut: ticked.length - runs.length };
}

/** Imported sets without a problem or algorithms. Its view keys are those of the page's link. */
class FileComparison extends Comparison {
  private readonly stopFollowing: () => void;

  constructor(
    private readonly host: Comparison,
    entry: Entry,
  ) {
    super(setupOf(host.setup.peek(), entry));
    this.stopFollowing = effect(() => {
      this.setup.value = { ...this.setup.peek(), fields: host.setup.value.fields };
    });
  }

  override edit(change: Edit, key?: string): Invalid | undefined {
    return this.host.edit(change, key);
  }

  override close(): void {
    this.stopFollowing();
    super.close();
  }
}

function setupOf(host: Setup, { objectives, runs }: Entry): Setup {
  const variableNames = runs[0]?.variableNames ?? [];
  const lower = variableNames.map(() => Number.POSITIVE_INFINITY);
  const upper = variableNames.map(() => Number.NEGATIVE_INFINITY);
  for (const { set } of runs) {
    for (let at = 0; at < set.x.length; at++) {
      const [value, k] = [set.x[at] ?? 0, at % variableNames.length];
      if (value < (lower[k] ?? 0)) lower[k] = value;
      if (value > (upper[k] ?? 0)) upper[k] = value;
    }
  }
  const problem: ProblemSetup = {
    id: "",
    label: "Your results",
    objectives,
    variableNames,
    lower,
    upper,
    constraints: 0,
    sizes: [],
    fields: [],
    definition: undefined,
  };
  return { ...host, problem, runs: [], errors: [], computation: "", estimatedSeconds: 0 };
}

const alone = signal<FileComparison>();

/** The comparison on show: the link's own, or that of the files which are shown alone. */
export function shownOf(host: Comparison): Comparison {
  return alone.value ?? host;
}

/** Keeps the library's files in whichever session is on show, and returns its comparison. */
export function useImports(host: Comparison): Comparison {
  useLayoutEffect(() => {
    const stopChoosing = effect(() => {
      const entry = lead.value;
      const next = entry && untracked(() => new FileComparison(host, entry));
      alone.value = next;
      return () => next?.close();
    });
    const stopIncluding = effect(() => {
      const session = shownOf(host).session.value;
      const { runs, reference } = offerFor(session);
      const own = session.link ? undefined : point.value;
      untracked(() => session.include({ runs, front: reference?.front, point: own }));
    });
    return () => {
      stopIncluding();
      stopChoosing();
      alone.value = undefined;
    };
  }, [host]);
  return shownOf(host);
}
