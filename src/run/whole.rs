//! Running to the end natively, on rayon's threads where the command line brings them.

use std::sync::LazyLock;
use std::time::Instant;

use super::{Report, Run, RunResult, Status, solve};
use crate::comparison::Comparison;

pub fn clock() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64()
}

#[cfg(feature = "cli")]
fn map_all<T: Send, U: Send>(items: Vec<T>, work: impl Fn(T) -> U + Send + Sync) -> Vec<U> {
    use rayon::prelude::*;
    items.into_par_iter().with_max_len(1).map(work).collect()
}

#[cfg(not(feature = "cli"))]
fn map_all<T, U>(items: Vec<T>, work: impl Fn(T) -> U) -> Vec<U> {
    items.into_iter().map(work).collect()
}

impl Comparison {
    /// Runs every algorithm to its end and scores the results.
    ///
    /// With the `cli` feature the work is spread over rayon's current thread pool, which changes
    /// nothing but the time it takes.
    pub fn run(&self) -> Report {
        let results = map_all((0..self.contenders.len()).collect(), |run| self.run_one(run));
        Report::new(self, &results)
    }

    pub(crate) fn run_one(&self, run: usize) -> RunResult {
        let mut run = Run::new(self, run, clock);
        while run.advance(u64::MAX) != Status::Finished {
            let jobs = run.lend(u64::MAX, 1);
            if !jobs.is_empty() {
                let problem = &self.problem.model;
                run.deliver(map_all(jobs, |job| solve(problem, job, clock)));
            }
        }
        run.result()
    }
}
