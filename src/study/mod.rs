//! Studies: every algorithm on every problem, over many seeds.
//!
//! A link is [`read`] into a [`Study`]. A [`Trial`] turns each of its jobs into a [`RunRecord`],
//! anywhere and in any order. [`Results`] collects the records and analyses whichever it has.

mod agreement;
mod analysis;
pub mod export;
pub mod file;
pub mod form;
pub mod keys;
pub mod plots;
pub mod ready;
mod resolve;
mod results;
mod sweep;
mod table;
#[cfg(test)]
mod tests;
mod trial;

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

pub use self::resolve::{ResolvedStudy, read, resolve};
pub use self::results::Results;
pub use self::table::{Analysis, Question};
pub use self::trial::{RunRecord, Trial};
use crate::comparison::{Comparison, Values};
use crate::link::Settings;
use crate::link::keys::SEED;
use crate::params::Value;
use crate::problems::Detail;
use crate::scoring::{Convention, Scorer};

/// Everything that a study's link describes, checked and ready to run.
#[derive(Clone)]
pub struct Study {
    /// What is computed, in its usual spelling and without the keys of `own`.
    settings: Settings,
    /// The values of [`keys::KEYS`].
    own: Values,
    /// The page's presentation keys, which are only carried along.
    presentation: Vec<(String, String)>,
    /// One for each problem, with the sweep spelled out. Never empty.
    rows: Vec<Arc<Row>>,
}

struct Row {
    /// A comparison of one for each algorithm, all with the same budget. Never empty.
    cells: Vec<Comparison>,
    scorer: OnceLock<Option<Scorer>>,
}

/// One run: a row and a column of the table, from 0, and a seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StudyJob {
    pub problem: usize,
    pub algorithm: usize,
    pub seed: u32,
}

impl Row {
    /// For what all cells share.
    fn first(&self) -> &Comparison {
        &self.cells[0]
    }

    /// `None` if the front is not known. It is built on first use, and once.
    fn scorer(&self) -> Option<&Scorer> {
        let build = || {
            let front = self.first().problem.front(Detail::Reference)?;
            Some(Scorer::of_front(front, Convention::of(self.first())))
        };
        self.scorer.get_or_init(build).as_ref()
    }

    /// "DTLZ2, m = 5".
    fn label(&self) -> String {
        let problem = &self.first().problem;
        let mut label = problem.label();
        if problem.objective_range.min < problem.objective_range.max {
            label += &format!(", m = {}", problem.instance.objectives);
        }
        if problem.instance.variables != problem.variable_range.default {
            label += &format!(", n = {}", problem.instance.variables);
        }
        label
    }

    /// As a link would spell it.
    fn problem(&self) -> String {
        resolve::problem_choice(self.first(), false).to_string()
    }
}

impl Study {
    /// The query string that describes this study, in its usual spelling.
    pub fn link(&self) -> String {
        self.settings().link()
    }

    fn settings(&self) -> Settings {
        let mut settings = self.settings.clone();
        for param in keys::KEYS {
            let always = (param.key == keys::RUNS.key).then(|| self.own.get(param)).flatten();
            let value = self.own.own(param).or(always);
            settings.keys.extend(value.map(|value| (param.key.to_owned(), value.to_string())));
        }
        settings
    }

    /// Equal for studies whose records can be exchanged: they may differ only in their number of
    /// seeds and in how the results are shown.
    pub fn identity(&self) -> String {
        let problems = self.rows.iter().map(|row| resolve::problem_choice(row.first(), true));
        let algos = self.columns().map(|cell| cell.contenders[0].choice());
        let keys = self.settings.keys.clone();
        Settings { problems: problems.collect(), algos: algos.collect(), keys }.link()
    }

    /// Seeds for each cell.
    pub fn runs(&self) -> usize {
        self.own.params().count(&keys::RUNS)
    }

    fn seeds(&self) -> impl Iterator<Item = u32> + use<> {
        let first = self.rows[0].first().seed;
        (0..self.runs() as u32).map(move |offset| first.wrapping_add(offset))
    }

    /// The first row, which stands for the algorithms of all.
    fn columns(&self) -> impl ExactSizeIterator<Item = &Comparison> {
        self.rows[0].cells.iter()
    }

    /// All runs: cell by cell, and within a cell seed by seed.
    pub fn jobs(&self) -> Vec<StudyJob> {
        let cells =
            (0..self.rows.len()).flat_map(|row| (0..self.columns().len()).map(move |a| (row, a)));
        cells.flat_map(|(problem, algorithm)| self.cell_jobs(problem, algorithm)).collect()
    }

    fn cell_jobs(&self, problem: usize, algorithm: usize) -> impl Iterator<Item = StudyJob> {
        self.seeds().map(move |seed| StudyJob { problem, algorithm, seed })
    }

    /// The playground's comparison that makes this very run.
    fn comparison(&self, job: StudyJob) -> Comparison {
        let mut comparison = self.rows[job.problem].cells[job.algorithm].clone();
        comparison.seed = job.seed;
        comparison.keys.unset(SEED.key);
        comparison.keys.given.push((SEED.key, Value::Number(job.seed.into())));
        comparison
    }

    /// A rough estimate of the time that these runs take on one core, without their scoring.
    pub fn estimated_seconds(&self, jobs: &[StudyJob]) -> f64 {
        jobs.iter().map(|job| self.rows[job.problem].cells[job.algorithm].estimated_seconds()).sum()
    }

    /// The same for one run with the scoring of its curve, which outweighs a short run.
    pub fn estimated_seconds_with_plots(&self, job: StudyJob) -> f64 {
        /// For each solution, and each objective after the first. Fitted to DTLZ2 in WebAssembly.
        const CURVE_SECONDS: f64 = 1.5e-4;
        let cell = &self.rows[job.problem].cells[job.algorithm];
        let values = cell.contenders[0].plan.size * (cell.problem.instance.objectives - 1);
        cell.estimated_seconds() + CURVE_SECONDS * values as f64
    }
}
