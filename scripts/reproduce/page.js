// Lays out the command line's analyses as docs/reproduction.md.

import { EXPLANATIONS } from "./explanations.js";
import { PAPER_SEEDS, PAPERS, PARTS } from "./parts.js";

const COMMAND = "node scripts/reproduce.js";
const MARKS = { agrees: "=", better: "▲", worse: "▼" };

const escaped = (text) => text.replaceAll("*", "\\*");
const unique = (items) => [...new Set(items)];
const isRun = (cell) => cell.runs.length > 0;

function table(header, rows) {
  return [header, header.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}

/** Every published cell of a paper, with what we have for it. */
function cellsOf(paper, analyse) {
  const parts = PARTS.filter((part) => part.paper === paper.id);
  const cells = paper.indicators.flatMap((indicator) =>
    parts.flatMap((part) => {
      const { rows, columns, rule } = analyse(part, indicator);
      return rows.flatMap((row) =>
        row.cells.map((cell, index) => ({
          ...cell,
          part,
          indicator,
          rule,
          row,
          column: columns[index],
        })),
      );
    }),
  );
  return cells.sort((a, b) => a.row.objectives - b.row.objectives);
}

/** A row for each problem and a column for each algorithm. `rowsOf` gets a row's cells. */
function byProblem(cells, rowsOf) {
  const algorithms = unique(cells.map((cell) => cell.column.label));
  const rows = unique(cells.map((cell) => cell.row.label)).flatMap((problem) => {
    const find = (label) => cells.find((c) => c.row.label === problem && c.column.label === label);
    return rowsOf(problem, algorithms.map(find));
  });
  return table(["Problem", ...algorithms.map(escaped)], rows);
}

function ours(cell) {
  if (!isRun(cell)) return "not run";
  const seeds = cell.runs.length === PAPER_SEEDS ? "" : ` [${cell.runs.length}]`;
  return `${cell.text}${seeds} ${MARKS[cell.paper.agreement]}`;
}

function sideBySide(cells) {
  return byProblem(cells, (problem, row) => [
    [`**${problem}**`, ...row.map(ours)],
    ["paper", ...row.map((cell) => cell.paper.text)],
  ]);
}

function notRun(cells) {
  const missing = cells.filter((cell) => !isRun(cell));
  const rows = unique(missing.map((cell) => cell.part)).map((part) => {
    const own = missing.filter((cell) => cell.part === part);
    const list = (name, separator) => unique(own.map(name)).join(separator);
    const problems = list((cell) => cell.row.label, "; ");
    return [
      problems,
      escaped(list((cell) => cell.column.label, ", ")),
      `\`${COMMAND} ${part.name}\``,
    ];
  });
  return rows.length > 0 ? ["### Not run", table(["Problems", "Algorithms", "Command"], rows)] : [];
}

function explanationOf(cell) {
  const allows = (wanted, value) => wanted === undefined || [wanted].flat().includes(value);
  return EXPLANATIONS.find(
    (entry) =>
      entry.paper === cell.part.paper &&
      allows(entry.problems, cell.row.problem.split(":")[0]) &&
      allows(entry.algorithms, cell.column.id) &&
      allows(entry.indicator, cell.indicator) &&
      allows(entry.agreement, cell.paper.agreement),
  );
}

function discrepancies(cells) {
  const differing = cells.filter((cell) => isRun(cell) && cell.paper.agreement !== "agrees");
  if (differing.length === 0) return [];
  const used = unique(differing.map(explanationOf)).filter(Boolean);
  const rows = differing.map((cell) => {
    const { mean } = cell.paper.published;
    const change = (100 * (cell.summary.mean / mean - 1)).toFixed(2);
    return [
      cell.row.label,
      escaped(cell.column.label),
      cell.indicator.toUpperCase(),
      `${MARKS[cell.paper.agreement]} ${mean === 0 ? "from 0" : `${change}%`}`,
      used.indexOf(explanationOf(cell)) + 1 || "not known",
    ];
  });
  return [
    "### Discrepancies",
    table(["Problem", "Algorithm", "Indicator", "Our mean against theirs", "Likely cause"], rows),
    used.map((entry, index) => `${index + 1}. ${entry.text}`).join("\n"),
  ];
}

function timeRatios(cells, processor) {
  const timed = cells.filter(isRun);
  const tptdOn = (row) => timed.find((c) => c.column.id === "tptd" && c.row.label === row.label);
  const ratio = (cell) => cell.seconds.min / tptdOn(cell.row).seconds.min;
  const baselines = timed.filter((cell) => cell.column.id !== "tptd" && tptdOn(cell.row));
  const claim = "The paper reports that TPTD is up to 474 times faster than its baselines.";
  if (baselines.length === 0) return ["### Time", `${claim} We have not run both on any problem.`];

  const ratios = baselines.map(ratio);
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...ratios).toFixed(1));
  const entry = (cell) => {
    if (!isRun(cell)) return "not run";
    const seconds = `${cell.seconds.min.toPrecision(3)} s`;
    return cell.column.id === "tptd" ? seconds : `${seconds} (${ratio(cell).toFixed(1)}×)`;
  };
  const compared = cells.filter((cell) => baselines.some((c) => c.row.label === cell.row.label));
  return [
    "### Time",
    `${claim} Our baselines take **${least} to ${most} times** as long as our TPTD, on equal ` +
      "budgets. A ratio like this depends on how each method is implemented, and tends to grow " +
      "with the population, so it may be larger in the cells not run.",
    "Each figure is the algorithm's own time on one thread, without indicators, for the fastest " +
      `of its seeds, on ${processor}.`,
    byProblem(compared, (problem, row) => [[problem, ...row.map(entry)]]),
  ];
}

function section({ paper, cells }, processor) {
  const tables = paper.indicators.flatMap((indicator) => [
    `### ${indicator.toUpperCase()}`,
    sideBySide(cells.filter((cell) => cell.indicator === indicator)),
  ]);
  return [
    `## The ${paper.title} paper`,
    `${paper.tables}, with \`preset=${paper.id}\`.`,
    ...tables,
    ...discrepancies(cells),
    ...(paper.id === "tptd" ? timeRatios(cells, processor) : []),
    ...notRun(cells),
  ];
}

/** `analyse(part, indicator)` gives what `paretoscope study --format analysis` prints. */
export function page(analyse, processor) {
  const papers = PAPERS.map((paper) => ({ paper, cells: cellsOf(paper, analyse) }));
  const totals = papers.map(({ paper, cells }) => {
    const count = (agreement) => cells.filter((cell) => cell.paper.agreement === agreement).length;
    return [paper.title, cells.length, ...["agrees", "better", "worse", null].map(count)];
  });
  const blocks = [
    "# The papers' tables, reproduced",
    `\`${COMMAND}\` generates this page; see [studies](studies.md#reproducing-the-papers).`,
    table(["Paper", "Cells", "= agree", "▲ ours better", "▼ ours worse", "Not run"], totals),
    `A cell is a mean and, in brackets, a standard deviation. The papers take ${PAPER_SEEDS} seeds, ` +
      "and so do we unless square brackets give another number. Each paper has its own " +
      "hypervolume scale, so figures cannot be compared between papers. Where a few seeds scatter widely, as the baselines' do on RP, agreement only means that they cannot show a difference.",
    papers[0].cells[0].rule,
    ...papers.flatMap((paper) => section(paper, processor)),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
