import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { FieldInput } from "../settings/FieldInput";
import type { Comparison } from "../state/comparison";
import { findAdjustable, generalAdjustables, listed } from "./keys";

/** The settings that the figure's author lets readers change. */
export function Adjustments({ comparison }: { comparison: Comparison }) {
  const names = listed(comparison, "change");
  if (names.length === 0) return null;
  const setup = comparison.setup.value;
  const found = names.flatMap((name) => findAdjustable(setup, name) ?? []);
  const unknown = names.filter((name) => !found.some((each) => each.name === name));
  const allowed = generalAdjustables(setup).map(({ name }) => name);
  return (
    <div class="adjustments">
      {found.map(({ name, field, edit }) =>
        name === "seed" ? (
          <Button key={name} icon="dice" hint={field.help} onClick={() => comparison.reseed()}>
            New seed
          </Button>
        ) : (
          <FieldInput
            key={name}
            field={field}
            onChange={(value) => comparison.edit(edit(value), field.key)}
          />
        ),
      )}
      {unknown.length > 0 && (
        <Notice tone="bad">
          change={unknown.join()}: no such setting here. It takes {allowed.join(", ")}, and an
          algorithm's parameters as algo.KEY or algo1.KEY.
        </Notice>
      )}
    </div>
  );
}
