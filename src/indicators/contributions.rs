//! Hypervolume contributions: what a set would lose without each of its points.
//!
//! Duplicates, dominated points and points outside the reference point contribute nothing, and a
//! dominated point lowers the contribution of its only dominator.

use super::exclusive_sweep::ExclusiveSweep;
use super::hypervolume::Work;
use super::neighbourhood::Neighbourhood;
use super::sampling::SEED;
use crate::math;
use crate::points::Points;
use crate::rng::{Rng, derive_seed};
use crate::sorting;

/// The work for all contributions: exact values first, then estimates of those that are missing.
const ALL_EXACT: Work = 1_400_000_000;
const ALL_SAMPLING: Work = 300_000_000;
/// The same for finding the least one.
const LEAST_EXACT: Work = 2_000_000;
const LEAST_SAMPLING: Work = 1_500_000;

/// The contribution of each point of a set.
#[derive(Clone, Debug, PartialEq)]
pub struct Contributions {
    pub values: Vec<f64>,
    /// Whether any value is a seeded estimate. Up to three objectives none is.
    pub estimated: bool,
}

pub fn contributions(points: &Points, reference: &[f64]) -> Contributions {
    contributions_within(points, reference, ALL_EXACT)
}

fn contributions_within(points: &Points, reference: &[f64], mut work: Work) -> Contributions {
    let len = points.len();
    let mut result = Contributions { values: vec![0.0; len], estimated: false };
    if points.dim() <= 3 {
        ExclusiveSweep::default().measure(points, reference, &mut result.values);
        return result;
    }
    let (mut region, mut rng) = (Neighbourhood::default(), Rng::new(SEED));
    region.load(points);
    for (point, value) in result.values.iter_mut().enumerate() {
        if region.focus(points, point, reference) {
            // Costs vary, so a point may take several times its even share.
            let granted = work.min(8 * work / (len - point) as Work);
            let mut unused = granted;
            *value = region.exact(f64::INFINITY, &mut unused).unwrap_or_else(|| {
                result.estimated = true;
                region.estimate(ALL_SAMPLING / len as Work, &mut rng)
            });
            work -= granted - unused;
        }
    }
    result
}

/// Finds the point that contributes least, reusing its buffers from call to call.
///
/// From four objectives up it measures each point only until it passes the least contribution so
/// far. If that takes too much work, the remaining points race on estimates, the larger half leaving
/// after each round (Karnin, Koren and Somekh, 2013). The answer is then a small contributor, but
/// not always the least.
#[derive(Clone, Debug, Default)]
pub struct LeastContributor {
    sweep: ExclusiveSweep,
    values: Vec<f64>,
    region: Neighbourhood,
    candidates: Vec<Candidate>,
}

#[derive(Clone, Copy, Debug)]
struct Candidate {
    point: usize,
    /// Its contribution, or an estimate of it.
    value: f64,
}

impl LeastContributor {
    /// The index of that point, the first of equals; `None` for an empty set.
    pub fn find(&mut self, points: &Points, reference: &[f64]) -> Option<usize> {
        if points.dim() <= 3 {
            self.sweep.measure(points, reference, &mut self.values);
            return math::argmin(self.values.iter().copied());
        }
        self.region.load(points);
        let mut least = Candidate { point: points.len().checked_sub(1)?, value: f64::INFINITY };
        let mut work = LEAST_EXACT;
        // Callers append the newest point, which is the likeliest to be the least.
        for point in (0..points.len()).rev() {
            let value = if self.region.focus(points, point, reference) {
                self.region.exact(least.value, &mut work)
            } else {
                Some(0.0)
            };
            let Some(value) = value else {
                let winner = self.race(points, reference, point + 1);
                return Some(if winner.value <= least.value { winner.point } else { least.point });
            };
            if value <= least.value {
                least = Candidate { point, value };
            }
        }
        Some(least.point)
    }

    /// Of the first `count` points, the one with the least estimate. Within a round all get the same
    /// rays, so that luck affects them alike.
    fn race(&mut self, points: &Points, reference: &[f64], count: usize) -> Candidate {
        self.candidates.clear();
        self.candidates.extend((0..count).map(|point| Candidate { point, value: 0.0 }));
        let rounds = Work::from(count.ilog2().max(1));
        for round in 0..rounds {
            let work = LEAST_SAMPLING / rounds / self.candidates.len() as Work;
            let rng = Rng::new(derive_seed(SEED, [round]));
            // Each round has twice the rays of the one before, and about as many as all before.
            let weight = (1 << round) as f64 / ((2 << round) - 1) as f64;
            for Candidate { point, value } in &mut self.candidates {
                if !self.region.focus(points, *point, reference) {
                    return Candidate { point: *point, value: 0.0 };
                }
                *value += weight * (self.region.estimate(work, &mut rng.clone()) - *value);
            }
            sorting::sort_by(&mut self.candidates, |a, b| {
                a.value.total_cmp(&b.value).then(a.point.cmp(&b.point))
            });
            self.candidates.truncate(self.candidates.len().div_ceil(2));
        }
        self.candidates[0]
    }
}

#[cfg(test)]
mod tests;
