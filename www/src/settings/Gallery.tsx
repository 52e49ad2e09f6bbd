// The problem picker: every front as a thumbnail, grouped by shape.

import "./settings.css";
import { type Signal, signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog";
import { Analyst } from "../engine/analyst";
import { coreFor, loadCore, loadWhole } from "../engine/core";
import type { ProblemInfo, TrueFront } from "../engine/pkg/paretoscope";
import { Thumbnail } from "../plots";
import { catalogue } from "../state/catalogue";
import { SHAPE_NAMES } from "./names";

interface GalleryProps {
  current?: string;
  onChoose: (id: string) => void;
  /** Offers to write a problem instead. */
  onWrite?: () => void;
  onClose: () => void;
}

export function Gallery({ current, onChoose, onWrite, onClose }: GalleryProps) {
  const [query, setQuery] = useState("");
  useEffect(findThumbnails, []);
  const groups = grouped(catalogue().problems.filter((problem) => matches(problem, query)));

  function choose(id: string): void {
    onClose();
    onChoose(id);
  }

  const search = (
    <input
      type="search"
      class="gallery-search"
      aria-label="Search problems"
      placeholder="Search by name or shape"
      onInput={(event) => setQuery(event.currentTarget.value)}
      onKeyDown={(event) => {
        const first = groups[0]?.problems[0];
        if (event.key !== "Enter" || !first) return;
        event.preventDefault();
        choose(first.id);
      }}
    />
  );
  return (
    <Dialog title="Problems" size="full" tools={search} onClose={onClose}>
      {onWrite && (
        <button
          type="button"
          class="option own-problem"
          aria-current={current === "custom"}
          onClick={() => {
            onClose();
            onWrite();
          }}
        >
          <OwnMark />
          <span class="option-text">
            <strong>Your own problem</strong>
            <span class="note">
              Type its variables, objectives and constraints. Every algorithm runs on it, and a link
              carries it.
            </span>
          </span>
        </button>
      )}
      {groups.map(({ name, problems }) => (
        <div key={name} class="gallery-group">
          <h3 class="eyebrow">{name}</h3>
          <ul class="gallery">
            {problems.map((problem) => (
              <li key={problem.id}>
                <button
                  type="button"
                  class="option"
                  aria-current={problem.id === current}
                  onClick={() => choose(problem.id)}
                >
                  <FrontOf id={problem.id} />
                  <span class="option-text">
                    <strong>{problem.name}</strong> <Objectives {...problem.objectives} />
                    <span class="note">{problem.summary}</span>
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </div>
      ))}
      {groups.length === 0 && <p role="status">No problem matches “{query}”.</p>}
    </Dialog>
  );
}

/** Stands where a problem has its front. */
export function OwnMark() {
  return (
    <span class="own-mark" aria-hidden="true">
      f(x)
    </span>
  );
}

function Objectives({ min, max }: ProblemInfo["objectives"]) {
  return <small>{min === max ? min : `${min}–${max}`} objectives</small>;
}

function FrontOf({ id }: { id: string }) {
  return (
    <span class="thumbnail" aria-hidden="true">
      <Thumbnail front={frontOf(id).value} />
    </span>
  );
}

function grouped(problems: ProblemInfo[]) {
  return Object.entries(SHAPE_NAMES)
    .map(([shape, name]) => ({ name, problems: problems.filter((p) => p.shapes[0] === shape) }))
    .filter((group) => group.problems.length > 0);
}

function matches({ id, name, summary, shapes }: ProblemInfo, query: string): boolean {
  const text = [id, name, summary, ...shapes].join(" ").toLowerCase();
  const words = query.toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

const fronts = new Map<string, Signal<TrueFront | undefined>>();

function frontOf(id: string): Signal<TrueFront | undefined> {
  const front = fronts.get(id) ?? signal();
  fronts.set(id, front);
  return front;
}

/** Fills in the missing fronts from the top of the gallery down, until it is cancelled. */
function findThumbnails(): () => void {
  const analysts = new Map([loadCore, loadWhole].map((core) => [core, new Analyst(core)]));
  function close(): void {
    for (const analyst of analysts.values()) analyst.close();
  }
  async function findAll(): Promise<void> {
    for (const { id } of grouped(catalogue().problems).flatMap((group) => group.problems)) {
      // A problem whose picture cannot be made is still there to choose.
      frontOf(id).value ??= await analysts
        .get(coreFor(id))
        ?.ask((engine) => engine.trueFront(`problem=${id}`, true))
        .catch(() => undefined);
    }
    close();
  }
  findAll();
  return close;
}
