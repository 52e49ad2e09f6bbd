import { signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { messageOf } from "../engine/core";
import { Button } from "./Button";
import { Dialog } from "./Dialog";
import { Notice } from "./Notice";

type Props = { onClose?: () => void };

/**
 * Gives the components of a module that is fetched when one of them is first shown. If that fails,
 * each that is not quiet says so and offers to try again, in a dialog if it has an `onClose`.
 *
 * @example
 * const ExportDialog = onDemand(() => import("./ExportDialog"))("ExportDialog");
 */
export function onDemand<Module>(load: () => Promise<Module>) {
  const state = signal<{ module?: Module; failure?: string }>({});
  async function fetchCode(): Promise<void> {
    if (state.peek().module) return;
    state.value = {};
    state.value = await load().then(
      (module) => ({ module }),
      (error) => ({ failure: messageOf(error) }),
    );
  }
  return <Name extends keyof Module>(name: Name, { isQuiet = false } = {}) => {
    function Demanded(props: Props) {
      useLayoutEffect(() => void fetchCode(), []);
      const { module, failure } = state.value;
      const Loaded = module?.[name] as ComponentType<Props> | undefined;
      if (Loaded) return <Loaded {...props} />;
      return failure && !isQuiet && <Failure {...props} text={failure} onRetry={fetchCode} />;
    }
    return Demanded as Module[Name];
  };
}

function Failure({ text, onRetry, onClose }: Props & { text: string; onRetry: () => void }) {
  const notice = (
    <Notice tone="bad" action={<Button onClick={onRetry}>Retry</Button>}>
      {text}
    </Notice>
  );
  if (!onClose) return <div class="page">{notice}</div>;
  return (
    <Dialog title="This could not be opened" onClose={onClose}>
      {notice}
    </Dialog>
  );
}
