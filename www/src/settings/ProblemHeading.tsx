import "./settings.css";
import { useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog";
import { Formula } from "../controls/Formula";
import { Scroller } from "../controls/Scroller";
import type { ProblemSetup, TrueFront } from "../engine/pkg/paretoscope";
import { counted } from "../format";
import { problemInfo } from "../state/catalogue";
import type { Comparison } from "../state/comparison";

/** Says what is being solved, and opens its formula. */
export function ProblemHeading({ comparison }: { comparison: Comparison }) {
  const [isOpen, setOpen] = useState(false);
  const { problem } = comparison.setup.value;
  const front = comparison.session.value.front.value;
  const info = problemInfo(problem.id);
  return (
    <div class="problem-heading">
      <h1>{problem.label}</h1>
      <p>
        {info?.summary} {front !== undefined && frontNote(front)}{" "}
        {info && (
          <button type="button" class="text-button" onClick={() => setOpen(true)}>
            Formula
          </button>
        )}
      </p>
      {isOpen && info && (
        <Dialog title={problem.label} size="wide" onClose={() => setOpen(false)}>
          <p>{info.summary}</p>
          <Scroller label="Formula">
            {info.formula.map((tex) => (
              <Formula key={tex} tex={tex} />
            ))}
          </Scroller>
          <p class="note">
            Here: {sizeOf(problem)}. Source: {info.source}.
          </p>
        </Dialog>
      )}
    </div>
  );
}

function frontNote(front: TrueFront | null): string {
  if (!front) return "Its true front is not known.";
  return front.approximate ? `The front drawn is approximate. ${front.caveat ?? ""}` : "";
}

function sizeOf({ objectives, variableNames, constraints }: ProblemSetup): string {
  const parts = [
    counted(objectives.length, "objective"),
    counted(variableNames.length, "variable"),
    ...(constraints > 0 ? [counted(constraints, "constraint")] : []),
  ];
  return parts.join(", ");
}
