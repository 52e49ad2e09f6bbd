import "../stage/stage.css";
import "./studies.css";
import { useRef, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { navigate } from "../state/address";
import type { Comparison } from "../state/comparison";
import { Control } from "./Control";
import { Design } from "./Design";
import { Figures } from "./Figures";
import { Kept, Ready } from "./Library";
import { Ranks } from "./Ranks";
import { isLasting } from "./shelf";
import { currentStudy, type Study } from "./study";
import { Table } from "./Table";

export function Studies({ comparison }: { comparison: Comparison }) {
  const study = currentStudy();
  // Only narrow screens fold the settings away.
  const [showsSettings, setShowsSettings] = useState(false);
  const papers = useRef<HTMLHeadingElement>(null);
  return (
    <main class={`playground studies ${showsSettings ? "with-settings" : ""}`}>
      <div class="playground-heading">
        <div class="problem-heading">
          <h1>Studies</h1>
          <p>
            One seed is an anecdote. Run many, and see which differences are real.{" "}
            <button type="button" class="text-button" onClick={() => papers.current?.focus()}>
              Reproduce a paper
            </button>
          </p>
        </div>
        <Button
          icon="sliders"
          expanded={showsSettings}
          onClick={() => setShowsSettings(!showsSettings)}
        >
          Settings
        </Button>
      </div>
      <Design study={study} comparison={comparison} />
      <div class="playground-stage">
        <Notices study={study} />
        <Control study={study} />
        <Findings study={study} onOpen={(address) => navigate(address, comparison)} />
        <h2 ref={papers} class="study-section" tabIndex={-1}>
          Reproduce a paper
        </h2>
        <Ready study={study} />
        <Kept study={study} />
      </div>
    </main>
  );
}

function Findings({ study, onOpen }: { study: Study; onOpen: (address: string) => void }) {
  const experiment = study.experiment.value;
  // The last table stands in for a moment, so that an edit does not make the page jump.
  const last = useRef(experiment.report.value);
  last.current = experiment.report.value ?? last.current;
  const report = last.current;
  if (!report) return null;
  return (
    <div class="findings" inert={report !== experiment.report.value}>
      <Table study={study} report={report} onOpen={onOpen} />
      <Ranks analysis={report.analysis} />
      {report.analysis.finished > 0 && <Figures study={study} report={report} onOpen={onOpen} />}
    </div>
  );
}

function Notices({ study }: { study: Study }) {
  const { failure, failedRuns, status } = study.experiment.value;
  const [complaint, failed] = [study.complaint.value, failedRuns.value];
  const dismiss = () => {
    study.complaint.value = undefined;
  };
  return (
    <>
      {complaint && (
        <Notice
          tone="bad"
          action={<Button icon="close" label="Dismiss" tone="quiet" onClick={dismiss} />}
        >
          <strong>{complaint.title}</strong>
          {complaint.messages.map((message) => (
            <p key={message}>{message}</p>
          ))}
        </Notice>
      )}
      {failure.value && (
        <Notice tone="bad" action={<Button onClick={() => study.reopen()}>Retry</Button>}>
          The runs could not be analysed: {failure.value}
        </Notice>
      )}
      {failed.length > 0 && (
        <Notice
          tone="bad"
          action={status.value === "idle" && <Button onClick={() => study.start()}>Retry</Button>}
        >
          {failed.map(({ job: { problem, algorithm, seed }, message }) => (
            <p key={`${problem} ${algorithm} ${seed}`}>
              The run in row {problem + 1}, column {algorithm + 1}, seed {seed} failed: {message}
            </p>
          ))}
        </Notice>
      )}
      {!isLasting.value && (
        <Notice tone="warn">
          This browser does not let the page store runs, so a reload loses them. To keep them, save
          the study file under Export.
        </Notice>
      )}
    </>
  );
}
