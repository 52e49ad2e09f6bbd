// A written file: what it holds, and the ways to take it away.

import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Icon } from "../controls/Icon";
import { copy } from "./clipboard";
import { Selectable } from "./Selectable";

/** Laying out more than this would freeze the page, so the rest waits to be asked for. */
const PREVIEW_CHARACTERS = 20_000;

interface Props {
  /** Its media type. */
  type: string;
  url: string;
  /** Absent for a binary file. */
  text?: string;
  name: string;
}

export function Preview({ type, url, text, name }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  const [isCopied, setCopied] = useState<boolean>();
  const isText = text !== undefined && (!type.startsWith("image/") || isCopied === false);
  const isCut = isText && !showsAll && text.length > PREVIEW_CHARACTERS;

  async function copyText(whole: string): Promise<void> {
    const isDone = await copy(whole);
    setCopied(isDone);
    if (!isDone) setShowsAll(true);
  }

  return (
    <>
      {isText ? (
        <Selectable
          label="Contents of the file"
          text={isCut ? `${text.slice(0, PREVIEW_CHARACTERS)}…` : text}
          rows={13}
        />
      ) : (
        <img src={url} alt="The figure as it will be saved" />
      )}
      <div class="row">
        <a class="button primary" href={url} download={name}>
          <Icon name="download" /> Download
        </a>
        {text !== undefined && (
          <Button icon="copy" onClick={() => copyText(text)}>
            Copy
          </Button>
        )}
        {isCut && (
          <Button tone="quiet" onClick={() => setShowsAll(true)}>
            Show all
          </Button>
        )}
        <span role="status" class="note">
          {isCopied === true && "Copied."}
          {isCopied === false && "The clipboard is not allowed here. Select the text instead."}
        </span>
      </div>
    </>
  );
}
