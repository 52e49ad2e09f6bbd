import "./settings.css";
import { useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog";
import { Typeset } from "../editor/Typeset";
import type { ProblemSetup } from "../engine/pkg/paretoscope";
import type { Front } from "../plots";
import { problemInfo } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { sizeText } from "./names";

interface HeadingProps {
  comparison: Comparison;
  /** Opens a user's own formula for editing. Without it, that is only shown. */
  onEdit?: () => void;
}

/** Says what is being solved, and opens its formula. */
export function ProblemHeading({ comparison, onEdit }: HeadingProps) {
  const [isOpen, setOpen] = useState(false);
  const { problem } = comparison.setup.value;
  const front = comparison.session.value.front.value;
  const info = problemInfo(problem.id);
  const edit = problem.definition && onEdit;
  return (
    <div class="problem-heading">
      <h1>{problem.label}</h1>
      <p>
        {info?.summary ?? `${sizeOf(problem)}.`} {front !== undefined && frontNote(front)}{" "}
        <button type="button" class="text-button" onClick={edit ?? (() => setOpen(true))}>
          Formula
        </button>
      </p>
      {isOpen && (
        <Dialog title={problem.label} size="wide" onClose={() => setOpen(false)}>
          {info && <p>{info.summary}</p>}
          <Typeset lines={info?.formula ?? problem.definition?.latex ?? []} />
          <p class="note">
            Here: {sizeOf(problem)}. {info && `Source: ${info.source}.`}
          </p>
        </Dialog>
      )}
    </div>
  );
}

function frontNote(front: Front | null): string {
  if (!front) return "Its true front is not known.";
  if (front.isImported) return "Your reference front is drawn and scored against.";
  return front.approximate ? "The front drawn is approximate." : "";
}

function sizeOf({ objectives, variableNames, constraints }: ProblemSetup): string {
  return sizeText(objectives.length, variableNames.length, constraints);
}
