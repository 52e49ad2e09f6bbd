import { useState } from "preact/hooks";
import { Icon } from "../controls/Icon";
import { Thumbnail } from "../plots";
import { problemInfo } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { chooseProblem, setKey, setProblemParam } from "../state/edits";
import { FieldInput } from "./FieldInput";
import { Gallery } from "./Gallery";
import { SHAPE_NAMES } from "./names";

export function ProblemSettings({ comparison }: { comparison: Comparison }) {
  const [isChoosing, setChoosing] = useState(false);
  const { problem } = comparison.setup.value;
  const info = problemInfo(problem.id);
  return (
    <div class="settings-group">
      <h2 class="eyebrow">Problem</h2>
      <button type="button" class="option chosen-problem" onClick={() => setChoosing(true)}>
        <span class="thumbnail" aria-hidden="true">
          <Thumbnail front={comparison.session.value.front.value ?? undefined} />
        </span>
        <span class="option-text">
          <span class="unseen">Change the problem: </span>
          <strong>{info?.name ?? problem.label}</strong>
          <span class="note">{info?.shapes.map((shape) => SHAPE_NAMES[shape]).join(" · ")}</span>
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
      {isChoosing && (
        <Gallery
          current={problem.id}
          onChoose={(id) => id !== problem.id && comparison.edit(chooseProblem(id))}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}
