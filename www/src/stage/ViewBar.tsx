import { Button } from "../controls/Button";
import { Segments } from "../controls/Segments";
import { KIND_NAMES, kindsFor } from "../plots";
import type { Comparison } from "../state/comparison";

export function ViewBar({ comparison }: { comparison: Comparison }) {
  const { problem } = comparison.setup.value;
  const { tracks } = comparison.session.value;
  const kinds = kindsFor(problem.objectives.length);
  const isScatter = comparison.kind.value === "scatter";
  const isOverlay = comparison.isOn("overlay") && tracks.length > 1;
  return (
    <div class="view-bar row">
      <Segments
        label="View"
        choices={kinds.map((kind) => [kind, KIND_NAMES[kind]] as const)}
        value={comparison.kind.value}
        onChange={(kind) => comparison.set("view", kind === kinds[0] ? undefined : kind)}
      />
      <div class="row">
        {isScatter && !isOverlay && <Toggle comparison={comparison} name="workings" />}
        {isScatter && problem.objectives.length === 2 && (
          <Toggle comparison={comparison} name="region" />
        )}
        {tracks.length > 1 && <Toggle comparison={comparison} name="overlay" />}
      </div>
    </div>
  );
}

/** A button for a key that is on or off. */
export function Toggle({ comparison, name }: { comparison: Comparison; name: string }) {
  const [field, isOn] = [comparison.field(name), comparison.isOn(name)];
  return (
    <Button
      pressed={isOn}
      hint={field?.help}
      onClick={() => comparison.set(name, isOn ? "off" : "on")}
    >
      {field?.label}
    </Button>
  );
}
