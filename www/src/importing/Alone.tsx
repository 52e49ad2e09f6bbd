// The playground while it shows imported files without any algorithm.

import type { Invalid } from "../engine/pkg/paretoscope";
import { counted } from "../format";
import { FieldInput } from "../settings/FieldInput";
import { Notices } from "../stage/Notices";
import { Panels } from "../stage/Panels";
import { Results } from "../stage/Results";
import { ViewBar } from "../stage/ViewBar";
import type { Comparison } from "../state/comparison";
import { FileSettings } from "./FileSettings";
import { lead, point, showAlone } from "./library";

export function AloneHeading({ shown }: { shown: Comparison }) {
  const { label, objectives } = shown.setup.value.problem;
  return (
    <div class="problem-heading">
      <h1>{label}</h1>
      <p>
        {counted(objectives.length, "objective")}, with no algorithm beside them.{" "}
        <button type="button" class="text-button" onClick={() => showAlone(undefined)}>
          Back to the algorithms
        </button>
      </p>
    </div>
  );
}

export function AloneStage({ shown }: { shown: Comparison }) {
  if (shown.session.value.tracks.length === 0) {
    return <p class="note">Tick a run under Your results to see it.</p>;
  }
  return (
    <div class="stage alone">
      <Notices comparison={shown} />
      <ViewBar comparison={shown} />
      <Panels comparison={shown} />
      <Results comparison={shown} />
    </div>
  );
}

export function AloneSettings({ comparison }: { comparison: Comparison }) {
  const field = comparison.field("ref");
  return (
    <section class="settings" aria-label="Settings">
      <FileSettings comparison={comparison} />
      <div class="settings-group">
        <h2 class="eyebrow">Scoring</h2>
        {field && (
          <FieldInput
            field={{ ...field, value: point.value?.join(",") }}
            onChange={setPoint}
            explained
          />
        )}
      </div>
    </section>
  );
}

function setPoint(text: string | undefined): Pick<Invalid, "message"> | undefined {
  const count = lead.peek()?.objectives.length;
  const numbers = text
    ?.replaceAll("−", "-")
    .split(/[\s,;/]+/)
    .filter(Boolean)
    .map(Number);
  if (numbers && (numbers.length !== count || !numbers.every((n) => Math.abs(n) < 1e150))) {
    return { message: `Give ${count} numbers with commas between them, one for each objective.` };
  }
  point.value = numbers;
  return undefined;
}
