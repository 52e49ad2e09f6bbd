// Other studies to turn to: ready-made ones, those that this browser keeps, and files.

import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { Analyst } from "../engine/analyst";
import { loadWhole, messageOf } from "../engine/core";
import type { PricedStudy } from "../engine/studies";
import { counted, grouped } from "../format";
import { isLasting, keptStudies } from "./shelf";
import type { Study } from "./study";
import { roughly } from "./wording";

const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const VERSIONS = [
  ["quick", "Quick"],
  ["full", "Full"],
] as const;

const priced = signal<PricedStudy[]>([]);

export function Ready({ study }: { study: Study }) {
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    if (priced.peek().length > 0) return;
    const analyst = new Analyst(loadWhole);
    analyst
      .ask(async (engine) => {
        priced.value = await engine.pricedStudies();
      })
      .catch((error) => setFailure(messageOf(error)))
      .finally(() => analyst.close());
  }, []);

  function run(link: string): void {
    study.load(link);
    study.start();
  }

  if (failure)
    return <Notice tone="bad">The papers' studies could not be listed: {failure}</Notice>;
  return (
    <>
      <p class="note">
        One click runs a paper's own settings and sets each published figure beside ours. A quick
        version has fewer seeds or problems, at the same budgets. The times are estimates.
      </p>
      <ul class="ready-studies">
        {priced.value.map((ready) => (
          <li key={ready.id} class="card">
            <h3>{ready.title}</h3>
            <p class="note">{ready.summary}</p>
            <div class="row">
              {VERSIONS.map(([version, name]) => (
                <Button
                  key={version}
                  icon={version === "quick" ? "play" : undefined}
                  onClick={() => run(ready[version])}
                >
                  <span class="unseen">{ready.title}: </span>
                  {name}{" "}
                  <span class="note">{roughly(ready.seconds[version] / study.workers.value)}</span>
                </Button>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}

export function Kept({ study }: { study: Study }) {
  const [doomed, doom] = useState<string>();
  const chooser = useRef<HTMLInputElement>(null);
  const shown = study.setup.value.identity;
  return (
    <>
      <div class="study-section row">
        <h2>Your studies</h2>
        <span class="push">
          <Button onClick={() => chooser.current?.click()}>Open a study file</Button>
        </span>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={async ({ currentTarget: input }) => {
            const file = input.files?.[0];
            if (file) await study.openFile(file);
            input.value = "";
            scrollTo(0, 0);
          }}
        />
      </div>
      <p class="note">
        Finished runs stay {isLasting.value ? "in this browser" : "until you leave the page"}, also
        when you change a setting. Export saves them to a file, which the command line reads too.
      </p>
      <ul class="kept-studies card">
        {keptStudies.value.map(({ identity, link, name, finished, total, time }) => (
          <li key={identity} class="row">
            <button
              type="button"
              aria-current={identity === shown}
              onClick={() => study.load(link)}
            >
              <strong>{name}</strong>
              <span class="note">
                {grouped(finished)} of {counted(total, "run")} · {DATE.format(time)}
              </span>
            </button>
            <Button tone="quiet" onClick={() => doom(doomed === identity ? undefined : identity)}>
              {doomed === identity ? "Keep" : "Delete…"}
            </Button>
            {doomed === identity && (
              <Button
                onClick={() => {
                  doom(undefined);
                  study.discard(identity);
                }}
              >
                Delete its runs
              </Button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
