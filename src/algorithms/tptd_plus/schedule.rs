//! How many moves the ascent makes, in how many climbs, and how readily it accepts a loss.

use super::Settings;
use crate::algorithms::Task;
use crate::math;

const MOST_TRIALS: u64 = 36;
/// Caps the trials of large sets, whose even places are slow to find. It counts coordinates
/// compared in one round of evening out, over all trials.
const PLACING_WORK: u64 = 100_000_000;
/// The mean loss that a move may make as a long climb starts, as a share of a small contribution.
const HEAT: f64 = 0.02;
/// The last share of a climb accepts no loss, so that it is judged at its best.
const COLD: f64 = 0.25;

/// All lengths are in evaluations.
pub struct Schedule {
    size: u64,
    /// Short climbs that compare placements, before the long one.
    pub trials: u64,
    pub trial: u64,
    pub climb: u64,
    /// The moves after the last polish, which accept no loss.
    pub settling: u64,
}

impl Schedule {
    pub fn new(settings: &Settings, task: &Task) -> Self {
        let (size, m) = (settings.size as u64, task.objectives as u64);
        // A move gains ever less, and takes far more time than an evaluation, the more so with
        // many objectives. So moves grow more slowly than the budget.
        let each = 0.4 * math::pow(task.budget as f64 / size as f64, 0.75) / (m.max(3) - 2) as f64;
        let moves = ((size as f64 * each) as u64).min(task.budget / 8);
        let moves = if settings.leash > 0.0 { moves } else { 0 };
        // Until one climb has the moves to settle, a second placement is a waste of them.
        let spare = (moves / size).saturating_sub(150) as f64;
        let affordable = PLACING_WORK / (size * settings.atlas as u64 * m);
        let trials = ((0.6 * spare.sqrt()) as u64).min(affordable).min(MOST_TRIALS);
        let trial = (moves / 24).max(48 * size);
        // The trials do a part of the later climbs' work.
        let spared = (trials * trial / 4).min(3 * moves / 8);
        Self { size, trials, trial, climb: 3 * moves / 2 - spared, settling: moves / 2 - spared }
    }

    /// With `left` of a climb's `length` to go. A short climb has no time to make up for losses.
    pub fn heat(&self, left: u64, length: u64) -> f64 {
        let start = HEAT * math::min(1.0, length as f64 / self.size as f64 / 200.0);
        start * math::max(0.0, (left as f64 / length as f64 - COLD) / (1.0 - COLD))
    }
}
