// The table of a study, and the choices of what it shows.

import "./table.css";
import { useRef, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Icon } from "../controls/Icon";
import { Notice } from "../controls/Notice";
import { Scroller } from "../controls/Scroller";
import { Segments } from "../controls/Segments";
import type { Analysis, PaperCell, StudyCell, Verdict } from "../engine/pkg/paretoscope";
import type { StudyReport } from "../engine/studies";
import { compact, counted, duration, figure } from "../format";
import { Swatch } from "../plots";
import { useSize } from "../plots/size";
import { absolute } from "../state/address";
import { catalogue } from "../state/catalogue";
import { looksOf } from "./drawing";
import type { Study } from "./study";
import { unbroken } from "./wording";

const VERDICTS: Record<Verdict, [tone: string, words: string]> = {
  "+": ["better", "better than the baseline"],
  "≈": ["similar", "not told apart from the baseline"],
  "−": ["worse", "worse than the baseline"],
  "?": ["open", "too few seeds to tell"],
};
const AGREEMENTS = { agrees: "agrees", better: "ours better", worse: "ours worse" };
const AVERAGES = [
  ["mean", "Mean (sd)"],
  ["median", "Median (IQR)"],
] as const;
/** More cautions than this are folded away. */
const MOST_CAUTIONS = 3;
/** In pixels: what a cell needs to have its average and spread side by side. */
const ROOMY_COLUMN = 180;

export interface ReportProps {
  study: Study;
  report: StudyReport;
  /** Shows a run's address in the playground. */
  onOpen: (address: string) => void;
}

export function Table({ study, report: { analysis, replays }, onOpen }: ReportProps) {
  const { columns, rows, friedman, finished, total } = analysis;
  const [wantsDetails, setWantsDetails] = useState<boolean>();
  const card = useRef<HTMLElement>(null);
  const isCrowded = (useSize(card).value?.width ?? 0) < (columns.length + 0.7) * ROOMY_COLUMN;
  const showsDetails = wantsDetails ?? !(analysis.rule || isCrowded);
  const looks = looksOf(columns);
  return (
    <section
      ref={card}
      class={`study-table card ${isCrowded ? "crowded" : ""}`}
      aria-label="Results"
    >
      <h2 class="unseen">Results</h2>
      <div class="card-head row">
        <Question study={study} analysis={analysis} />
        <span class="push">
          <Button
            pressed={showsDetails}
            hint="The p-value and effect size of each test"
            onClick={() => setWantsDetails(!showsDetails)}
          >
            p and effect size
          </Button>
        </span>
      </div>
      <Scroller label="Table of results">
        <table class="table" style={{ "--columns": columns.length }}>
          <thead>
            <tr>
              <th scope="col">Problem</th>
              {columns.map(({ label, tally }, column) => (
                <th key={column} scope="col">
                  {looks[column] && <Swatch look={looks[column]} />} {unbroken(label)}
                  {!tally && columns.length > 1 && <span class="aside note"> baseline</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, budget, cells }, row) => (
              <tr key={row}>
                <th scope="row">
                  {unbroken(label)} <div class="aside note">{compact(budget)} evals</div>
                </th>
                {cells.map((cell, column) => (
                  <Cell
                    key={column}
                    seeds={total / rows.length / columns.length}
                    address={replays[row]?.[column]}
                    {...{ cell, showsDetails, onOpen }}
                  />
                ))}
              </tr>
            ))}
          </tbody>
          {finished > 0 && columns.length > 1 && (
            <tfoot>
              <tr>
                <th scope="row">+ / ≈ / −</th>
                {columns.map(({ tally }, column) => (
                  <td key={column}>{tally?.join(" / ")}</td>
                ))}
              </tr>
              {friedman && (
                <tr>
                  <th scope="row">Mean rank</th>
                  {friedman.meanRanks.map((rank, column) => (
                    <td key={column}>{rank.toFixed(2)}</td>
                  ))}
                </tr>
              )}
            </tfoot>
          )}
        </table>
      </Scroller>
      <Notes analysis={analysis} showsDetails={showsDetails} />
    </section>
  );
}

function Question({ study, analysis: { columns } }: { study: Study; analysis: Analysis }) {
  const { indicator, median, baseline, holm } = study.setup.value.question;
  return (
    <>
      <select
        aria-label="Indicator"
        value={indicator}
        onChange={(event) => study.set("indicator", event.currentTarget.value)}
      >
        {catalogue().indicators.map(({ key, name, largerIsBetter }) => (
          <option key={key} value={key}>
            {name} {largerIsBetter ? "↑" : "↓"}
          </option>
        ))}
      </select>
      <Segments
        label="Average"
        choices={AVERAGES}
        value={median ? "median" : "mean"}
        onChange={(average) => study.set("average", average)}
      />
      {columns.length > 1 && (
        <>
          <select
            aria-label="Baseline"
            value={baseline + 1}
            onChange={(event) => study.set("baseline", event.currentTarget.value)}
          >
            {columns.map(({ label }, column) => (
              <option key={column} value={column + 1}>
                against {label}
              </option>
            ))}
          </select>
          <Button
            pressed={holm}
            hint={study.field("holm")?.help}
            onClick={() => study.set("holm", holm ? "off" : "on")}
          >
            Holm correction
          </Button>
        </>
      )}
    </>
  );
}

interface CellProps {
  cell: StudyCell;
  seeds: number;
  address: string | undefined;
  showsDetails: boolean;
  onOpen: (address: string) => void;
}

function Cell({ cell, seeds, address, showsDetails, onOpen }: CellProps) {
  const { test, paper, runs, best } = cell;
  const [average, spread] = cell.text.split(" ");
  const [tone, words] = test ? VERDICTS[test.verdict] : [];
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || !address) return;
    event.preventDefault();
    onOpen(address);
  }
  return (
    <td class={`study-cell ${best ? "best" : ""}`}>
      {address ? (
        <a
          href={absolute(address)}
          title={`Open the median run, seed ${cell.medianSeed}. A run has up to ${counted(cell.size, "solution")} and takes ${duration(cell.seconds?.median ?? 0)}.`}
          onClick={follow}
        >
          <span class="average">{average || "n/a"}</span>{" "}
          {spread && <span class="spread">{spread}</span>}
          {best && <span class="unseen"> best</span>}{" "}
          {test && (
            <span class={`verdict ${tone}`} role="img" aria-label={words}>
              {test.verdict}
            </span>
          )}
        </a>
      ) : (
        <span class="spread">–</span>
      )}
      {showsDetails && test && (
        <div class="note">
          <span class="part">
            p {test.exact ? "=" : "≈"} {figure(test.p, 2)} ·
          </span>{" "}
          <span class="part">
            A₁₂ = {test.effect.toFixed(2)}, {test.magnitude}
          </span>
        </div>
      )}
      {paper && <Published paper={paper} />}
      {runs.length > 0 && runs.length < seeds && (
        <progress aria-label={`${runs.length} of ${seeds} seeds`} value={runs.length} max={seeds} />
      )}
    </td>
  );
}

function Published({ paper: { text, agreement } }: { paper: PaperCell }) {
  const [mean, sd] = text.split(" ");
  return (
    <div class="published note">
      <span class="part">paper {mean}</span> <span class="part">{sd}</span>
      {agreement && (
        <div class={`agreement ${agreement}`}>
          <Icon name={agreement === "agrees" ? "check" : "alert"} /> {AGREEMENTS[agreement]}
        </div>
      )}
    </div>
  );
}

function Notes({ analysis, showsDetails }: { analysis: Analysis; showsDetails: boolean }) {
  const { caption, cautions, rule, rows, columns, finished } = analysis;
  const judged = rows.flatMap(({ cells }) => cells.flatMap(({ paper }) => paper?.agreement ?? []));
  const agreeing = judged.filter((agreement) => agreement === "agrees");
  const isAtOdds = rows.some(({ cells }) =>
    cells.some(({ best, test }) => best && test?.verdict === "−"),
  );
  const lines = (texts: string[]) => texts.map((text) => <p key={text}>{text}</p>);
  return (
    <div class="study-notes">
      {cautions.length > 0 && (
        <Notice tone="warn">
          {lines(cautions.slice(0, MOST_CAUTIONS))}
          {cautions.length > MOST_CAUTIONS && (
            <details>
              <summary>{cautions.length - MOST_CAUTIONS} more</summary>
              {lines(cautions.slice(MOST_CAUTIONS))}
            </details>
          )}
        </Notice>
      )}
      <p class="note">
        {caption}{" "}
        {showsDetails &&
          columns.length > 1 &&
          "A₁₂ is the chance that a run beats one of the baseline. "}
        {finished > 0 &&
          "The best of each row is shaded. Click a cell to watch its median run in the playground."}
      </p>
      {isAtOdds && (
        <p class="note">
          A shaded cell has a −: the test asks which algorithm usually wins, while one stray run can
          decide a mean. The box plots show it.
        </p>
      )}
      {rule && (
        <p class="note">
          {judged.length > 0 && (
            <strong>
              Agreement with the paper: {agreeing.length} of {counted(judged.length, "cell")}.{" "}
            </strong>
          )}
          {rule}
        </p>
      )}
    </div>
  );
}
