import { Button } from "../controls/Button";
import { compact } from "../format";
import type { Comparison } from "../state/comparison";
import { Timeline } from "./Timeline";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

export function togglePlaying(comparison: Comparison): void {
  const { playback, needsConsent } = comparison;
  if (needsConsent.peek()) {
    comparison.compute();
    playback.play();
  } else if (playback.isPlaying.peek()) playback.pause();
  else playback.play();
}

export function Transport({ comparison }: { comparison: Comparison }) {
  const session = comparison.session.value;
  const isRunning = session.isRunning.value;
  return (
    <section class="transport card" aria-label="Playback">
      <div class="transport-buttons">
        <PlayAndStep comparison={comparison} />
        <Button
          icon="reset"
          label="Reset"
          hint="Reset: compute the same runs afresh, and wait at the start"
          tone="quiet"
          onClick={() => comparison.reset()}
        />
      </div>
      <Timeline comparison={comparison} />
      <Count comparison={comparison} />
      <div class="transport-extras">
        <Speed comparison={comparison} />
        <Button
          icon="stop"
          tone="quiet"
          hint="Stop computing"
          disabled={!isRunning}
          onClick={() => session.stop()}
        >
          Stop
        </Button>
        <Button
          icon="extend"
          tone="quiet"
          hint={`Run again with ${compact(2 * session.setup.budget)} evaluations, and play on from here`}
          onClick={() => comparison.extend()}
        >
          Extend
        </Button>
        <Button
          icon="dice"
          tone="quiet"
          hint={`Run again with other random draws. The seed is now ${session.setup.seed}`}
          onClick={() => comparison.reseed()}
        >
          New seed
        </Button>
      </div>
    </section>
  );
}

/** One line, for a figure. */
export function CompactTransport({ comparison }: { comparison: Comparison }) {
  return (
    <fieldset class="transport compact" aria-label="Playback">
      <div class="transport-buttons">
        <PlayAndStep comparison={comparison} />
      </div>
      <Timeline comparison={comparison} />
      <Count comparison={comparison} />
    </fieldset>
  );
}

function PlayAndStep({ comparison }: { comparison: Comparison }) {
  const isPlaying = comparison.playback.isPlaying.value && !comparison.needsConsent.value;
  return (
    <>
      <Button
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause" : "Play"}
        tone="primary"
        onClick={() => togglePlaying(comparison)}
      />
      <Button icon="previous" label="Step back" tone="quiet" onClick={() => comparison.step(-1)} />
      <Button icon="next" label="Step forward" tone="quiet" onClick={() => comparison.step(1)} />
    </>
  );
}

function Count({ comparison }: { comparison: Comparison }) {
  return (
    <p class="transport-count">
      <span>
        <strong>{compact(comparison.playback.evaluations.value)}</strong> /{" "}
        {compact(comparison.setup.value.budget)}
      </span>{" "}
      <span class="note">evaluations</span>
    </p>
  );
}

function Speed({ comparison }: { comparison: Comparison }) {
  const speed = Number(comparison.option("speed"));
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  return (
    <select
      aria-label="Speed"
      title={comparison.field("speed")?.help}
      value={speed}
      onChange={(event) => comparison.set("speed", event.currentTarget.value)}
    >
      {speeds.map((each) => (
        <option key={each} value={each}>
          {each}×
        </option>
      ))}
    </select>
  );
}
