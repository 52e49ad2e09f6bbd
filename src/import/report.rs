//! Reading back the JSON of `paretoscope run --json` and of the page's export.

use serde::Deserialize;

use super::columns::{Column, Role};
use super::table::{Detected, Table};
use super::{Decimal, Remark, Runs, cell};
use crate::comparison::Comparison;
use crate::limits;
use crate::scoring::least_violation;

#[derive(Deserialize)]
struct Report {
    link: String,
    runs: Vec<Run>,
}

#[derive(Deserialize)]
struct Run {
    algo: String,
    f: Vec<Vec<f64>>,
    #[serde(default)]
    x: Vec<Vec<f64>>,
    #[serde(default)]
    notes: Vec<String>,
}

/// A heading such as `[kg]` starts with a bracket too.
pub fn is_json(text: &str) -> bool {
    let text = text.trim_start();
    let opens_value = |c: char| c.is_ascii_digit() || "[]{\"-".contains(c);
    text.starts_with('{')
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(opens_value))
}

/// The objectives and the variables of the link's problem.
pub fn columns(link: &str) -> Option<(Vec<Column>, Vec<Column>)> {
    let problem = Comparison::parse(link).ok()?.problem.model;
    let objectives = problem.objectives.iter().map(|objective| {
        let role = if objective.maximised { Role::Maximised } else { Role::Minimised };
        Column::new(&objective.name, role)
    });
    let variables = problem.variable_names.iter().map(|name| Column::new(name, Role::Variable));
    Some((objectives.collect(), variables.collect()))
}

pub fn read(text: &str) -> Result<Table, Remark> {
    let Report { link, runs } = parse(text)?;
    let Some(first) = runs.iter().find(|run| !run.f.is_empty()) else {
        return Err(Remark::new("The file holds no solutions."));
    };
    let (m, n) = (first.f[0].len(), first.x.first().map_or(0, Vec::len));
    if m + n >= limits::IMPORT_COLUMNS {
        return Err(Remark::over(limits::IMPORT_COLUMNS, "columns"));
    }
    let named = columns(&link).filter(|(f, x)| f.len() == m && (x.len() == n || n == 0));
    let is_named = named.is_some();
    let (mut columns, variables) = named.unwrap_or_else(|| {
        let numbered = |stem: &str, count: usize, role: Role| {
            (1..=count).map(|i| Column::new(&format!("{stem}{i}"), role)).collect()
        };
        (numbered("f", m, Role::Minimised), numbered("x", n, Role::Variable))
    });
    columns.extend(variables.into_iter().take(n));
    columns.push(Column::new("violation", Role::Violation));
    let detected = Detected {
        encoding: "",
        separator: None,
        decimal: Decimal::Point,
        header: true,
        titles: 0,
        runs: Runs::Columns,
        link: Some(link),
    };
    let mut table = Table::new(detected, columns);
    if !is_named {
        let message = "The file's link does not describe it, so all objectives count as minimised.";
        table.notes.push(Remark::new(message));
    }
    for Run { algo, f, x, notes } in runs {
        let run = table.add_run(Some(cell::label(&algo)))?;
        let violation = notes.iter().find_map(|note| least_violation(note)).unwrap_or(0.0);
        for (index, f) in f.iter().enumerate() {
            let x = x.get(index).map_or(&[][..], Vec::as_slice);
            if (f.len(), x.len()) != (m, n) {
                let (row, run) = (index + 1, run + 1);
                return Err(Remark::new(format_args!(
                    "Ragged rows: solution {row} of run {run} lacks the {m} objectives and {n} \
                     variables of the first."
                )));
            }
            let values = [f, x, &[violation]].concat();
            table.add_row(run, index + 1, &values)?;
            if table.preview.len() < Table::PREVIEW_ROWS {
                table.preview.push(values.iter().map(|value| format!("{value:?}")).collect());
            }
        }
    }
    Ok(table.finished())
}

fn parse(text: &str) -> Result<Report, Remark> {
    // Counted first, because a list or a string takes far more memory than its text.
    let count = |marks: &[u8]| text.bytes().filter(|byte| marks.contains(byte)).count();
    if count(b"[{\"") > limits::IMPORT_ROWS {
        return Err(Remark::over(limits::IMPORT_ROWS, "JSON lists and strings"));
    } else if count(b",") > limits::IMPORT_CELLS {
        return Err(Remark::over(limits::IMPORT_CELLS, "cells"));
    }
    serde_json::from_str(text).map_err(|error| {
        if error.is_data() {
            Remark::new(
                "This is JSON, but not Paretoscope's results, which have \"link\" and \"runs\" \
                 with \"f\". Save the table as CSV.",
            )
        } else {
            Remark::new(format_args!("This looks like JSON that is damaged or cut short: {error}."))
        }
    })
}
