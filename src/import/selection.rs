//! From chosen columns to solution sets.

use serde::{Deserialize, Serialize};

use super::cell::Cell;
use super::table::TableRun;
use super::{Remark, Setting, Table};
use crate::points::Points;
use crate::population::Population;
use crate::problems::Objective;
use crate::{limits, math};

/// As for a problem's own values, larger magnitudes count as failures.
const LARGEST_VALUE: f64 = 1e150;

/// Indices into [`Table::columns`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Selection {
    pub objectives: Vec<Goal>,
    /// A row is feasible if none of these is above 0.
    pub constraints: Vec<usize>,
    /// Only shown, never scored.
    pub variables: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Goal {
    pub column: usize,
    pub maximised: bool,
}

#[derive(Debug)]
pub struct Imported {
    pub objectives: Vec<Objective>,
    /// Without chosen variables, there is one: the solution's line in the file.
    pub variable_names: Vec<String>,
    /// One for each of [`Table::runs`].
    pub sets: Vec<ImportedSet>,
}

#[derive(Debug)]
pub struct ImportedSet {
    pub name: Option<String>,
    /// All minimised. A variable without a number in the file is NaN.
    pub solutions: Population,
    /// Rows left out because an objective or a constraint has no finite value.
    pub skipped: usize,
}

impl Goal {
    /// Between the user's sign and the core's, either way.
    pub fn signed(self, value: f64) -> f64 {
        if self.maximised { 0.0 - value } else { value + 0.0 }
    }
}

impl Table {
    pub fn select(&self, selection: &Selection) -> Result<Imported, Remark> {
        self.check(selection)?;
        let sets: Vec<_> = self.runs.iter().map(|run| self.set(run, selection)).collect();
        if sets.iter().all(|set| set.solutions.is_empty()) {
            let message = "No row has a finite number in every chosen column.";
            return Err(Remark::new(message).settled_by(Setting::Objectives));
        }
        let name = |column: usize| self.columns[column].name.clone();
        let objective =
            |goal: &Goal| Objective { name: name(goal.column), maximised: goal.maximised };
        let variable_names = match selection.variables.as_slice() {
            [] => vec!["line".to_owned()],
            columns => columns.iter().copied().map(name).collect(),
        };
        let objectives = selection.objectives.iter().map(objective).collect();
        Ok(Imported { objectives, variable_names, sets })
    }

    fn check(
        &self,
        Selection { objectives, constraints, variables }: &Selection,
    ) -> Result<(), Remark> {
        let refuse = |message: String| Err(Remark::new(message).settled_by(Setting::Objectives));
        let (count, width) = (objectives.len(), self.columns.len());
        let mut used = vec![false; width];
        let scored = || objectives.iter().map(|goal| &goal.column).chain(constraints);
        for &column in scored().chain(variables) {
            match used.get_mut(column) {
                None => return refuse(format!("The file has only {width} columns.")),
                Some(true) => return refuse(format!("Column {} is chosen twice.", column + 1)),
                Some(unused) => *unused = true,
            }
        }
        for column in scored().map(|&column| &self.columns[column]) {
            if let Some((line, text)) = &column.garbled {
                let message = format!("“{text}” in {} is not a number.", column.name);
                let remark = Remark::at(*line, message);
                let has_mark = Cell::guess(text) != Cell::Text;
                return Err(Remark { setting: has_mark.then_some(Setting::Decimal), ..remark });
            }
        }
        let (least, most) = (limits::MIN_OBJECTIVES, limits::OBJECTIVES);
        if !(least..=most).contains(&count) {
            return refuse(format!("Choose {least} to {most} columns as objectives, not {count}."));
        }
        Ok(())
    }

    fn set(&self, run: &TableRun, selection: &Selection) -> ImportedSet {
        let Selection { objectives, constraints, variables } = selection;
        let mut solutions = Population::new(variables.len().max(1), objectives.len());
        let (mut x, mut f) = (Vec::new(), Vec::new());
        for &row in &run.rows {
            let (line, values) = (self.lines[row as usize], self.row(row as usize));
            f.clear();
            f.extend(objectives.iter().map(|goal| goal.signed(values[goal.column])));
            let g = || constraints.iter().map(|&column| values[column]);
            if f.iter().copied().chain(g()).all(|value| value.abs() < LARGEST_VALUE) {
                x.clear();
                x.extend(variables.iter().map(|&column| values[column]));
                x.extend(variables.is_empty().then_some(f64::from(line)));
                solutions.push(&x, &f, g().fold(0.0, |sum, g| sum + math::max(0.0, g)));
            }
        }
        ImportedSet { name: run.name.clone(), skipped: run.size - solutions.len(), solutions }
    }
}

impl Imported {
    /// The feasible solutions of all runs together, to serve as a reference front.
    pub fn pooled(&self) -> Result<Points, Remark> {
        let feasible = self.sets.iter().flat_map(|ImportedSet { solutions, .. }| {
            (0..solutions.len()).filter(|&i| solutions.is_feasible(i)).map(|i| &solutions.f[i])
        });
        let points = Points::from_rows(self.objectives.len(), feasible.take(limits::SOLUTIONS + 1));
        match points.len() {
            0 => Err(Remark::new("A reference front needs a feasible solution.")),
            1..=limits::SOLUTIONS => Ok(points),
            _ => Err(Remark::over(limits::SOLUTIONS, "solutions if it is the reference front")),
        }
    }
}
