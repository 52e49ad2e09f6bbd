import "../embed/share.css";
import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { Notice } from "../controls/Notice";
import { Segments } from "../controls/Segments";
import { useComparison } from "../embed/Figure";
import { FigureMaker } from "../embed/FigureMaker";
import { QrCode } from "../embed/QrCode";
import { SaveFile } from "../embed/SaveFile";
import { NotInLink } from "../importing/NotInLink";
import { absolute } from "../state/address";
import type { Comparison } from "../state/comparison";
import { NewTabLink, Selectable } from "./Selectable";
import type { Shared } from "./ShareButton";

const WAYS = [
  ["link", "Link"],
  ["figure", "Embed"],
] as const;

interface DialogProps {
  comparison: Comparison;
  shared: Shared;
  onCopy: () => void;
  onClose: () => void;
}

export function ShareDialog(props: DialogProps) {
  const { comparison, shared, onClose } = props;
  const [way, setWay] = useState<"link" | "figure">("link");
  const figure = useComparison(shared.draft);
  const isPlayground = comparison.option("page") === "playground";
  return (
    <Dialog
      title="Share this view"
      size={way === "link" ? "wide" : "full"}
      tools={
        isPlayground && <Segments label="Share as" choices={WAYS} value={way} onChange={setWay} />
      }
      onClose={onClose}
    >
      {way === "link" ? (
        <LinkShare {...props} />
      ) : (
        <FigureMaker figure={figure} moment={shared.moment} />
      )}
      {isPlayground && <NotInLink />}
      {/^(file:|https?:\/\/(localhost|127\.|\[::1\]))/.test(location.href) && (
        <p class="note">
          This page is on your own computer, so its links open only here. For others, save the HTML
          file or put Paretoscope on a site.
        </p>
      )}
    </Dialog>
  );
}

function LinkShare({ comparison, shared, onCopy }: DialogProps) {
  const link = absolute(shared.address);
  const page = comparison.option("page");
  const name = page === "playground" ? comparison.setup.value.problem.id : page;
  return (
    <div class="share-link">
      <div>
        {shared.isCopied === true && <Notice tone="good">Link copied.</Notice>}
        {shared.isCopied === false && (
          <Notice tone="warn">
            The browser does not let this page use the clipboard. Select the link and copy it
            yourself.
          </Notice>
        )}
        <Selectable label="Link" text={link} rows={3} />
        {page === "playground" && (
          <p class="note">
            {shared.isChecked
              ? "It replays these runs bit for bit, and carries a fingerprint with which the page confirms that."
              : "It replays these settings. Once all runs have finished, it also carries a fingerprint of their results."}
          </p>
        )}
        <div class="row">
          <Button icon="copy" onClick={onCopy}>
            Copy
          </Button>
          <NewTabLink link={link} />
        </div>
        <SaveFile address={shared.address} name={`paretoscope-${name}`} />
      </div>
      <QrCode link={link} />
    </div>
  );
}
