//! Snapshots of a run, and when they are taken.

use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use crate::algorithms::Workings;
use crate::comparison::Comparison;
use crate::population::Population;

/// What a run, or a part of one, has used.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Tally {
    pub evaluations: u64,
    pub failed: u64,
    /// Computing time, summed over all workers. Never affects a result.
    pub seconds: f64,
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.evaluations += other.evaluations;
        self.failed += other.failed;
        self.seconds += other.seconds;
    }
}

pub struct Frame {
    /// The evaluation count from which playback shows this frame: the mark that it was taken
    /// for, or the count of the event. The tally can be up to one step further.
    pub at: u64,
    pub tally: Tally,
    pub stage: u32,
    /// Without those whose evaluation failed.
    pub solutions: Population,
    pub workings: Workings,
}

/// The same for all runs of a comparison, so that playback can show them at equal counts.
pub struct Schedule {
    /// Increasing evaluation counts that end with the budget. They grow quadratically, because
    /// populations change fastest at first.
    pub marks: Vec<u64>,
    /// Whether every frame can keep its variables, or only the last.
    pub keeps_variables: bool,
}

impl Schedule {
    const MOST_MARKS: u64 = 160;
    /// For each run, objectives and variables each get this much, however long the run is.
    const HISTORY_BYTES: u64 = 32 << 20;

    pub fn new(comparison: &Comparison) -> Self {
        let size = comparison.contenders.iter().map(|c| c.plan.size as u64).max().unwrap_or(1);
        let instance = &comparison.problem.instance;
        // Workings take a few more points for each solution, where they are drawn at all.
        let copies = if instance.objectives <= Workings::MOST_OBJECTIVES { 5 } else { 1 };
        let frame_bytes = 8 * size * (copies * instance.objectives as u64 + 1);
        let count = (Self::HISTORY_BYTES / frame_bytes).min(Self::MOST_MARKS);
        let mark = |k: u64| (comparison.budget * k * k).div_ceil(count * count);
        let mut marks: Vec<u64> = (1..=count).map(mark).collect();
        marks.dedup();
        let keeps_variables = 8 * size * instance.variables as u64 * count <= Self::HISTORY_BYTES;
        Self { marks, keeps_variables }
    }
}
