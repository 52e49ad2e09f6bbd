import { useLayoutEffect } from "preact/hooks";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import type { Comparison } from "../state/comparison";
import { keep, newDraft } from "./drafts";

/** Keeps a link's formula that does not compile, which is about to leave the address. */
export function RefusedFormula(props: { comparison: Comparison; onEdit: () => void }) {
  const { setup, errors } = props.comparison;
  const { definition } = setup.value.problem;
  useLayoutEffect(() => {
    if (definition?.refused) keep(newDraft(definition.refused.text, definition.text));
  }, [definition]);
  if (!definition || !errors.value.some(({ key }) => key === "def")) return null;
  const action = (
    <Button tone="primary" onClick={props.onEdit}>
      Correct it
    </Button>
  );
  return (
    <Notice tone="warn" action={action}>
      An example is running in place of the link's formula, which has a mistake and is kept as a
      draft.
    </Notice>
  );
}
