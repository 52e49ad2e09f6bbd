import type { ComponentChildren } from "preact";
import { checkSettings } from "../engine/pkg/paretoscope";
import { absolute } from "../state/address";
import type { Comparison } from "../state/comparison";
import { setKey } from "../state/edits";

interface LinkProps {
  comparison: Comparison;
  /** Without one, it leads to the list. */
  id?: string;
  class?: string;
  children: ComponentChildren;
}

export function LessonLink({ comparison, id, ...props }: LinkProps) {
  const { address } = checkSettings(setKey("lesson", id)(comparison.setup.value.settings));
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    comparison.set("lesson", id);
  }
  return <a href={absolute(address)} onClick={follow} {...props} />;
}
