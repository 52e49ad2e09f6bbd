import { signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { messageOf } from "../engine/core";
import { Button } from "./Button";
import { Dialog } from "./Dialog";
import { Notice } from "./Notice";

/**
 * A component whose code is fetched when it is first shown. If that fails, it says so and offers to
 * try again: in a dialog if it has an `onClose`, and otherwise in its own place. A quiet one
 * leaves that to another component of the same code.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  { isQuiet = false } = {},
): ComponentType<Props> {
  const state = signal<{ Loaded?: ComponentType<Props>; failure?: string }>({});
  async function fetchCode(): Promise<void> {
    if (state.peek().Loaded) return;
    state.value = {};
    state.value = await load().then(
      (Loaded) => ({ Loaded }),
      (error) => ({ failure: messageOf(error) }),
    );
  }
  return (props: Props & { onClose?: () => void }) => {
    useLayoutEffect(() => void fetchCode(), []);
    const { Loaded, failure } = state.value;
    if (Loaded) return <Loaded {...props} />;
    if (!failure || isQuiet) return null;
    const notice = (
      <Notice tone="bad" action={<Button onClick={fetchCode}>Retry</Button>}>
        {failure}
      </Notice>
    );
    return props.onClose ? (
      <Dialog title="This could not be opened" onClose={props.onClose}>
        {notice}
      </Dialog>
    ) : (
      <div class="page">{notice}</div>
    );
  };
}
