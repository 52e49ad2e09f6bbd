import { useComputed } from "@preact/signals";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { Notice } from "../controls/Notice";
import { counted } from "../format";
import { colourOf, EnlargedPlot, frontName, Plot, Swatch, theme } from "../plots";
import type { Comparison } from "../state/comparison";
import type { Track } from "../state/track";
import { groupsOf, plotOf } from "./scenes";
import { Transport } from "./Transport";
import { hypervolumeText, lossesText, phaseText } from "./wording";

interface TrackProps {
  comparison: Comparison;
  track: Track;
}

export function Panels({ comparison }: { comparison: Comparison }) {
  const groups = useComputed(() => groupsOf(comparison)).value;
  const front = comparison.session.value.front.value;
  return (
    <>
      <div class="panels" data-count={groups.length}>
        {groups.map((tracks, i) => (
          <Panel key={tracks[0]?.index ?? i} comparison={comparison} tracks={tracks} />
        ))}
      </div>
      {front?.caveat && (
        <p class="caveat note">
          <strong>About the {frontName(front)}.</strong> {front.caveat}
        </p>
      )}
    </>
  );
}

/** One plot, of one run or of several overlaid. */
export function Panel({
  comparison,
  tracks,
}: {
  comparison: Comparison;
  tracks: readonly Track[];
}) {
  const [isEnlarged, setEnlarged] = useState(false);
  const plot = useMemo(() => plotOf(comparison, tracks), [comparison, tracks]);
  const title = tracks.map(({ setup }) => setup.label).join(", ");
  const only = tracks.length === 1 ? tracks[0] : undefined;
  return (
    <article class="panel card" aria-label={title}>
      <div class="panel-head">
        {tracks.map((track) => (
          <Heading key={track.index} comparison={comparison} track={track} />
        ))}
        <Button
          icon="enlarge"
          label={`Enlarge ${title}`}
          tone="quiet"
          onClick={() => setEnlarged(true)}
        />
      </div>
      {only ? <Progress comparison={comparison} track={only} /> : <div class="progress" />}
      <div class="panel-plot">
        <Plot {...plot} />
      </div>
      <div class="panel-foot">
        {only && <Caption comparison={comparison} track={only} />}
        {tracks.map((track) => (
          <Warnings key={track.index} comparison={comparison} track={track} named={!only} />
        ))}
      </div>
      {isEnlarged && (
        <Dialog title={title} size="full" onClose={() => setEnlarged(false)}>
          <div class="enlarged">
            <EnlargedPlot {...plot} />
          </div>
          <div class="stage">
            <Transport comparison={comparison} />
          </div>
        </Dialog>
      )}
    </article>
  );
}

function Heading({ comparison, track }: TrackProps) {
  const frame = comparison.frameOf(track.index);
  return (
    <div class="run-heading">
      <h2>
        <Swatch look={track.look} /> {track.setup.label}
      </h2>
      <p class="phase note">
        <span>{phaseText(track, frame)}</span>
        <span>{counted(frame?.set.violation.length ?? 0, "solution")}</span>
      </p>
      <p class="hypervolume">
        <span class="note">HV</span> <strong>{hypervolumeText(frame?.scores)}</strong>
      </p>
    </div>
  );
}

/** A line that fills as the run is computed, and more strongly as it is shown. */
function Progress({ comparison, track }: TrackProps) {
  const { budget } = comparison.setup.value;
  const frames = [comparison.frameOf(track.index), track.frames.value.at(-1)];
  const [shown, computed] = frames.map((f) =>
    f?.fingerprint || track.source ? 1 : (f?.at ?? 0) / budget,
  );
  return (
    <div
      class="progress"
      role="progressbar"
      aria-label={`${track.setup.label}, computed`}
      aria-valuenow={Math.floor(100 * (computed ?? 0))}
      style={{ "--shown": shown, "--computed": computed, color: colourOf(track.look, theme.value) }}
    />
  );
}

function Caption({ comparison, track }: TrackProps) {
  const frame = comparison.frameOf(track.index);
  return (
    <p class="caption">
      {frame?.caption}{" "}
      <span class="losses">{frame && lossesText(frame, track.source?.skipped)}</span>
    </p>
  );
}

function Warnings({ comparison, track, named }: TrackProps & { named: boolean }) {
  const frame = comparison.frameOf(track.index);
  const prefix = named ? `${track.setup.label}: ` : "";
  // Early on a hypervolume of 0 is usual, and the counts explain it.
  const isLast = frame === track.frames.value.at(-1) && track.status.value !== "running";
  const warnings = [track.setup.advice, isLast && frame?.scores?.note, ...(frame?.warnings ?? [])];
  const losses = named && frame && lossesText(frame, track.source?.skipped);
  return (
    <>
      {losses && <p class="losses note">{prefix + losses}</p>}
      {track.failure.value !== undefined && (
        <Notice
          tone="bad"
          action={<Button onClick={() => comparison.compute(track)}>Retry</Button>}
        >
          {prefix}This run's worker failed, perhaps for lack of memory or of a connection (
          {track.failure.value}).
        </Notice>
      )}
      {warnings.filter(Boolean).map((warning) => (
        <Notice key={warning} tone="warn">
          {prefix + warning}
        </Notice>
      ))}
    </>
  );
}
