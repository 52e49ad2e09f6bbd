// The figures of one problem.

import { catalogue } from "../state/catalogue";
import { Attainment } from "./Attainment";
import { Boxes } from "./Boxes";
import { Convergence } from "./Convergence";
import { entrantsOf } from "./Figure";
import type { ReportProps } from "./Table";

export function Figures({ study, report, onOpen }: ReportProps) {
  const { analysis, row, plots, front } = report;
  const experiment = study.experiment.value;
  const key = study.setup.value.question.indicator;
  const indicator = catalogue().indicators.find((indicator) => indicator.key === key);
  const [shown, entrants] = [analysis.rows[row], entrantsOf(analysis.columns)];
  if (!shown || !indicator) return null;
  const hasCurves = plots.curves.some((curve) => curve.some(Boolean));
  return (
    <>
      <div class="study-section row">
        <h2>A closer look at</h2>
        <select
          aria-label="Problem to plot"
          value={row}
          onChange={(event) => experiment.plot(Number(event.currentTarget.value))}
        >
          {analysis.rows.map(({ label }, index) => (
            <option key={index} value={index}>
              {label}
            </option>
          ))}
        </select>
        {shown.scale && <p class="note">{shown.scale}</p>}
      </div>
      <div class="study-figures">
        <Boxes
          {...{ entrants, indicator }}
          cells={shown.cells}
          onOpen={(algorithm, seed) =>
            experiment.replay({ problem: row, algorithm, seed }).then(onOpen)
          }
        />
        {hasCurves && <Convergence key={key} {...{ entrants, indicator, plots }} />}
        {plots.attainment.some(Boolean) && <Attainment {...{ entrants, plots, front }} />}
      </div>
      {!hasCurves && shown.cells.some(({ summary }) => summary) && (
        <p class="note">
          These runs have no convergence curves. The command line keeps them only with --plots, and
          very large sets keep none where the front is unknown.
        </p>
      )}
    </>
  );
}
