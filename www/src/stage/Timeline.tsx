// The scrubber. Its rail shows what has been computed, and its marks the algorithms' events.

import type { Frame } from "../engine/pkg/paretoscope";
import { compact, grouped } from "../format";
import { Swatch } from "../plots";
import type { Comparison } from "../state/comparison";
import { eventsOf } from "../state/history";
import { positionOf } from "../state/playback";

const STEPS = 1000;

export function Timeline({ comparison }: { comparison: Comparison }) {
  return (
    <div class="timeline">
      <Slider comparison={comparison} />
      <Marks comparison={comparison} />
    </div>
  );
}

function Slider({ comparison }: { comparison: Comparison }) {
  const { playback } = comparison;

  function skip(pick: (counts: number[], now: number) => number | undefined, end: number): void {
    const events = comparison.session
      .peek()
      .tracks.flatMap(({ frames }) => eventsOf(frames.peek()));
    const counts = events.map(({ at }) => at).sort((a, b) => a - b);
    const count = pick(counts, playback.evaluations.peek());
    if (count === undefined) playback.seek(end);
    else playback.seekEvaluations(count);
  }

  const keys: Record<string, () => void> = {
    ArrowLeft: () => comparison.step(-1),
    ArrowRight: () => comparison.step(1),
    PageDown: () => skip((counts, now) => counts.findLast((at) => at < now), 0),
    PageUp: () => skip((counts, now) => counts.find((at) => at > now), 1),
  };
  return (
    <input
      type="range"
      aria-label="Timeline"
      aria-valuetext={`${grouped(playback.evaluations.value)} evaluations`}
      min={0}
      max={STEPS}
      value={Math.round(STEPS * playback.position.value)}
      style={{ "--shown": playback.position.value, "--computed": playback.limit.value }}
      onInput={(event) => playback.seek(event.currentTarget.valueAsNumber / STEPS)}
      onKeyDown={(event) => {
        if (!keys[event.key] || event.altKey) return;
        event.preventDefault();
        keys[event.key]?.();
      }}
    />
  );
}

/** The keyboard reaches these with Page Up and Page Down on the slider. */
function Marks({ comparison }: { comparison: Comparison }) {
  const { tracks, setup } = comparison.session.value;
  const describe = (name: string, { phase, at }: Frame) =>
    `${name}: ${phase}, at ${compact(at)} evaluations`;
  return (
    <div class="marks">
      {tracks.flatMap((track) =>
        eventsOf(track.frames.value).map((frame) => (
          <button
            key={`${track.index} ${frame.at} ${frame.stage}`}
            type="button"
            tabIndex={-1}
            title={describe(track.setup.label, frame)}
            aria-label={describe(track.setup.label, frame)}
            style={{ left: `${100 * positionOf(frame.at, setup.budget)}%` }}
            onClick={() => comparison.playback.seekEvaluations(frame.at)}
          >
            <Swatch look={track.look} />
          </button>
        )),
      )}
    </div>
  );
}
