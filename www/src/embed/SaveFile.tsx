import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { messageOf } from "../engine/core";
import { singleFile } from "./singleFile";

/** Long enough for any browser to have read the file. */
const KEEP_MILLISECONDS = 60_000;

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

export function SaveFile({ address, name }: { address: string; name: string }) {
  const [status, setStatus] = useState("Runs offline, from disk or from a course platform.");

  async function save(): Promise<void> {
    setStatus("Packing…");
    try {
      const file = await singleFile(address);
      download(file, `${name}.html`);
      // A frame that forbids downloads does not say so.
      const doubt = parent === window ? "" : " If no download began, open this page in a new tab.";
      setStatus(`${name}.html, ${(file.size / 1e6).toFixed(1)} MB.${doubt}`);
    } catch (error) {
      setStatus(messageOf(error));
    }
  }

  return (
    <div class="row save-file">
      <Button icon="download" onClick={save}>
        Save as one HTML file
      </Button>
      <span class="note" role="status">
        {status}
      </span>
    </div>
  );
}
