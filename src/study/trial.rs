//! One run of a study, reduced to a record.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Row, Study, StudyJob};
use crate::indicators::Effort;
use crate::math;
use crate::population::Population;
use crate::run::{Clock, Run, Status};
use crate::scoring::{Convention, Scorer, Scores};

/// The points of a convergence curve. The last is the result.
pub(super) const CHECKPOINTS: usize = 16;

/// Without a known front, a curve must keep its sets, and does so only up to this many numbers each.
const LARGEST_EARLIER_SET: usize = 2_000;

/// The evaluations at a curve's point, from 0. They grow quadratically, as a run's frames do.
pub(super) fn checkpoint(budget: u64, point: usize) -> u64 {
    (budget * (point as u64 + 1).pow(2)).div_ceil((CHECKPOINTS as u64).pow(2))
}

/// All that a study keeps of a run. Only `seconds` depends on where it ran.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunRecord {
    pub job: StudyJob,
    pub evaluations: u64,
    /// How many of them gave no finite value.
    pub failed: u64,
    pub seconds: f64,
    pub fingerprint: String,
    pub scores: Scores,
    /// The scores at each checkpoint before the end, if they were asked for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub curve: Vec<Scores>,
    /// The feasible objective vectors, minimised, in one flat list: for attainment surfaces, and
    /// for scoring where the front is unknown.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub set: Option<Vec<f64>>,
    /// Present only where the front is unknown: the sets behind `curve`. All scores are then
    /// provisional until [`Results`](super::Results) puts the problem's runs on one scale.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub earlier_sets: Option<Vec<Vec<f64>>>,
}

/// A run in progress. Dropping it cancels it, and how it is sliced never affects its record.
pub struct Trial {
    row: Arc<Row>,
    job: StudyJob,
    run: Run,
    keeps_set: bool,
    /// The checkpoints not reached yet, latest first.
    checkpoints: Vec<u64>,
    curve: Vec<Scores>,
    earlier_sets: Vec<Vec<f64>>,
}

impl Trial {
    /// `job` is one of the study's. With `plots` the record also gets a convergence curve and,
    /// for two objectives, the final set; without, no frame is taken.
    pub fn new(study: &Study, job: StudyJob, plots: bool, clock: Clock) -> Self {
        let (row, comparison) = (Arc::clone(&study.rows[job.problem]), study.comparison(job));
        let (objectives, known) = (comparison.problem.instance.objectives, row.scorer().is_some());
        let is_small = comparison.contenders[0].plan.size * objectives <= LARGEST_EARLIER_SET;
        let points = if plots && (known || is_small) { CHECKPOINTS - 1 } else { 0 };
        Self {
            row,
            job,
            run: Run::new(&comparison, 0, clock),
            keeps_set: !known || (plots && objectives == 2),
            checkpoints: (0..points).rev().map(|k| checkpoint(comparison.budget, k)).collect(),
            curve: Vec::new(),
            earlier_sets: Vec::new(),
        }
    }

    /// Does about `work` evaluations or fewer. Call it until it returns the record.
    pub fn advance(&mut self, work: u64) -> Option<RunRecord> {
        match self.run.advance(work) {
            Status::Finished => return Some(self.finish()),
            Status::Frame if !self.checkpoints.is_empty() => {
                let frame = self.run.frame();
                self.pass(frame.tally.evaluations, &frame.solutions);
            }
            _ => {}
        }
        None
    }

    /// About how many evaluations take this long.
    pub fn evaluations_in(&self, seconds: f64) -> u64 {
        (seconds / self.row.cells[self.job.algorithm].seconds_per_evaluation(0)) as u64
    }

    /// How much of the budget is spent at the last checkpoint, from 0 to 1.
    pub fn share(&self) -> f64 {
        math::square(self.curve.len() as f64 / CHECKPOINTS as f64)
    }

    /// Records `solutions` for every checkpoint up to `evaluations`.
    fn pass(&mut self, evaluations: u64, solutions: &Population) {
        let ahead = self.checkpoints.partition_point(|&checkpoint| checkpoint > evaluations);
        let points = self.curve.len() + self.checkpoints.drain(ahead..).count();
        if points == self.curve.len() {
            return;
        }
        match self.row.scorer() {
            Some(scorer) => self.curve.resize(points, score(scorer, solutions, Effort::Frame)),
            None => {
                self.curve.resize(points, Scores::default());
                self.earlier_sets.resize(points, feasible_objectives(solutions));
            }
        }
    }

    fn finish(&mut self) -> RunRecord {
        let result = self.run.result();
        let solutions = &result.solutions;
        self.pass(u64::MAX, solutions);
        let scores = match self.row.scorer() {
            Some(scorer) => score(scorer, solutions, Effort::Result),
            None => {
                let convention = Convention::of(self.row.first());
                let alone = Scorer::of_results(solutions.f.dim(), [solutions], convention);
                score(&alone, solutions, Effort::Frame)
            }
        };
        RunRecord {
            job: self.job,
            evaluations: result.tally.evaluations,
            failed: result.tally.failed,
            seconds: result.tally.seconds,
            fingerprint: result.fingerprint(),
            scores,
            curve: self.curve.clone(),
            set: self.keeps_set.then(|| feasible_objectives(solutions)),
            earlier_sets: self.row.scorer().is_none().then(|| self.earlier_sets.clone()),
        }
    }
}

/// A raw volume can overflow, and a study file has no way to spell infinity.
pub(super) fn score(scorer: &Scorer, set: &Population, effort: Effort) -> Scores {
    let scores = scorer.score(set, effort);
    Scores { hv: math::min(f64::MAX, scores.hv), ..scores }
}

fn feasible_objectives(set: &Population) -> Vec<f64> {
    let feasible = (0..set.len()).filter(|&member| set.is_feasible(member));
    feasible.flat_map(|member| set.f[member].iter().copied()).collect()
}
