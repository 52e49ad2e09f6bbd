//! A study's results as CSV, Markdown and LaTeX. Users' text stays text in all three.

use serde::Serialize;

use super::table::{StudyCell, Verdict};
use super::{Analysis, Results, RunRecord};
use crate::params::Value;
use crate::scoring::INDICATORS;
use crate::stats;

/// `digits` significant digits, with an exponent only for very small and very large values.
pub(super) fn figure(value: f64, digits: usize) -> String {
    let scientific = format!("{value:.0$e}", digits - 1);
    match scientific.split_once('e').and_then(|(_, exponent)| exponent.parse::<isize>().ok()) {
        _ if value == 0.0 => "0".to_owned(),
        Some(exponent @ -4..6) => {
            format!("{value:.0$}", (digits - 1).saturating_add_signed(-exponent))
        }
        _ => scientific,
    }
}

/// One entry of the printed table.
pub struct Entry {
    pub text: String,
    pub is_best: bool,
}

impl From<String> for Entry {
    fn from(text: String) -> Self {
        Self { text, is_best: false }
    }
}

fn entry(cell: &StudyCell) -> Entry {
    let sign = cell.test.as_ref().map_or("", |test| match test.verdict {
        Verdict::Better => " +",
        Verdict::Similar => " ≈",
        Verdict::Worse => " −",
        Verdict::TooFewSeeds => " ?",
    });
    let text = if cell.text.is_empty() { "n/a" } else { &cell.text };
    Entry { text: format!("{text}{sign}"), is_best: cell.best }
}

fn paper_entry(cell: &StudyCell) -> Entry {
    let text = cell.paper.as_ref().map(|paper| match paper.agreement {
        Some(agreement) => format!("{} {}", paper.text, agreement.word()),
        None => paper.text.clone(),
    });
    text.unwrap_or_default().into()
}

impl Analysis {
    /// The printed table: a header, the problems with what is published on them, and totals.
    pub fn grid(&self) -> Vec<Vec<Entry>> {
        let mut grid = Vec::new();
        let mut push = |label: &str, entries: Vec<Entry>| {
            grid.push([label.to_owned().into()].into_iter().chain(entries).collect());
        };
        push("Problem", self.columns.iter().map(|column| column.label.clone().into()).collect());
        for row in &self.rows {
            push(&row.label, row.cells.iter().map(entry).collect());
            if row.cells.iter().any(|cell| cell.paper.is_some()) {
                push("in the paper", row.cells.iter().map(paper_entry).collect());
            }
        }
        if self.columns.len() > 1 {
            let text = |[better, similar, worse]: [usize; 3]| format!("{better}/{similar}/{worse}");
            let tallies = self.columns.iter().map(|c| c.tally.map(text).unwrap_or_default().into());
            push("+/≈/−", tallies.collect());
        }
        if let Some(friedman) = &self.friedman {
            push(
                "Mean rank",
                friedman.mean_ranks.iter().map(|r| format!("{r:.2}").into()).collect(),
            );
        }
        grid
    }

    /// The sentences that go with [`Self::grid`].
    pub fn notes(&self) -> Vec<String> {
        let Self { finished, total, .. } = *self;
        let progress =
            (finished < total).then(|| format!("Only {finished} of {total} runs are done."));
        let ranks = self.friedman.as_ref().map(|test| {
            let (p, difference) = (figure(test.p, 2), test.critical_difference);
            format!(
                "Friedman test: p = {p}; the critical difference of mean ranks is {difference:.2}."
            )
        });
        let notes = [Some(self.caption.clone()), progress, ranks, self.rule.map(str::to_owned)];
        notes.into_iter().flatten().chain(self.cautions.iter().cloned()).collect()
    }

    fn lines(&self, escape: fn(&str) -> String, bold: [&str; 2], separator: &str) -> Vec<String> {
        let text = |entry: &Entry| match entry.is_best {
            true => bold.join(&escape(&entry.text)),
            false => escape(&entry.text),
        };
        let line = |row: &Vec<Entry>| row.iter().map(text).collect::<Vec<_>>().join(separator);
        self.grid().iter().map(line).collect()
    }

    pub fn markdown(&self) -> String {
        let mut lines = self.lines(markdown_text, ["**", "**"], " | ");
        lines.insert(1, vec!["---"; self.columns.len() + 1].join(" | "));
        let table: String = lines.iter().map(|line| format!("| {line} |\n")).collect();
        // A link is percent-encoded, so it holds no backtick or line break.
        format!("{table}\n{}\n\n`{}`\n", markdown_text(&self.notes().join(" ")), self.link)
    }

    /// A `table` that needs only the booktabs package.
    pub fn latex(&self) -> String {
        let lines = self.lines(latex_text, ["\\textbf{", "}"], " & ");
        let rows: Vec<_> = lines.iter().map(|line| format!("    {line} \\\\\n")).collect();
        format!(
            "% {}\n\\begin{{table}}\n  \\centering\n  \\caption{{{}}}\n  \\begin{{tabular}}{{l{}}}\n    \
             \\toprule\n{}    \\midrule\n{}    \\bottomrule\n  \\end{{tabular}}\n\\end{{table}}\n",
            self.link,
            latex_text(&self.notes().join(" ")),
            "r".repeat(self.columns.len()),
            rows[0],
            rows[1..].concat()
        )
    }
}

/// The output of `paretoscope study --json`.
#[derive(Serialize)]
pub struct Hypervolumes {
    link: String,
    cells: Vec<HypervolumeCell>,
}

#[derive(Serialize)]
struct HypervolumeCell {
    problem: String,
    algo: String,
    /// One for each seed; `None` where that run is not done.
    hv: Vec<Option<f64>>,
    /// Two-sided and uncorrected, against the first algorithm.
    p_hv: Option<f64>,
}

impl Results {
    pub fn hypervolumes(&self) -> Hypervolumes {
        let mut cells = Vec::new();
        for (problem, row) in self.study.rows.iter().enumerate() {
            let done = |column| -> Vec<f64> {
                self.cell(problem, column).iter().map(|run| run.scores.hv).collect()
            };
            cells.extend(row.cells.iter().enumerate().map(|(column, cell)| {
                let jobs = self.study.cell_jobs(problem, column);
                let test = stats::rank_sum(&done(column), &done(0)).filter(|_| column > 0);
                HypervolumeCell {
                    problem: row.problem(),
                    algo: cell.contenders[0].choice().to_string(),
                    hv: jobs.map(|job| Some(self.get(job)?.scores.hv)).collect(),
                    p_hv: test.map(|test| test.p),
                }
            }));
        }
        Hypervolumes { link: self.study.link(), cells }
    }

    /// One row for each finished run, with the playground link that replays it.
    pub fn csv(&self) -> String {
        let indicators: Vec<_> = INDICATORS.iter().map(|indicator| indicator.key).collect();
        let header = format!(
            "problem,m,n,algo,seed,evaluations,failed,feasible,seconds,{},hv_error,fingerprint,link\n",
            indicators.join(",")
        );
        let runs = self.study.jobs().into_iter().filter_map(|job| self.get(job));
        std::iter::once(header).chain(runs.map(|run| self.csv_row(run))).collect()
    }

    fn csv_row(&self, run: &RunRecord) -> String {
        let RunRecord { job, evaluations, failed, seconds, scores, .. } = run;
        let cell = &self.study.rows[job.problem].cells[job.algorithm];
        let number =
            |value: Option<f64>| value.map(|v| Value::Number(v).to_string()).unwrap_or_default();
        let values = INDICATORS.iter().map(|indicator| (indicator.read)(scores));
        let values: Vec<_> = values.chain([scores.hv_error]).map(number).collect();
        format!(
            "{},{},{},{},{},{evaluations},{failed},{},{seconds:.6},{},{},{}\n",
            csv_text(&cell.problem.choice().to_string()),
            cell.problem.instance.objectives,
            cell.problem.instance.variables,
            csv_text(&cell.contenders[0].choice().to_string()),
            job.seed,
            scores.feasible,
            values.join(","),
            csv_text(&run.fingerprint),
            csv_text(&self.replay(*job).link()),
        )
    }
}

/// A leading apostrophe keeps a spreadsheet from taking the text for a formula.
pub(super) fn csv_text(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if text.contains([',', ';', '"', '\t', '\n', '\r']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

pub(super) fn markdown_text(text: &str) -> String {
    let escape = |c: char| match c {
        '<' => "&lt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' => format!("\\{c}"),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

pub(super) fn latex_text(text: &str) -> String {
    let escape = |c: char| match c {
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{c}"),
        '<' | '>' | '|' => format!("${c}$"),
        // At the start of a row, these would be read as arguments of the line break before it.
        '[' | '*' => format!("{{{c}}}"),
        '≈' => "$\\approx$".to_owned(),
        '−' => "$-$".to_owned(),
        'ε' => "$\\varepsilon$".to_owned(),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}
