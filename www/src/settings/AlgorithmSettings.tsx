import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import type { RunSetup } from "../engine/pkg/paretoscope";
import { counted } from "../format";
import { Swatch } from "../plots";
import { algorithmInfo, catalogue } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { addAlgorithm, removeAlgorithm, setAlgorithmParam } from "../state/edits";
import { AlgorithmPicker } from "./AlgorithmPicker";
import { FieldInput } from "./FieldInput";

export function AlgorithmSettings({ comparison }: { comparison: Comparison }) {
  const [isChoosing, setChoosing] = useState(false);
  const [opened, open] = useState<number>();
  const tracks = comparison.session.value.runs;
  const { mostPanels } = catalogue();
  const isFull = tracks.length >= mostPanels;
  return (
    <div class="settings-group">
      <h2 class="eyebrow">Algorithms</h2>
      <ul class="algorithms">
        {tracks.map(({ index, setup, look }) => (
          <li key={`${index} ${setup.id}`}>
            <div class="algorithm">
              <Swatch look={look} />
              <span>
                <strong>{setup.label}</strong>
                <span class="note">{counted(setup.size, "solution")}</span>
              </span>
              <Button
                icon="sliders"
                label={`Parameters of ${setup.label}`}
                tone="quiet"
                expanded={opened === index}
                onClick={() => open(opened === index ? undefined : index)}
              />
              <Button
                icon="close"
                label={`Remove ${setup.label}`}
                tone="quiet"
                disabled={tracks.length === 1}
                onClick={() => {
                  open(undefined);
                  comparison.edit(removeAlgorithm(index));
                }}
              />
            </div>
            {opened === index && <Parameters comparison={comparison} index={index} run={setup} />}
          </li>
        ))}
      </ul>
      <Button icon="plus" disabled={isFull} onClick={() => setChoosing(true)}>
        {isFull ? `At most ${mostPanels} algorithms` : "Add an algorithm"}
      </Button>
      {isChoosing && (
        <AlgorithmPicker
          present={tracks.map(({ setup }) => setup.id)}
          onChoose={(id) => comparison.edit(addAlgorithm(id))}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}

function Parameters(props: { comparison: Comparison; index: number; run: RunSetup }) {
  const { comparison, index, run } = props;
  const info = algorithmInfo(run.id);
  return (
    <div class="fields parameters">
      <p class="note">{info?.summary}</p>
      {run.fields.map((field) => (
        <FieldInput
          key={field.key}
          field={field}
          explained
          onChange={(value) =>
            comparison.edit(setAlgorithmParam(index, field.key, value), field.key)
          }
        />
      ))}
      <p class="note">Source: {info?.source}</p>
    </div>
  );
}
