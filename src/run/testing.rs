//! Shortcuts for tests that run algorithms.

use std::sync::Arc;

use super::{Frame, Run, RunReport, RunResult, Status};
use crate::comparison::Comparison;
use crate::problems::Problem;

pub fn comparison(link: &str) -> Comparison {
    Comparison::parse(link).unwrap_or_else(|error| panic!("{link}: {error}"))
}

/// The report of the link's first algorithm.
pub fn report(link: &str) -> RunReport {
    comparison(link).run().runs.remove(0)
}

/// The median of `measure` over the seeds from 1 to `seeds`, an odd number.
pub fn median(link: &str, seeds: usize, measure: impl Fn(&RunReport) -> f64) -> f64 {
    let mut values: Vec<f64> =
        (1..=seeds).map(|seed| measure(&report(&format!("{link}&seed={seed}")))).collect();
    values.sort_by(f64::total_cmp);
    values[seeds / 2]
}

/// Runs the first algorithm of `link`, which names no problem, on a hand-made one.
pub fn run_on(problem: Problem, link: &str) -> RunResult {
    let (m, n) = (problem.objectives.len(), problem.bounds.variables());
    let mut comparison = comparison(&format!("problem=med&m={m}&n={}&{link}", n.max(m)));
    comparison.problem.instance.variables = n;
    comparison.problem.model = Arc::new(problem);
    comparison.run_one(0)
}

/// Every frame of the link's first algorithm, computed in slices of `work` evaluations.
pub fn frames(link: &str, work: u64) -> Vec<Frame> {
    let (mut run, mut frames) = (Run::new(&comparison(link), 0, || 0.0), Vec::new());
    loop {
        let status = run.advance(work);
        if status != Status::Working {
            frames.push(run.frame());
        }
        if status == Status::Finished {
            return frames;
        }
    }
}
