//! MOMBI-II: every weight vector ranks the pool by its achievement function, and a solution's
//! rank is its best place with any of them. That costs O(N) for each evaluation.
//!
//! The upper end of the scale follows the population only cautiously, by its recent history.

use std::collections::VecDeque;

use super::parts::{
    Evolution, Moves, Row, Scale, Survival, draw_directions, feasible_rows, keep_least_violating,
    raise,
};
use super::sizes::{DIVISIONS, INNER, LATTICE_POPULATION, Lattice};
use super::{AlgorithmEntry, Plan, Workings};
use crate::math;
use crate::operators::{mating, mutation, sbx};
use crate::params::{Fallback, Param, Range};
use crate::pareto::Order;
use crate::points::Points;
use crate::population::Population;
use crate::rng::Rng;

const ALPHA: Param = Param {
    key: "alpha",
    label: "Variance threshold α",
    help: "While the population's worst values vary more than this, all objectives share one \
           upper bound.",
    range: Range::Real { min: 0.0, max: 1e12 },
    default: Fallback::Number(0.5),
};

const EPSILON: Param = Param {
    key: "epsilon",
    label: "Least range ε",
    help: "An objective with a smaller range takes the largest upper bound of any.",
    range: Range::Real { min: 0.0, max: 1.0 },
    default: Fallback::Number(0.001),
};

pub static MOMBI2: AlgorithmEntry = AlgorithmEntry {
    id: "mombi2",
    name: "MOMBI-II",
    summary: "Ranks by the R2 indicator instead of dominance, which still works in many objectives.",
    source: "Hernández Gómez and Coello Coello (2015)",
    params: &[
        DIVISIONS,
        LATTICE_POPULATION,
        ALPHA,
        EPSILON,
        sbx::RATE,
        sbx::ETA,
        mutation::RATE,
        mutation::ETA,
        INNER,
    ],
    plan: |params, context| {
        let size = Lattice::from_params(params, context.objectives, 2)?.size() as usize;
        let cost = 400 + 3 * context.variables + size * (6 + context.objectives);
        Ok(Plan::generational(size, cost as f64))
    },
    start: |params, task| {
        let lattice = Lattice::from_params(params, task.objectives, 2);
        let mut weights = lattice.expect("the plan was accepted").weights();
        weights.flat_mut().iter_mut().filter(|w| **w == 0.0).for_each(|w| *w = ZERO_WEIGHT);
        let size = weights.len();
        let survival = Mombi2 {
            weights,
            limits: Limits::new(task.objectives, params.real(&ALPHA), params.real(&EPSILON)),
            standings: Vec::new(),
            depth: 1,
            order: Order::default(),
        };
        Evolution::start(survival, size, size, params, task)
    },
};

/// What a zero weight counts as. Smaller values admit weakly dominated solutions on the edges.
const ZERO_WEIGHT: f64 = 0.01;
/// Generations that the history holds, and that an objective is left alone after a change.
const MEMORY: usize = 5;
const UNPLACED: usize = usize::MAX;

struct Mombi2 {
    weights: Points,
    limits: Limits,
    /// Each feasible member's rank, and its place in the order of norms.
    standings: Vec<(usize, usize)>,
    /// How many places the weight vectors had to award last time.
    depth: usize,
    order: Order,
}

impl Survival for Mombi2 {
    fn select(&mut self, _: &mut Rng, pool: &Population, _: f64, keep: &mut [bool]) {
        let size = self.weights.len();
        self.standings.clear();
        self.standings.resize(pool.len(), (UNPLACED, UNPLACED));
        keep_least_violating(pool, size, keep);
        let feasible: Vec<usize> = (0..pool.len()).filter(|&m| pool.is_feasible(m)).collect();
        if feasible.is_empty() {
            return;
        }
        self.limits.observe(feasible_rows(pool));
        let u = self.limits.scale.apply_all(feasible_rows(pool));
        self.order.sort(u.len(), |at| math::dot(&u[at], &u[at]));
        let members: Vec<usize> = self.order.iter().map(|at| feasible[at]).collect();
        let by_norm = || self.order.iter().map(|at| &u[at]);
        let columns = (0..u.dim()).flat_map(|i| by_norm().map(move |u| u[i]));
        let columns = Points::from_flat(u.len(), columns.collect());

        // Only as many places are awarded as it takes to rank all who survive.
        let enough = size.min(u.len());
        if enough == u.len() {
            self.depth = enough;
        }
        let ranks = loop {
            let ranks = best_places(&self.weights, &columns, self.depth);
            if ranks.iter().filter(|&&rank| rank != UNPLACED).count() >= enough {
                break ranks;
            }
            self.depth *= 2;
        };
        self.order.sort(ranks.len(), |at| ranks[at] as f64);
        for at in self.order.iter().take(size) {
            (keep[members[at]], self.standings[members[at]]) = (true, (ranks[at], at));
        }
        self.depth = self.order.iter().nth(enough - 1).map_or(1, |at| ranks[at] * 5 / 4 + 2);
        self.limits.adjust(self.order.iter().take(size).map(|at| &pool.f[members[at]]));
    }

    fn follow(&mut self, moves: &Moves) {
        moves.apply(&mut self.standings);
    }

    fn mates(&mut self, rng: &mut Rng, population: &Population) -> [usize; 2] {
        let standing = |member: usize| (population.violation[member], self.standings[member]);
        mating::tournaments(rng, population.len(), standing)
    }

    fn workings(&self, population: &Population) -> Workings {
        let mut workings = Workings::new(
            "ranking by utility",
            "Every direction ranks all the solutions, and those that some direction places \
             highest survive.",
        );
        draw_directions(&mut workings, self.weights.rows(), &self.limits.scale, population);
        workings
    }
}

/// Each solution's best place from 0 by `max_i u_i / w_i` over all weights, if it is below `depth`.
/// `columns[i]` holds objective i of every solution, and ties go to the earlier one.
fn best_places(weights: &Points, columns: &Points, depth: usize) -> Vec<usize> {
    let mut ranks = vec![UNPLACED; columns.dim()];
    let mut values = vec![0.0; columns.dim()];
    let mut leaders = Vec::new();
    let mut previous: Vec<usize> = Vec::new();
    for weight in weights.rows() {
        values.fill(0.0);
        for (column, reciprocal) in columns.rows().zip(weight.iter().map(|w| 1.0 / w)) {
            values.iter_mut().zip(column).for_each(|(v, u)| *v = math::max(*v, u * reciprocal));
        }
        // Any `depth` solutions bound the last place, and the previous weight's bound it closely.
        let bar = previous.iter().map(|&at| values[at]).reduce(math::max).unwrap_or(f64::INFINITY);
        leaders.clear();
        // Values are not negative, so their bits sort as they do.
        let contenders = values.iter().enumerate().filter(|(_, value)| **value <= bar);
        leaders
            .extend(contenders.map(|(at, value)| u128::from(value.to_bits()) << 64 | at as u128));
        if leaders.len() > 2 * depth {
            leaders.select_nth_unstable(depth);
            leaders.truncate(depth);
        }
        leaders.sort_unstable();
        previous.clear();
        previous.extend(leaders.iter().take(depth).map(|&key| key as u32 as usize));
        previous.iter().enumerate().for_each(|(place, &at)| ranks[at] = ranks[at].min(place));
    }
    ranks
}

/// The paper's z^min and z^max.
struct Limits {
    scale: Scale,
    upper: Row,
    alpha: f64,
    epsilon: f64,
    /// The population's worst values in the last generations.
    history: VecDeque<Row>,
    /// For how many more adjustments each objective counts as recently changed.
    marks: Vec<usize>,
}

impl Limits {
    fn new(objectives: usize, alpha: f64, epsilon: f64) -> Self {
        let (scale, marks) = (Scale::new(objectives), vec![MEMORY; objectives]);
        Self {
            scale,
            upper: [f64::NEG_INFINITY; _],
            alpha,
            epsilon,
            history: VecDeque::new(),
            marks,
        }
    }

    fn observe<'a>(&mut self, pool: impl Iterator<Item = &'a [f64]>) {
        for f in pool {
            self.scale.lower(f);
            if self.history.is_empty() {
                raise(&mut self.upper, f);
            }
        }
        self.scale.reach(&self.upper);
    }

    fn adjust<'a>(&mut self, survivors: impl Iterator<Item = &'a [f64]>) {
        let (m, mut nadir) = (self.marks.len(), [f64::NEG_INFINITY; _]);
        survivors.for_each(|f| raise(&mut nadir, f));
        self.history.truncate(MEMORY - 1);
        self.history.push_front(nadir);
        let past = |i: usize| self.history.iter().map(move |nadir| nadir[i]);
        let variance = |i: usize| {
            let count = self.history.len() as f64;
            let mean = past(i).sum::<f64>() / count;
            past(i).map(|value| math::square(value - mean)).sum::<f64>() / count
        };
        let largest = |row: &Row| row[..m].iter().copied().fold(f64::MIN, math::max);
        if (0..m).any(|i| variance(i) > self.alpha) {
            return self.upper.fill(largest(&nadir));
        }
        let top = largest(&self.upper);
        for (i, (upper, mark)) in self.upper.iter_mut().zip(&mut self.marks).enumerate() {
            if (*upper - self.scale.ideal[i]).abs() < self.epsilon {
                (*upper, *mark) = (top, MEMORY);
            } else if nadir[i] > *upper {
                (*upper, *mark) = (2.0 * nadir[i] - *upper, MEMORY);
            } else if *mark == 0 && past(i).all(|value| value == nadir[i]) {
                (*upper, *mark) = (0.5 * (*upper + nadir[i]), MEMORY);
            } else {
                *mark = mark.saturating_sub(1);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_agree_with_sorting_for_every_weight() {
        let mut rng = Rng::new(1);
        let columns = Points::from_flat(40, (0..120).map(|_| rng.below(8) as f64).collect());
        let weights =
            Points::from_flat(3, (0..30).map(|_| 1.0 / (1 << rng.below(4)) as f64).collect());
        let mut expected = [UNPLACED; 40];
        for weight in weights.rows() {
            let value = |at: usize| (0..3).map(|i| (columns[i][at] / weight[i]) as u64).max();
            let mut order: Vec<usize> = (0..40).collect();
            order.sort_by_key(|&at| value(at));
            order
                .iter()
                .enumerate()
                .for_each(|(place, &at)| expected[at] = expected[at].min(place));
        }
        for depth in [1, 3, 40, 64] {
            let shallow = expected.map(|rank| if rank < depth { rank } else { UNPLACED });
            assert_eq!(best_places(&weights, &columns, depth), shallow);
        }
    }
}
