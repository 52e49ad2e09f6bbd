//! MOEA/D-PaS: MOEA/D-DE with weighted Lp subproblems, each of which picks its own exponent.
//!
//! Choosing the exponents compares every member with every weight vector, which costs O(N) for
//! each evaluation.

use super::gauge::{Gauge, Nadir};
use super::subproblems::Subproblems;
use super::{Adaptation, Breeding, DELTA, Moead, REPLACEMENTS, Step, comparisons, lattice};
use crate::algorithms::parts::{NEIGHBOURS, feasible_rows};
use crate::algorithms::sizes::{DIVISIONS, INNER, LATTICE_POPULATION};
use crate::algorithms::{AlgorithmEntry, Plan, Workings};
use crate::operators::{differential, mutation};
use crate::points::Points;
use crate::{math, scalarize};

pub static MOEAD_PAS: AlgorithmEntry = AlgorithmEntry {
    id: "moead-pas",
    name: "MOEA/D-PaS",
    summary: "Fits the curvature of each subproblem's contours to the front, to converge faster.",
    source: "Wang, Zhang and Zhang (2016)",
    params: &[
        DIVISIONS,
        LATTICE_POPULATION,
        NEIGHBOURS,
        DELTA,
        REPLACEMENTS,
        differential::FACTOR,
        differential::RATE,
        mutation::RATE,
        mutation::ETA,
        INNER,
    ],
    plan: |params, context| {
        let size = lattice(params, context.objectives)?.size() as usize;
        let per_objective = 9.0 * comparisons(params, size) + 0.7 * size as f64;
        let cost = 200.0 + 2.0 * context.variables as f64;
        Ok(Plan::generational(size, cost + per_objective * context.objectives as f64))
    },
    start: |params, task| {
        let weights = lattice(params, task.objectives).expect("the plan was accepted").weights();
        let gauge = Gauge::new(task.objectives, Nadir::Front, true);
        let subproblems = Subproblems::new(&scalarize::LP, 1.0, weights, gauge, task);
        Moead::start(subproblems, Breeding::differential(params), ParetoAdaptive, params, task)
    },
};

/// The exponents are 1 to this, and infinity.
const FINITE_EXPONENTS: usize = 10;

struct ParetoAdaptive;

impl Adaptation for ParetoAdaptive {
    fn adapt(&mut self, Step { rng, subproblems, ends_generation, progress, .. }: Step) {
        if !ends_generation {
            return;
        }
        subproblems.survey();
        let members = subproblems.scale().apply_all(feasible_rows(subproblems.population()));
        if members.is_empty() {
            return;
        }
        for subproblem in 0..subproblems.vectors().len() {
            if rng.chance(1.0 - progress) {
                let weights = &subproblems.vectors()[subproblem];
                let reciprocals = &subproblems.coefficients()[subproblem];
                let exponent = best_exponent(&members, weights, reciprocals, subproblem);
                subproblems.set_parameter(subproblem, exponent);
            }
        }
    }

    fn workings(&self, subproblems: &Subproblems) -> Workings {
        let flat = subproblems.parameters().iter().filter(|&&exponent| exponent == 1.0).count();
        let caption = format!(
            "Each direction takes the exponent p whose best solution lies nearest to it; {flat} \
             of {} now use p = 1, the weighted sum.",
            subproblems.parameters().len()
        );
        let mut workings = Workings::new("adapting exponents", caption);
        subproblems.draw_directions(&mut workings);
        workings
    }
}

/// The smallest exponent whose best member lies nearest to the line along `weights`. The search
/// starts at member `likely`, since a good first member lets most others be passed over.
fn best_exponent(members: &Points, weights: &[f64], reciprocals: &[f64], likely: usize) -> f64 {
    // Sums of powers order the members as their roots would.
    let mut best = [(f64::INFINITY, 0); FINITE_EXPONENTS + 1];
    let start = likely.min(members.len() - 1);
    for member in (start..members.len()).chain(0..start) {
        let terms = members[member].iter().zip(reciprocals).map(|(u, c)| u * c);
        let top = terms.clone().fold(0.0, math::max);
        // Every norm lies between the largest term and the sum.
        if top >= best[0].0 {
            continue;
        }
        let mut values = [0.0; FINITE_EXPONENTS + 1];
        values[FINITE_EXPONENTS] = top;
        for term in terms {
            let mut power = 1.0;
            for value in &mut values[..FINITE_EXPONENTS] {
                power *= term;
                *value += power;
            }
        }
        for (best, value) in best.iter_mut().zip(values) {
            if value < best.0 {
                *best = (value, member);
            }
        }
    }
    let length = math::norm(weights);
    let off_line = |u: &[f64]| math::dot(u, u) - math::square(math::dot(u, weights) / length);
    match math::argmin(best.iter().map(|&(_, member)| off_line(&members[member]))) {
        Some(at) if at < FINITE_EXPONENTS => (at + 1) as f64,
        _ => f64::INFINITY,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_exponent_is_the_least_that_reaches_the_middle_of_the_front() {
        // The middle (a, a) beats the ends once 2 a^p < 1.
        for (middle, exponent) in [(0.4, 1.0), (0.7, 2.0), (0.8, 4.0), (0.99, f64::INFINITY)] {
            let members = Points::from_rows(2, [[0.0, 1.0], [middle, middle], [1.0, 0.0]]);
            assert_eq!(best_exponent(&members, &[0.5, 0.5], &[2.0, 2.0], 2), exponent);
        }
    }
}
