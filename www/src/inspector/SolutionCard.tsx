// Everything about the one solution that is hovered or selected.

import "./inspector.css";
import { Button } from "../controls/Button";
import { Scroller } from "../controls/Scroller";
import { constraintValues } from "../engine/pkg/paretoscope";
import { figure } from "../format";
import { Swatch } from "../plots";
import { directed } from "../settings/names";
import type { Comparison } from "../state/comparison";
import { useContributions } from "./useContributions";
import { valueText, variablesOf } from "./variables";

export function SolutionCard({ comparison }: { comparison: Comparison }) {
  const session = comparison.session.value;
  const selected = comparison.selection.selected.point.value;
  const point = comparison.selection.hovered.point.value ?? selected;
  const set = point && comparison.frameOf(point.run)?.set;
  const contributions = useContributions(session, set);
  const track = point && session.tracks[point.run];
  if (!point || !set || !track) return null;

  const { objectives, constraints } = session.setup.problem;
  const { variableNames, isConstrained, values } = variablesOf(session.setup.problem, track, set);
  const row = (values: Float64Array, width: number) =>
    values.subarray(point.index * width, (point.index + 1) * width);
  const x = row(values, variableNames.length);
  const link = constraints > 0 && x.length > 0 && !track.source && session.link;
  const g = link && constraintValues(link, x);
  const violation = set.violation[point.index] ?? 0;
  return (
    <aside class={`solution ${selected ? "held" : ""}`} aria-label="Solution">
      <div class="solution-head">
        <h2>
          <Swatch look={track.look} /> {track.setup.label}{" "}
          <span class="note">solution {point.index + 1}</span>
        </h2>
        {selected && (
          <Button
            icon="close"
            label="Clear the selection"
            tone="quiet"
            onClick={() => comparison.selection.clear()}
          />
        )}
      </div>
      <Scroller label="Values of the solution">
        <Values
          title="Objectives"
          names={objectives.map(directed)}
          values={row(set.f, objectives.length)}
        />
        <dl class="values">
          <div>
            <dt>HV contribution</dt>
            <dd>
              {contributions?.estimated && "≈ "}
              {figure(contributions?.values[point.index])}
            </dd>
          </div>
          {isConstrained && (
            <div>
              <dt>{violation > 0 ? "Infeasible by" : "Feasible"}</dt>
              <dd>{violation > 0 ? figure(violation) : "yes"}</dd>
            </div>
          )}
        </dl>
        {g && (
          <Values
            title="Constraints, met at 0 or below"
            names={Array.from(g, (_, i) => `g${i + 1}`)}
            values={g}
          />
        )}
        {x.length > 0 ? (
          <Values title="Variables" names={variableNames} values={x} />
        ) : (
          <p class="note">In a run this large, only the final solutions keep their variables.</p>
        )}
      </Scroller>
    </aside>
  );
}

function Values(props: { title: string; names: readonly string[]; values: Float64Array }) {
  const isDense = props.names.length > 6 && props.names.every((name) => name.length <= 5);
  return (
    <>
      <h3 class="eyebrow">{props.title}</h3>
      <dl class={`values ${isDense ? "dense" : ""}`}>
        {props.names.map((name, i) => (
          <div key={i}>
            <dt>{name}</dt>
            <dd>{valueText(props.values[i], isDense ? 3 : 6)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
