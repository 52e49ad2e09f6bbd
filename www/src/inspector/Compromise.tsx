import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { objectivesOnly } from "../engine/analyst";
import type { Comparison } from "../state/comparison";
import type { Track } from "../state/track";

/** Suggests one solution of a run: its knee point, or the best for the viewer's weights. */
export function Compromise({ comparison, track }: { comparison: Comparison; track: Track }) {
  const session = comparison.session.value;
  const { objectives } = session.setup.problem;
  const [weights, setWeights] = useState(objectives.map(() => 50));
  const [isFruitless, setFruitless] = useState(false);
  const suggested = comparison.selection.compromise.point.value;
  const isReady = Boolean(session.scale.value);

  async function suggest(wanted?: number[]): Promise<void> {
    comparison.playback.pause();
    const set = comparison.frameOf(track.index)?.set;
    if (!set) return;
    try {
      const index = await session.analyst.ask((e) => e.compromise(objectivesOnly(set), wanted));
      if (set !== comparison.frameOf(track.index)?.set) return;
      const point = index === undefined ? undefined : { run: track.index, index };
      setFruitless(!point);
      comparison.selection.compromise.set(point);
      comparison.select(point);
    } catch (error) {
      session.reportFailure(error);
    }
  }

  function weigh(objective: number, weight: number): void {
    const next = weights.with(objective, weight);
    setWeights(next);
    suggest(next);
  }

  return (
    <fieldset class="compromise" aria-label="Choose a compromise" disabled={!isReady}>
      <h2>Choose a compromise</h2>
      <p class="note">
        The knee is where the front bulges furthest towards the ideal point. On a concave front,
        that is one of its ends.
      </p>
      <Button onClick={() => suggest()}>Find the knee</Button>
      <p class="note">Or say how much each objective matters to you.</p>
      {objectives.map(({ name }, i) => (
        <label key={i}>
          <span>{name}</span>
          <input
            type="range"
            value={weights[i]}
            onInput={(event) => weigh(i, event.currentTarget.valueAsNumber)}
          />
        </label>
      ))}
      <Button onClick={() => suggest(weights)}>Use these weights</Button>
      <p role="status">
        {suggested?.run === track.index
          ? `Suggested: solution ${suggested.index + 1}.`
          : isFruitless && "There is no feasible solution to suggest."}
      </p>
    </fieldset>
  );
}
