// Saves a study's table, its runs, or the file that opens it again.

import "../export/export.css";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { Icon } from "../controls/Icon";
import { Notice } from "../controls/Notice";
import { messageOf } from "../engine/core";
import type { StudyFormat } from "../engine/studies";
import { copy } from "../export/clipboard";
import { Selectable } from "../export/Selectable";
import type { Experiment } from "./experiment";
import { currentStudy } from "./study";

/** Laying out more than this would freeze the page. */
const PREVIEW_CHARACTERS = 20_000;

const FORMATS: Record<StudyFormat, { name: string; suffix: string; help: string }> = {
  file: {
    name: "Study file",
    suffix: "jsonl",
    help: "The link and every finished run. Open it here, or resume it with paretoscope study --out.",
  },
  csv: {
    name: "Runs (CSV)",
    suffix: "csv",
    help: "One row for each run, with all its indicators and the link that replays it.",
  },
  markdown: { name: "Table (Markdown)", suffix: "md", help: "The table as shown, with its notes." },
  latex: {
    name: "Table (LaTeX)",
    suffix: "tex",
    help: "The table as shown. It needs only the booktabs package.",
  },
};

export function ExportStudy() {
  const [format, setFormat] = useState<StudyFormat>();
  const { experiment, setup } = currentStudy();
  return (
    <>
      <Button icon="download" onClick={() => setFormat("file")}>
        Export
      </Button>
      {format && (
        <Dialog title="Export the study" size="wide" onClose={() => setFormat(undefined)}>
          <div class="export">
            <fieldset class="export-formats" aria-label="Format">
              {(Object.keys(FORMATS) as StudyFormat[]).map((key) => (
                <button
                  key={key}
                  type="button"
                  aria-pressed={key === format}
                  onClick={() => setFormat(key)}
                >
                  {FORMATS[key].name}
                </button>
              ))}
            </fieldset>
            <Written
              key={format}
              experiment={experiment.value}
              format={format}
              jobs={setup.value.jobs}
            />
          </div>
        </Dialog>
      )}
    </>
  );
}

/** Writes the file once, and again when computing starts or ends. */
function Written(props: { experiment: Experiment; format: StudyFormat; jobs: number }) {
  const { experiment, format, jobs } = props;
  const [file, setFile] = useState<{ text: string; url: string; isPartial: boolean }>();
  const [failure, setFailure] = useState<string>();
  const [isCopied, setCopied] = useState<boolean>();
  const status = experiment.status.value;
  useEffect(() => {
    const isPartial = experiment.progress.peek()?.finished !== jobs;
    const writing = experiment.write(format).then((text) => {
      const url = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
      setFile({ text, url, isPartial });
      return url;
    });
    writing.catch((error) => setFailure(messageOf(error)));
    return () => void writing.then(URL.revokeObjectURL, () => {});
  }, [experiment, format, jobs, status]);

  const isCut = file && file.text.length > PREVIEW_CHARACTERS && isCopied !== false;
  return (
    <div class="export-file">
      <p class="export-about">{FORMATS[format].help}</p>
      {failure && <Notice tone="bad">The file could not be made: {failure}</Notice>}
      {file?.isPartial && (
        <Notice tone="warn">Not every run has finished. This holds what there is so far.</Notice>
      )}
      {file && (
        <>
          <Selectable
            label="Contents of the file"
            text={isCut ? `${file.text.slice(0, PREVIEW_CHARACTERS)}…` : file.text}
            rows={13}
          />
          <div class="row">
            <a class="button primary" href={file.url} download={`study.${FORMATS[format].suffix}`}>
              <Icon name="download" /> Download
            </a>
            <Button icon="copy" onClick={() => copy(file.text).then(setCopied)}>
              Copy
            </Button>
            <span role="status" class="note">
              {isCopied !== undefined &&
                (isCopied
                  ? "Copied."
                  : "The clipboard is not allowed here. Select the text instead.")}
            </span>
          </div>
        </>
      )}
      {window.top !== window && (
        <p class="note">Inside another page, downloads may be blocked. Use Copy instead.</p>
      )}
    </div>
  );
}
