import "./settings.css";
import { Button } from "../controls/Button";
import { FileSettings } from "../importing/FileSettings";
import type { Comparison } from "../state/comparison";
import { followPreset } from "../state/edits";
import { AlgorithmSettings } from "./AlgorithmSettings";
import { FieldInput } from "./FieldInput";
import { PAPER_NAMES } from "./names";
import { ProblemSettings } from "./ProblemSettings";

const WORDS = { ...PAPER_NAMES, "": "None", raw: "Raw" };

export function Settings({ comparison }: { comparison: Comparison }) {
  function input(key: string, explained = false) {
    const field = comparison.field(key);
    const change = (value: string | undefined) => comparison.set(key, value);
    return field && <FieldInput field={field} onChange={change} {...{ explained }} names={WORDS} />;
  }
  return (
    <section class="settings" aria-label="Settings">
      <ProblemSettings comparison={comparison} />
      <AlgorithmSettings comparison={comparison} />
      <FileSettings comparison={comparison} />
      <div class="settings-group">
        <h2 class="eyebrow">Experiment</h2>
        {input("evals")}
        {input("seed")}
        {input("preset")}
        {comparison.option("preset") && (
          <Button
            hint="Replaces the algorithms and budget with those of the paper"
            onClick={() => comparison.edit(followPreset)}
          >
            Use the paper's algorithms
          </Button>
        )}
        <details>
          <summary>Scoring and computing</summary>
          <div class="fields">
            {input("hv", true)}
            {input("ref", true)}
            {input("workers", true)}
          </div>
        </details>
      </div>
    </section>
  );
}
