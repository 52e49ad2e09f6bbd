import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { onDemand } from "../controls/onDemand";
import { absolute, sharedAddress } from "../state/address";
import type { Comparison } from "../state/comparison";
import { setKey } from "../state/edits";
import { copy } from "./clipboard";

const ShareDialog = onDemand(() => import("./ShareDialog"))("ShareDialog");

/** What was shown at the click on Share. */
export interface Shared {
  address: string;
  /** Where a figure starts from: the same, without the fingerprint. */
  draft: string;
  isChecked: boolean;
  moment: number;
  /** Undefined until the browser answers. */
  isCopied?: boolean;
}

export function ShareButton({ comparison }: { comparison: Comparison }) {
  const [shared, setShared] = useState<Shared>();

  // Browsers allow copying only during the click itself.
  async function share(): Promise<void> {
    const address = sharedAddress(comparison);
    setShared({
      address,
      draft: shared?.draft ?? sharedAddress(comparison, setKey("check", undefined)),
      isChecked: comparison.session.peek().check.peek() !== undefined,
      moment: shared?.moment ?? comparison.playback.evaluations.peek(),
    });
    const isCopied = await copy(absolute(address));
    setShared((now) => (now?.address === address ? { ...now, isCopied } : now));
  }

  return (
    <>
      <Button icon="link" tone="primary" onClick={share}>
        Share
      </Button>
      {shared && (
        <ShareDialog
          comparison={comparison}
          shared={shared}
          onCopy={share}
          onClose={() => setShared(undefined)}
        />
      )}
    </>
  );
}
