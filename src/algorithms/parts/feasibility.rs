//! Feasibility first, for survival rules that know only objectives.

use crate::pareto::{self, Order};
use crate::points::Points;
use crate::population::Population;

/// The objective vectors of the feasible members.
pub fn feasible_rows(population: &Population) -> impl Iterator<Item = &[f64]> + Clone {
    let members = population.f.rows().zip(&population.violation);
    members.filter(|(_, violation)| **violation == 0.0).map(|(f, _)| f)
}

/// Those of them that no other dominates.
pub fn feasible_front(population: &Population) -> Points {
    let f = Points::from_rows(population.f.dim(), feasible_rows(population));
    Points::from_rows(f.dim(), pareto::non_dominated(&f).iter().map(|&member| &f[member]))
}

/// If fewer than `size` members are feasible, keeps the least violating to make up the number.
pub fn keep_least_violating(pool: &Population, size: usize, keep: &mut [bool]) {
    let feasible = feasible_rows(pool).count();
    if feasible < size {
        let mut order = Order::default();
        order.sort(pool.len(), |member| pool.violation[member]);
        order.iter().take(size).skip(feasible).for_each(|member| keep[member] = true);
    }
}
