import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Icon } from "../controls/Icon";
import { FormulaDialog } from "../editor";
import { Thumbnail } from "../plots";
import { problemInfo } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { chooseProblem, setKey, setProblemParam } from "../state/edits";
import { FieldInput } from "./FieldInput";
import { Gallery, OwnMark } from "./Gallery";
import { SHAPE_NAMES } from "./names";

export function ProblemSettings({ comparison }: { comparison: Comparison }) {
  const [isChoosing, setChoosing] = useState(false);
  const [isWriting, setWriting] = useState(false);
  const front = comparison.session.value.front.value ?? undefined;
  const { problem } = comparison.setup.value;
  const info = problemInfo(problem.id);
  return (
    <div class="settings-group">
      <h2 class="eyebrow">Problem</h2>
      <button type="button" class="option chosen-problem" onClick={() => setChoosing(true)}>
        {problem.definition && !front ? (
          <OwnMark />
        ) : (
          <span class="thumbnail" aria-hidden="true">
            <Thumbnail front={front} />
          </span>
        )}
        <span class="option-text">
          <span class="unseen">Change the problem: </span>
          <strong>{info?.name ?? problem.label}</strong>
          <span class="note">
            {info ? info.shapes.map((shape) => SHAPE_NAMES[shape]).join(" · ") : "From a formula"}
          </span>
        </span>
        <Icon name="right" />
      </button>
      {problem.sizes.map((field) => (
        <FieldInput
          key={`${problem.id} ${field.key}`}
          field={field}
          onChange={(value) => comparison.edit(setKey(field.key, value), field.key)}
        />
      ))}
      {problem.fields.map((field) => (
        <FieldInput
          key={`${problem.id} ${field.key}`}
          field={field}
          onChange={(value) => comparison.edit(setProblemParam(field.key, value), field.key)}
        />
      ))}
      <Button onClick={() => setWriting(true)}>
        {problem.definition ? "Edit the formula" : "Write your own"}
      </Button>
      {isWriting && <FormulaDialog comparison={comparison} onClose={() => setWriting(false)} />}
      {isChoosing && (
        <Gallery
          current={problem.id}
          onChoose={(id) => id !== problem.id && comparison.edit(chooseProblem(id))}
          onWrite={() => setWriting(true)}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}
