// The scores of all runs at the moment shown, and the scale that they share.

import { Scroller } from "../controls/Scroller";
import type { Indicator, Published, Scores } from "../engine/pkg/paretoscope";
import { compact, duration, figure, grouped } from "../format";
import { Swatch } from "../plots";
import { directed, PAPER_NAMES } from "../settings/names";
import { catalogue } from "../state/catalogue";
import type { Comparison } from "../state/comparison";
import { hypervolumeText } from "./wording";

const ALWAYS_SHOWN = ["hv", "igd", "igd_plus"];

export function Results({ comparison }: { comparison: Comparison }) {
  const session = comparison.session.value;
  const hasRuns = session.runs.length > 0;
  const rows = session.tracks.map((track) => ({ track, frame: comparison.frameOf(track.index) }));
  const indicators = indicatorsOf(comparison).filter(
    ({ key }) => ALWAYS_SHOWN.includes(key) || key === comparison.option("curve") || !hasRuns,
  );
  const isFinal = rows.every(({ track, frame }) => track.source || frame?.fingerprint);
  const all = rows.map(({ frame }) => frame?.scores);
  return (
    <section class="results card" aria-label="Results">
      <div class="card-head row">
        <h2>Results</h2>
        {hasRuns && <span class="note">{isFinal ? "final" : "at the moment shown"}</span>}
      </div>
      <Scroller label="Table of results">
        <table class="table">
          <thead>
            <tr>
              <th scope="col">{hasRuns ? "Algorithm" : "Set"}</th>
              {indicators.map(({ key, name, help, largerIsBetter }) => (
                <th key={key} scope="col" title={help}>
                  {name} {largerIsBetter ? "↑" : "↓"}
                </th>
              ))}
              <th scope="col" title="Solutions in the set. Hypervolume grows with it.">
                Size
              </th>
              {hasRuns && (
                <>
                  <th scope="col" title="Evaluations used">
                    Evals
                  </th>
                  <th
                    scope="col"
                    title="The algorithm's own computing time, summed over all workers"
                  >
                    Time
                  </th>
                </>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ track, frame }) => (
              <tr key={track.index}>
                <th scope="row">
                  <Swatch look={track.look} /> {track.setup.label}
                </th>
                {indicators.map((indicator) => (
                  <Score
                    key={indicator.key}
                    indicator={indicator}
                    scores={frame?.scores}
                    all={all}
                    published={session.front.value?.isImported ? [] : track.setup.published}
                  />
                ))}
                <td>{grouped(frame?.set.violation.length ?? track.setup.size)}</td>
                {hasRuns && (
                  <>
                    <td>{frame && !track.source ? compact(frame.evaluations) : "–"}</td>
                    <td>{frame && !track.source ? duration(frame.seconds) : "–"}</td>
                  </>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <ScaleNote comparison={comparison} isEstimate={all.some((s) => s?.hv_error !== undefined)} />
    </section>
  );
}

/** Distances to the front are left out where no front is known. */
export function indicatorsOf(comparison: Comparison): readonly Indicator[] {
  const hasFront = comparison.session.value.front.value !== null;
  return catalogue().indicators.filter(({ key }) => hasFront || key === "hv" || key === "spacing");
}

interface ScoreProps {
  indicator: Indicator;
  scores: Scores | undefined;
  all: (Scores | undefined)[];
  published: Published[];
}

function Score({ indicator: { key, largerIsBetter }, scores, all, published }: ScoreProps) {
  const values = all.flatMap((each) => each?.[key] ?? []);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isBest = least < most && scores?.[key] === (largerIsBetter ? most : least);
  return (
    <td>
      <span class={isBest ? "best" : undefined}>
        {key === "hv" ? hypervolumeText(scores) : figure(scores?.[key])}
        {isBest && <span class="unseen"> (best)</span>}
      </span>
      {published
        .filter(({ indicator }) => indicator === key)
        .map(({ paper, mean, sd }) => (
          <div
            key={paper}
            class="published note"
            title={`${PAPER_NAMES[paper]}: mean of 30 runs, with standard deviation ${figure(sd, 2)}`}
          >
            paper {figure(mean)}
          </div>
        ))}
    </td>
  );
}

function ScaleNote({ comparison, isEstimate }: { comparison: Comparison; isEstimate: boolean }) {
  const { scale, front, isProvisional, setup } = comparison.session.value;
  if (!scale.value) return null;
  const { description, ideal, nadir, reference } = scale.value;
  const isDerived = !front.value || front.value.isImported;
  const point = Array.from(reference, (value) => figure(value, 3)).join(", ");
  return (
    <>
      <p class="scale note">
        {description} {!isDerived && `Reference point (${point}).`}
        {isProvisional.value && " This scale is provisional until all runs finish."}
        {isEstimate && " ≈ marks an estimate from sampling, with its standard error."}
      </p>
      {isDerived && (
        <Scroller label="Shared scale">
          <table class="table scale-table">
            <thead>
              <tr>
                <th scope="col">Shared scale</th>
                <th scope="col">Ideal</th>
                <th scope="col">Nadir</th>
                <th scope="col">Reference point</th>
              </tr>
            </thead>
            <tbody>
              {setup.problem.objectives.map((objective, i) => (
                <tr key={i}>
                  <th scope="row">{directed(objective)}</th>
                  <td>{figure(ideal[i])}</td>
                  <td>{figure(nadir[i])}</td>
                  <td>{figure(reference[i])}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
    </>
  );
}
