// Starts, pauses and cancels a study, and says how far it is.

import { Button } from "../controls/Button";
import { Icon } from "../controls/Icon";
import { counted, grouped } from "../format";
import type { Study } from "./study";
import { roughly } from "./wording";

export function Control({ study }: { study: Study }) {
  const { jobs, estimatedSeconds } = study.setup.value;
  const experiment = study.experiment.value;
  const status = experiment.status.value;
  const { finished = 0, work = estimatedSeconds, seconds } = experiment.progress.value ?? {};
  const workers = Math.min(study.workers.value, jobs - finished);
  const [isRunning, isDone] = [status === "running", finished === jobs];
  const isUnderWay = isRunning || status === "paused";
  const isBegun = isUnderWay || finished > 0;
  const time = `about ${roughly(seconds ?? work / workers)}${isBegun ? " left" : ""}`;
  const state = isRunning ? "Running" : isUnderWay ? "Paused" : isBegun ? "Stopped" : "Estimate";
  return (
    <section class="study-control card" aria-label="Progress">
      {isDone ? (
        <span class="study-done">
          <Icon name="check" />
        </span>
      ) : (
        <Button
          icon={isRunning ? "pause" : "play"}
          tone="primary"
          onClick={() => (isRunning ? experiment.pause() : study.start())}
        >
          {isRunning ? "Pause" : isBegun ? "Resume" : "Start"}
        </Button>
      )}
      <div class="study-progress">
        <p>
          <strong>
            {isBegun && `${grouped(finished)} of `}
            {counted(jobs, "run")}
          </strong>
          <span>
            <span role="status">{isDone ? "Finished" : state}</span>
            {!isDone && `: ${time} on ${counted(workers, "worker")}`}
          </span>
        </p>
        <progress aria-label="Work done" value={Math.max(0, 1 - work / estimatedSeconds)} />
      </div>
      {!isDone && (
        <Button
          icon="stop"
          tone="quiet"
          hint="Ends the runs in progress at once. Finished runs stay."
          disabled={!isUnderWay}
          onClick={() => experiment.cancel()}
        >
          Cancel
        </Button>
      )}
    </section>
  );
}
