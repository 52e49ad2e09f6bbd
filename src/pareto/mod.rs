//! Dominance and non-dominated sorting. Values may be infinite, but never NaN.

mod bitsets;
mod order;
mod sorter;
mod staircase;
#[cfg(test)]
pub mod test_sets;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

pub use order::Order;
pub use sorter::Sorter;
pub use staircase::Staircase;

use crate::points::Points;
use crate::population::Population;

/// Whether `a` is nowhere worse than `b`, and somewhere better.
#[inline]
pub fn dominates(a: &[f64], b: &[f64]) -> bool {
    dominance(a, b) == Ordering::Less
}

/// `Less` if `a` dominates `b`, `Greater` if `b` dominates `a`, and otherwise `Equal`.
#[inline]
pub fn dominance(a: &[f64], b: &[f64]) -> Ordering {
    let (mut better, mut worse) = (false, false);
    for (a, b) in a.iter().zip(b) {
        better |= a < b;
        worse |= a > b;
    }
    worse.cmp(&better)
}

/// [`dominance`] between two members, feasibility first (Deb, 2000): the smaller violation wins,
/// and objectives count only if both are feasible.
#[inline]
pub fn compare(population: &Population, a: usize, b: usize) -> Ordering {
    if population.is_feasible(a) && population.is_feasible(b) {
        dominance(&population.f[a], &population.f[b])
    } else {
        population.violation[a].total_cmp(&population.violation[b])
    }
}

/// The ascending indices of the points that no other dominates. Duplicates are all kept.
pub fn non_dominated(points: &Points) -> Vec<usize> {
    Sorter::default().rank_points(points, 1).fronts().flatten().copied().collect()
}
