// The list of imported files, and what the viewer should know about those that are not on show.

import "./importing.css";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { counted } from "../format";
import { Swatch } from "../plots";
import { catalogue } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import type { Session } from "../state/session";
import {
  type Entry,
  entries,
  hidden,
  lead,
  misfit,
  remove,
  setHidden,
  showAlone,
  waiting,
} from "./library";
import { offerFor, shownOf } from "./shown";
import { summaryOf } from "./wording";

function read(files: Entry[]): void {
  waiting.value = files;
}

export function FileSettings({ comparison }: { comparison: Comparison }) {
  const session = shownOf(comparison).session.value;
  return (
    <div class="settings-group">
      <h2 class="eyebrow">Your results</h2>
      {entries.value.length > 0 && (
        <>
          <ul class="files">
            {entries.value.map((entry, i) => (
              <FileItem key={i} entry={entry} session={session} />
            ))}
          </ul>
          <p class="note">
            Files stay in this tab until it is reloaded. A link does not carry them.
          </p>
        </>
      )}
      <Button icon="plus" onClick={() => read([])}>
        Import results
      </Button>
    </div>
  );
}

function FileItem({ entry, session }: { entry: Entry; session: Session }) {
  const { file, runs, front, objectives } = entry;
  const reason = misfit(objectives, session.setup.problem.objectives);
  const isReplaced = front && !reason && offerFor(session).reference !== entry;
  const swatch = (run: unknown) => {
    const track = session.tracks.find(({ source }) => source === run);
    return track && <Swatch look={track.look} />;
  };
  const hasList = !front && !reason && runs.length > 1;
  return (
    <li>
      <div class="algorithm">
        {runs.length === 1 && swatch(runs[0])}
        <span>
          <strong>{file.name}</strong>
          <span class="note">
            {front && (isReplaced ? "A newer reference front is in use · " : "Reference front · ")}
            {summaryOf(runs)}
          </span>
        </span>
        <Button
          icon="sliders"
          label={`Columns of ${file.name}`}
          tone="quiet"
          onClick={() => read([entry])}
        />
        <Button
          icon="close"
          label={`Remove ${file.name}`}
          tone="quiet"
          onClick={() => remove(entry)}
        />
      </div>
      {reason && (
        <p class="note misfit">
          Not shown. {reason}{" "}
          {!front && (
            <button type="button" class="text-button" onClick={() => showAlone(entry)}>
              Show it alone
            </button>
          )}
        </p>
      )}
      {hasList && (
        <ul class="file-runs">
          {runs.map((run, i) => (
            <li key={i}>
              <label>
                <input
                  type="checkbox"
                  checked={!hidden.value.has(run)}
                  onChange={(event) => setHidden(run, !event.currentTarget.checked)}
                />
                <span>{run.label.slice(file.name.length + 2)}</span>
                {swatch(run)}
              </label>
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}

export function FileNotices({ comparison }: { comparison: Comparison }) {
  const session = shownOf(comparison).session.value;
  const { runs, reference, crowdedOut } = offerFor(session);
  const newest = entries.value.findLast(({ front }) => !front);
  const reason = newest && misfit(newest.objectives, session.setup.problem.objectives);
  const alone = newest && !lead.value && (
    <Button onClick={() => showAlone(newest)}>Show alone</Button>
  );
  return (
    <>
      {crowdedOut > 0 && (
        <Notice tone="info" action={!reason && alone}>
          There is room for {catalogue().mostPanels} panels, which leaves out{" "}
          {counted(crowdedOut, "imported run")}. To see the rest, untick or remove others in the
          settings.
        </Notice>
      )}
      {reason && runs.length === 0 && !reference && (
        <Notice tone="info" action={alone}>
          {newest.file.name} is not shown. {reason}
        </Notice>
      )}
    </>
  );
}
