//! Convergence curves and attainment surfaces of one problem.

use serde::Serialize;

use super::analysis::indicator;
use super::trial::{CHECKPOINTS, checkpoint};
use super::{Results, RunRecord};
use crate::problems::{Objective, Problem};
use crate::scoring::Indicator;
use crate::stats::{Summary, attainment_surface};

/// Only runs that were made with plots count.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct ProblemPlots {
    /// Where the curves' points lie.
    pub evaluations: Vec<u64>,
    /// For each algorithm and point: the median is the curve, and the quartiles bound its band.
    /// Absent where any run has no value yet.
    pub curves: Vec<Vec<Option<Summary>>>,
    pub objectives: Vec<Objective>,
    /// For each algorithm, if there are two objectives.
    pub attainment: Vec<Option<Attainment>>,
}

/// The corners of three staircases, in the user's signs, from the best first objective onwards.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Attainment {
    pub runs: usize,
    /// What at least one run reached, what at least half did, and what all did.
    pub best: Vec<[f64; 2]>,
    pub median: Vec<[f64; 2]>,
    pub worst: Vec<[f64; 2]>,
}

impl Results {
    /// # Errors
    /// If there is no such row or indicator.
    pub fn plots(&self, problem: usize, indicator_key: &str) -> Result<ProblemPlots, String> {
        let row = self.study.rows.get(problem).ok_or("the study has no such problem.")?;
        let (indicator, model) = (indicator(indicator_key)?, &row.first().problem.model);
        let cells: Vec<_> = (0..row.cells.len()).map(|column| self.cell(problem, column)).collect();
        Ok(ProblemPlots {
            evaluations: (0..CHECKPOINTS).map(|k| checkpoint(row.first().budget, k)).collect(),
            curves: cells.iter().map(|runs| curve(runs, indicator)).collect(),
            objectives: model.objectives.clone(),
            attainment: cells.iter().map(|runs| attainment(runs, model)).collect(),
        })
    }
}

fn curve(runs: &[&RunRecord], indicator: &Indicator) -> Vec<Option<Summary>> {
    let at = |point: usize| {
        let traced = runs.iter().filter(|run| !run.curve.is_empty());
        let values =
            traced.map(|run| (indicator.read)(run.curve.get(point).unwrap_or(&run.scores)));
        Summary::of(values.collect::<Option<Vec<_>>>()?)
    };
    (0..CHECKPOINTS).map(at).collect()
}

fn attainment(runs: &[&RunRecord], problem: &Problem) -> Option<Attainment> {
    let sets: Vec<_> =
        runs.iter().filter_map(|run| Some(run.set.as_ref()?.as_chunks().0)).collect();
    let surface = |level: usize| {
        let mut corners = attainment_surface(&sets, level);
        problem.flip_maximised(corners.as_flattened_mut());
        corners
    };
    let runs = sets.len();
    (problem.objectives.len() == 2 && runs > 0).then(|| Attainment {
        runs,
        best: surface(1),
        median: surface(runs.div_ceil(2)),
        worst: surface(runs),
    })
}
