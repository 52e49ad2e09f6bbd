//! `paretoscope score`.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::link::read_file;
use super::table::{self, figure};
use super::{Outcome, write_json};
use crate::import::{
    self, Decimal, Goal, ImportOptions, Imported, ImportedSet, Remark, Runs, Selection, Separator,
    Setting, Table,
};
use crate::indicators::Effort;
use crate::limits;
use crate::scoring::{Convention, Scorer, Scores};

#[derive(clap::Args)]
pub struct Arguments {
    /// Result files; - is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The reference point, in the objectives' own units and signs
    #[arg(long = "ref", value_name = "A,B,...", allow_hyphen_values = true, value_parser = point)]
    reference: Point,
    /// Print the scores as JSON
    #[arg(long)]
    json: bool,
    /// The objectives' columns: names, numbers from 1, or ranges such as 31-33 [default: detected]
    #[arg(long, value_name = "COLUMNS", value_delimiter = ',')]
    columns: Vec<String>,
    /// min or max for each objective [default: min, unless the file says otherwise]
    #[arg(long, value_name = "min,max,...", value_delimiter = ',', hide_possible_values = true)]
    directions: Vec<Direction>,
    /// Columns that are at most 0 in a feasible row
    #[arg(long, value_name = "COLUMNS", value_delimiter = ',')]
    constraints: Vec<String>,
    /// A reference front, which adds IGD, IGD+, GD and epsilon
    #[arg(long, value_name = "FILE")]
    front: Option<PathBuf>,
    /// What separates cells [default: detected]
    #[arg(long)]
    separator: Option<Separator>,
    /// The decimal mark [default: detected]
    #[arg(long)]
    decimal: Option<Decimal>,
    /// Whether the table's first row holds names [default: detected]
    #[arg(long, value_name = "yes|no", hide_possible_values = true)]
    #[arg(value_parser = clap::builder::BoolishValueParser::new())]
    header: Option<bool>,
    /// What tells a file's runs apart [default: detected]
    #[arg(long)]
    runs: Option<Runs>,
    /// Lines to leave out at the top of each file
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip: usize,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Direction {
    Min,
    Max,
}

#[derive(Clone)]
struct Point(Vec<f64>);

fn point(text: &str) -> Result<Point, String> {
    let number = |text: &str| {
        let number = text.trim().replace('−', "-").parse().ok().filter(|n: &f64| n.abs() < 1e150);
        number.ok_or_else(|| format!("{text:?} is not a finite number"))
    };
    text.split(',').map(number).collect::<Result<_, _>>().map(Point)
}

#[derive(Serialize)]
struct Output {
    runs: Vec<Scored>,
}

#[derive(Serialize)]
struct Scored {
    file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    points: usize,
    skipped: usize,
    #[serde(flatten)]
    scores: Scores,
}

pub fn main(arguments: &Arguments, out: &mut impl Write) -> Outcome {
    let mut runs = Vec::new();
    let mut shared: Option<(Vec<bool>, Scorer)> = None;
    for path in &arguments.files {
        let (goals, imported) = in_file(path, arguments.results(path))?;
        let directions: Vec<_> = goals.iter().map(|goal| goal.maximised).collect();
        let (first, scorer) = match &mut shared {
            Some(shared) => shared,
            empty => empty.insert((directions.clone(), arguments.scorer(&goals)?)),
        };
        if *first != directions {
            let reason = "Its directions differ from the first file's. Use --directions.";
            return Ok(in_file(path, Err(reason.to_owned()))?);
        }
        runs.extend(imported.sets.into_iter().map(|ImportedSet { name, solutions, skipped }| {
            let (file, scores) =
                (path.display().to_string(), scorer.score(&solutions, Effort::Result));
            Scored { file, name, points: solutions.len(), skipped, scores }
        }));
    }
    if arguments.json { write_json(out, &Output { runs }) } else { write_text(out, &runs) }
}

fn in_file<T>(path: &Path, result: Result<T, String>) -> Result<T, String> {
    result.map_err(|message| format!("{}: {message}", path.display()))
}

/// The remark, with the flag that settles it.
fn explained(remark: Remark) -> String {
    let flag = remark.setting.map(|setting| match setting {
        Setting::Decimal => "--decimal point|comma",
        Setting::Header => "--header yes|no",
        Setting::Runs => "--runs one|gaps|columns",
        Setting::Skip => "--skip N",
        Setting::Objectives => "--columns",
        Setting::Constraints => "--constraints",
    });
    remark.message + &flag.map(|flag| format!(" See {flag}.")).unwrap_or_default()
}

impl Arguments {
    fn options(&self) -> ImportOptions {
        let Self { separator, decimal, header, runs, skip, .. } = *self;
        ImportOptions { separator, decimal, header, runs, skip }
    }

    fn results(&self, path: &Path) -> Result<(Vec<Goal>, Imported), String> {
        let bytes = read_file(path, limits::IMPORT_BYTES)?;
        let table = import::read(&bytes, self.options()).map_err(explained)?;
        let selection = self.selection(&table)?;
        let imported = table.select(&selection).map_err(explained)?;
        self.check_count(&imported)?;
        let is_settled = |note: &Remark| {
            note.setting == Some(Setting::Constraints) && !self.constraints.is_empty()
        };
        for note in table.notes.into_iter().filter(|note| !is_settled(note)) {
            eprintln!("note: {}: {}", path.display(), explained(note));
        }
        Ok((selection.objectives, imported))
    }

    fn check_count(&self, Imported { objectives, .. }: &Imported) -> Result<(), String> {
        let (found, wanted) = (objectives.len(), self.reference.0.len());
        if found == wanted {
            return Ok(());
        }
        let names: Vec<_> = objectives.iter().map(|objective| objective.name.as_str()).collect();
        Err(format!(
            "It has {found} objectives ({}), but --ref has {wanted} numbers. See --columns.",
            names.join(", ")
        ))
    }

    fn selection(&self, table: &Table) -> Result<Selection, String> {
        let Selection { mut objectives, mut constraints, .. } = table.suggestion.clone();
        if !self.constraints.is_empty() {
            constraints = find_columns(table, &self.constraints)?;
            objectives.retain(|goal| !constraints.contains(&goal.column));
        }
        if !self.columns.is_empty() {
            let columns = find_columns(table, &self.columns)?;
            constraints.retain(|column| !self.constraints.is_empty() || !columns.contains(column));
            let goal = |column| {
                let maximised = objectives.contains(&Goal { column, maximised: true });
                Goal { column, maximised }
            };
            objectives = columns.into_iter().map(goal).collect();
        }
        let (given, count) = (self.directions.len(), objectives.len());
        if given != 0 && given != count {
            return Err(format!("It has {count} objectives, but --directions has {given}."));
        }
        for (goal, &direction) in objectives.iter_mut().zip(&self.directions) {
            goal.maximised = direction == Direction::Max;
        }
        Ok(Selection { objectives, constraints, variables: Vec::new() })
    }

    fn scorer(&self, goals: &[Goal]) -> Result<Scorer, String> {
        let reference = goals.iter().zip(&self.reference.0).map(|(goal, &r)| goal.signed(r));
        let convention = Convention::Raw(Some(reference.collect()));
        let Some(path) = &self.front else {
            return Ok(Scorer::of_results(goals.len(), [], convention));
        };
        let points = in_file(path, self.front(path, goals))?.pooled();
        Ok(Scorer::of_reference(&in_file(path, points.map_err(explained))?, convention))
    }

    /// A front usually comes from elsewhere, so the flags apply only if it cannot be read without.
    fn front(&self, path: &Path, goals: &[Goal]) -> Result<Imported, String> {
        let bytes = read_file(path, limits::IMPORT_BYTES)?;
        let table = import::read(&bytes, ImportOptions::default());
        let table = table.or_else(|_| import::read(&bytes, self.options())).map_err(explained)?;
        let mut selection = match table.suggestion.objectives.len() == goals.len() {
            true => table.suggestion.clone(),
            false => self.selection(&table)?,
        };
        selection.objectives.iter_mut().zip(goals).for_each(|(own, g)| own.maximised = g.maximised);
        let imported = table.select(&selection).map_err(explained)?;
        self.check_count(&imported).map(|()| imported)
    }
}

/// A number counts from 1, even where a column has it as its name.
fn find_columns(table: &Table, wanted: &[String]) -> Result<Vec<usize>, String> {
    let (columns, mut found) = (&table.columns, Vec::new());
    for text in wanted.iter().map(|text| text.trim()) {
        let number = |text: &str| text.parse().ok().filter(|n| (1..=columns.len()).contains(n));
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        let named = || {
            let exact = columns.iter().position(|c| c.heading == text);
            exact.or_else(|| columns.iter().position(|c| c.name.eq_ignore_ascii_case(text)))
        };
        match (number(first), number(last)) {
            (Some(first), Some(last)) if first <= last => found.extend(first - 1..last),
            _ => found.push(named().ok_or_else(|| {
                let names: Vec<_> = columns.iter().take(20).map(|c| c.name.as_str()).collect();
                let (count, names) = (columns.len(), names.join(", "));
                format!(
                    "It has no column {text:?}. Give a number from 1 to {count} or a name: {names}."
                )
            })?),
        }
    }
    Ok(found)
}

fn write_text(out: &mut impl Write, runs: &[Scored]) -> Outcome {
    let has_front = runs.iter().any(|run| run.scores.igd.is_some());
    let header = ["file", "run", "points", "skipped", "infeasible", "outside", "HV"];
    let distances = ["IGD", "IGD+", "GD", "epsilon"].into_iter().filter(|_| has_front);
    let mut rows = vec![header.into_iter().chain(distances).map(String::from).collect()];
    let mut notes = Vec::new();
    for (number, run) in runs.chunk_by(|a, b| a.file == b.file).flat_map(|file| (1..).zip(file)) {
        let Scored { file, name, points, skipped, scores } = run;
        let name = name.clone().unwrap_or_else(|| format!("{number}"));
        let error = scores.hv_error.map(|error| format!(" ± {error:.1e} (estimate)"));
        notes.extend(scores.note.iter().map(|note| format!("{file}, run {name}: {note}")));
        let mut row = vec![file.clone(), name];
        row.extend(
            [*points, *skipped, points - scores.feasible, scores.outside].map(|n| n.to_string()),
        );
        row.push(figure(Some(scores.hv)) + &error.unwrap_or_default());
        if has_front {
            row.extend([scores.igd, scores.igd_plus, scores.gd, scores.epsilon].map(figure));
        }
        rows.push(row);
    }
    table::write(out, &rows)?;
    Ok(notes.iter().try_for_each(|note| writeln!(out, "{note}"))?)
}
