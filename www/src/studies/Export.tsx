// Saves a study's table, its runs, or the file that opens it again.

import "../export/export.css";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { Notice } from "../controls/Notice";
import { messageOf } from "../engine/core";
import type { StudyFormat } from "../engine/studies";
import { Preview } from "../export/Preview";
import type { Experiment } from "./experiment";
import { currentStudy } from "./study";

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

  return (
    <div class="export-file">
      <p class="export-about">{FORMATS[format].help}</p>
      {failure && <Notice tone="bad">The file could not be made: {failure}</Notice>}
      {file?.isPartial && (
        <Notice tone="warn">Not every run has finished. This holds what there is so far.</Notice>
      )}
      {file && (
        <Preview
          type="text/plain"
          url={file.url}
          text={file.text}
          name={`study.${FORMATS[format].suffix}`}
        />
      )}
      {window.top !== window && (
        <p class="note">Inside another page, downloads may be blocked. Use Copy instead.</p>
      )}
    </div>
  );
}
