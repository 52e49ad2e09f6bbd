import "./export.css";
import { untracked } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { Dialog } from "../controls/Dialog";
import { Notice } from "../controls/Notice";
import { messageOf } from "../engine/core";
import { sharedLink } from "../state/address";
import type { Comparison } from "../state/comparison";
import { FORMATS, type Format } from "./formats";
import { Preview } from "./Preview";
import { NewTabLink } from "./Selectable";

interface Written {
  format: Format;
  url?: string;
  text?: string | undefined;
  failure?: string;
}

export function ExportDialog({
  comparison,
  onClose,
}: {
  comparison: Comparison;
  onClose: () => void;
}) {
  const [format, setFormat] = useState(FORMATS[0]);
  const [run, setRun] = useState("all");
  const { tracks, setup, link, isComplete } = comparison.session.value;
  const stem = link ? `${setup.problem.id}-seed-${setup.seed}` : "imported";
  const written = useWritten(comparison, format, run);
  return (
    <Dialog title="Export" size="wide" onClose={onClose}>
      <div class="export">
        <fieldset class="export-formats" aria-label="Format">
          {FORMATS.filter((each) => link || !each.isOfLink).map((each) => (
            <button
              key={each.suffix}
              type="button"
              aria-pressed={each === format}
              onClick={() => setFormat(each)}
            >
              {each.name}
            </button>
          ))}
        </fieldset>
        <div class="export-file">
          <div class="export-about">
            <p>{format.help}</p>
            {format.isPerRun && tracks.length > 1 && (
              <select
                aria-label="Algorithms to export"
                value={run}
                onChange={(event) => setRun(event.currentTarget.value)}
              >
                <option value="all">All algorithms</option>
                {tracks.map(({ index, setup }) => (
                  <option key={index} value={index}>
                    {setup.label}
                  </option>
                ))}
              </select>
            )}
          </div>
          {!isComplete.value && (
            <Notice tone="warn">
              Not every run has finished.{" "}
              {written?.url ? "This holds what there is so far." : "This file needs all of them."}
            </Notice>
          )}
          {written?.failure && (
            <Notice tone="bad">The file could not be made: {written.failure}</Notice>
          )}
          {written?.url && (
            <Preview
              key={written.url}
              type={written.format.type}
              url={written.url}
              text={written.text}
              name={`${stem}-${format.suffix}`}
            />
          )}
          {window.top !== window && link && (
            <p class="note">
              Inside another page, downloads may be blocked. Copy from the preview, or export from a
              tab of its own. <NewTabLink link={sharedLink(comparison)} />
            </p>
          )}
        </div>
      </div>
    </Dialog>
  );
}

/** Writes the file once for each choice, and again when the runs finish or are rescored. */
function useWritten(comparison: Comparison, format: Format, run: string): Written | undefined {
  const [written, setWritten] = useState<Written>();
  const session = comparison.session.value;
  const [report, scale] = [session.report.value, session.isComplete.value && session.scale.value];
  useEffect(() => {
    let url: string | undefined;
    let isWanted = true;
    async function write(): Promise<void> {
      const tracks = session.tracks.filter(({ index }) => run === "all" || index === Number(run));
      const content = await untracked(() => format.write(comparison, tracks));
      if (!isWanted || content === undefined) return;
      url = URL.createObjectURL(new Blob([content], { type: format.type }));
      setWritten({ format, url, text: typeof content === "string" ? content : undefined });
    }
    setWritten(undefined);
    write().catch((error) => isWanted && setWritten({ format, failure: messageOf(error) }));
    return () => {
      isWanted = false;
      if (url) URL.revokeObjectURL(url);
    };
  }, [comparison, session, report, scale, format, run]);
  return written?.format === format ? written : undefined;
}
