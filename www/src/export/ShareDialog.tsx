import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { Notice } from "../controls/Notice";
import { sharedLink } from "../state/address";
import type { Comparison } from "../state/comparison";
import { copy } from "./clipboard";
import { NewTabLink, Selectable } from "./Selectable";

interface Shared {
  link: string;
  isChecked: boolean;
  /** Undefined until the browser answers. */
  isCopied?: boolean;
}

export function ShareButton({ comparison }: { comparison: Comparison }) {
  const [shared, setShared] = useState<Shared>();

  // Browsers allow copying only during the click itself.
  async function share(): Promise<void> {
    const link = sharedLink(comparison);
    setShared({ link, isChecked: comparison.session.peek().check.peek() !== undefined });
    const isCopied = await copy(link);
    setShared((now) => (now?.link === link ? { ...now, isCopied } : now));
  }

  return (
    <>
      <Button icon="link" tone="primary" onClick={share}>
        Share
      </Button>
      {shared && (
        <Dialog title="Share this view" onClose={() => setShared(undefined)}>
          {shared.isCopied === true && <Notice tone="good">Link copied.</Notice>}
          {shared.isCopied === false && (
            <Notice tone="warn">
              The browser does not let this page use the clipboard. Select the link and copy it
              yourself.
            </Notice>
          )}
          <Selectable label="Link" text={shared.link} rows={3} />
          <p class="note">
            {shared.isChecked
              ? "It replays these runs bit for bit, and carries a fingerprint with which the page confirms that."
              : "It replays these settings. Once all runs have finished, it also carries a fingerprint of their results."}
          </p>
          <div class="row">
            <Button icon="copy" onClick={share}>
              Copy
            </Button>
            <NewTabLink link={shared.link} />
          </div>
        </Dialog>
      )}
    </>
  );
}
