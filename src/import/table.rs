//! A file's values, and what was found out about them.

use serde::Serialize;

use super::columns::{Column, Role};
use super::{Decimal, Remark, Runs, Selection, Separator, Setting};
use crate::limits;

/// Serialised, it is all that a preview shows.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Table {
    pub detected: Detected,
    pub columns: Vec<Column>,
    pub runs: Vec<TableRun>,
    /// The first rows, as they are written.
    pub preview: Vec<Vec<String>>,
    /// The columns that seem to be meant. It may have too few or too many objectives.
    pub suggestion: Selection,
    /// Readings that could have gone another way.
    pub notes: Vec<Remark>,
    /// Row by row, with NaN for anything that is not a number.
    #[serde(skip)]
    pub(super) values: Vec<f64>,
    /// Where in the file each row is.
    #[serde(skip)]
    pub(super) lines: Vec<u32>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Detected {
    pub encoding: &'static str,
    /// Absent for JSON.
    pub separator: Option<Separator>,
    pub decimal: Decimal,
    pub header: bool,
    /// Lines of text above the table that were left out.
    pub titles: usize,
    pub runs: Runs,
    /// The link that one of our own exports came from.
    pub link: Option<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TableRun {
    /// What the file calls it, if anything.
    pub name: Option<String>,
    pub size: usize,
    #[serde(skip)]
    pub(super) rows: Vec<u32>,
}

impl Table {
    pub(super) const PREVIEW_ROWS: usize = 8;

    pub(super) fn new(detected: Detected, columns: Vec<Column>) -> Self {
        Self {
            detected,
            columns,
            runs: Vec::new(),
            preview: Vec::new(),
            suggestion: Selection::default(),
            notes: Vec::new(),
            values: Vec::new(),
            lines: Vec::new(),
        }
    }

    pub(super) fn row(&self, row: usize) -> &[f64] {
        &self.values[row * self.columns.len()..][..self.columns.len()]
    }

    /// Returns the new run's index.
    pub(super) fn add_run(&mut self, name: Option<String>) -> Result<usize, Remark> {
        if self.runs.len() == limits::IMPORT_RUNS {
            return Err(Remark::over(limits::IMPORT_RUNS, "runs").settled_by(Setting::Runs));
        }
        self.runs.push(TableRun { name, size: 0, rows: Vec::new() });
        Ok(self.runs.len() - 1)
    }

    /// `values` has one for each column.
    pub(super) fn add_row(
        &mut self,
        run: usize,
        line: usize,
        values: &[f64],
    ) -> Result<(), Remark> {
        let run = &mut self.runs[run];
        if run.size == limits::SOLUTIONS {
            return Err(Remark::over(limits::SOLUTIONS, "solutions in one run"));
        } else if self.lines.len() == limits::IMPORT_ROWS {
            return Err(Remark::over(limits::IMPORT_ROWS, "rows"));
        } else if self.values.len() + values.len() > limits::IMPORT_CELLS {
            return Err(Remark::over(limits::IMPORT_CELLS, "cells"));
        }
        run.size += 1;
        run.rows.push(self.lines.len() as u32);
        self.lines.push(line as u32);
        self.values.extend_from_slice(values);
        for (column, value) in self.columns.iter_mut().zip(values) {
            column.numbers += usize::from(value.is_finite());
        }
        Ok(())
    }

    /// Call once all rows are in.
    pub(super) fn finished(mut self) -> Self {
        self.suggestion = super::columns::suggest(&self.columns, self.lines.len());
        let is_constraint = |c: &&Column| c.role == Role::Constraint && c.numbers > 0;
        if let Some(column) = self.columns.iter().find(is_constraint) {
            let message = format!(
                "“{}” looks like a constraint. Infeasible rows count unless you choose it as one.",
                column.name
            );
            self.notes.push(Remark::new(message).settled_by(Setting::Constraints));
        }
        self
    }
}
