//! What `study` and `merge` print.

use std::io::Write;

use super::{Outcome, table, write_json};
use crate::study::export::Entry;
use crate::study::{Analysis, Question, Results, file};

#[derive(clap::Args)]
pub struct Output {
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// What to print
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Tabulate hv, igd, igd_plus, gd, epsilon or spacing [default: as the link says, or hv]
    #[arg(long, value_name = "KEY")]
    indicator: Option<String>,
    /// Test against this column, counting from 1 [default: as the link says, or 1]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    baseline: Option<u16>,
    /// Apply Holm's correction to each problem's tests
    #[arg(long)]
    holm: bool,
    /// Show medians and interquartile ranges
    #[arg(long)]
    median: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The table, with the best cells starred
    Text,
    /// Each cell's hypervolumes, and their p-value against the first algorithm
    Json,
    /// The table with all its statistics, as JSON
    Analysis,
    /// One row for each run
    Csv,
    /// The table in Markdown
    Markdown,
    /// The table in LaTeX, for the booktabs package
    Latex,
    /// A study file, which the page can open
    File,
}

impl Output {
    pub fn analyse(&self, results: &Results) -> Result<Analysis, String> {
        let asked = results.study.question();
        results.analyse(&Question {
            indicator: self.indicator.clone().unwrap_or(asked.indicator),
            median: self.median || asked.median,
            baseline: self.baseline.map_or(asked.baseline, |column| usize::from(column) - 1),
            holm: self.holm || asked.holm,
        })
    }

    pub fn write(&self, out: &mut impl Write, results: &Results) -> Outcome {
        let text = match if self.json { Format::Json } else { self.format } {
            Format::Text => return write_text(out, &self.analyse(results)?),
            Format::Json => return write_json(out, &results.hypervolumes()),
            Format::Analysis => return write_json(out, &self.analyse(results)?),
            Format::Csv => results.csv(),
            Format::Markdown => self.analyse(results)?.markdown(),
            Format::Latex => self.analyse(results)?.latex(),
            Format::File => file::write(results),
        };
        Ok(out.write_all(text.as_bytes())?)
    }
}

fn write_text(out: &mut impl Write, analysis: &Analysis) -> Outcome {
    let text = |entry: Entry| entry.text + if entry.is_best { " *" } else { "" };
    let rows = analysis.grid().into_iter().map(|row| row.into_iter().map(text).collect());
    writeln!(out, "{}\n", analysis.link)?;
    table::write(out, &rows.collect::<Vec<_>>())?;
    Ok(writeln!(out, "\n{}", analysis.notes().join("\n"))?)
}
