//! SPEA2: a solution is charged with the strengths of all that dominate it, and a surplus of
//! non-dominated ones is thinned where it is densest.
//!
//! The population here is the paper's archive, and as many children are bred. Distances are
//! measured relative to the range of the non-dominated solutions, so that units do not matter.

use super::parts::{Evolution, KdTree, Moves, Scale, Survival, keep_least_violating, thin};
use super::sizes::POPULATION;
use super::{AlgorithmEntry, Plan, Workings};
use crate::operators::{mating, mutation, sbx};
use crate::pareto::{self, Order, Sorter};
use crate::points::Points;
use crate::population::Population;
use crate::rng::Rng;

pub static SPEA2: AlgorithmEntry = AlgorithmEntry {
    id: "spea2",
    name: "SPEA2",
    summary: "Spreads more evenly than NSGA-II on any shape of front, and takes longer to.",
    source: "Zitzler, Laumanns and Thiele (2001)",
    params: &[POPULATION, sbx::RATE, sbx::ETA, mutation::RATE, mutation::ETA],
    plan: |params, context| {
        let size = params.count(&POPULATION);
        let cost = 3 * context.variables + (1_000 + size) * context.objectives;
        Ok(Plan::generational(size, cost as f64))
    },
    start: |params, task| {
        let size = params.count(&POPULATION);
        Evolution::start(Spea2 { size, ..Spea2::default() }, size, size, params, task)
    },
};

#[derive(Default)]
struct Spea2 {
    size: usize,
    /// Raw fitness plus density. It is below 1 for a non-dominated member.
    fitness: Vec<f64>,
    is_thinning: bool,
    sorter: Sorter,
    order: Order,
}

impl Survival for Spea2 {
    fn select(&mut self, _: &mut Rng, pool: &Population, _: f64, keep: &mut [bool]) {
        self.fitness.clear();
        self.fitness.resize(pool.len(), f64::INFINITY);
        keep_least_violating(pool, self.size, keep);
        let m = pool.f.dim();
        let members: Vec<usize> = (0..pool.len()).filter(|&at| pool.is_feasible(at)).collect();
        let f = Points::from_rows(m, members.iter().map(|&member| &pool.f[member]));
        let Some(front) = self.sorter.rank_points(&f, 1).fronts().next() else { return };
        let u = Scale::spanning(m, front.iter().map(|&at| &f[at])).apply_all(f.rows());

        let (tree, k, mut found) = (KdTree::new(&u), pool.len().isqrt(), Vec::new());
        let mut density = |at: usize| {
            tree.several_nearest(&u[at], k, |other| other != at, &mut found);
            1.0 / (found.last().map_or(0.0, |kth| kth.1.sqrt()) + 2.0)
        };
        self.is_thinning = front.len() >= self.size;
        if self.is_thinning {
            let remain = thin(&Points::from_rows(m, front.iter().map(|&at| &u[at])), self.size);
            for (&at, _) in front.iter().zip(remain).filter(|(_, remains)| *remains) {
                (keep[members[at]], self.fitness[members[at]]) = (true, density(at));
            }
        } else {
            for (at, raw) in raw_fitness(&f).into_iter().enumerate() {
                self.fitness[members[at]] = raw as f64 + density(at);
            }
            self.order.sort(members.len(), |at| self.fitness[members[at]]);
            self.order.iter().take(self.size).for_each(|at| keep[members[at]] = true);
        }
    }

    fn follow(&mut self, moves: &Moves) {
        moves.apply(&mut self.fitness);
    }

    fn mates(&mut self, rng: &mut Rng, population: &Population) -> [usize; 2] {
        let standing = |member: usize| (population.violation[member], self.fitness[member]);
        mating::tournaments(rng, population.len(), standing)
    }

    fn workings(&self, _: &Population) -> Workings {
        if self.is_thinning {
            Workings::new(
                "thinning the front",
                "There are more non-dominated solutions than places, so the one nearest to \
                 another is removed, again and again.",
            )
        } else {
            Workings::new(
                "ranking by strength",
                "The non-dominated solutions survive, and then those whose dominators dominate \
                 the fewest.",
            )
        }
    }
}

/// For each point, the summed strengths of those that dominate it. A point's strength is the
/// number that it dominates.
fn raw_fitness(f: &Points) -> Vec<u64> {
    let (mut raw, mut beaten) = (vec![0; f.len()], vec![0; f.len()]);
    for point in f.rows() {
        let verdicts = beaten.iter_mut().zip(f.rows());
        verdicts.for_each(|(lost, other)| *lost = u64::from(pareto::dominates(point, other)));
        let strength: u64 = beaten.iter().sum();
        raw.iter_mut().zip(&beaten).for_each(|(raw, lost)| *raw += lost * strength);
    }
    raw
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn raw_fitness_matches_a_hand_calculation() {
        // The strengths are 2, 1, 1 and 0.
        let f = Points::from_rows(2, [[1.0, 1.0], [0.0, 3.0], [2.0, 2.0], [3.0, 3.0]]);
        assert_eq!(raw_fitness(&f), [0, 0, 2, 4]);
    }
}
