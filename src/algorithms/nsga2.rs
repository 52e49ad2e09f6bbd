//! NSGA-II: survival by non-domination rank, and within the last rank by crowding distance.

use super::parts::{Evolution, Moves, Survival};
use super::sizes::POPULATION;
use super::{AlgorithmEntry, Plan, Workings};
use crate::operators::{mating, mutation, sbx};
use crate::pareto::{Order, Sorter};
use crate::points::Points;
use crate::population::Population;
use crate::rng::Rng;

pub static NSGA2: AlgorithmEntry = AlgorithmEntry {
    id: "nsga2",
    name: "NSGA-II",
    summary: "The classic: copes with any shape of front in two objectives, less evenly in more.",
    source: "Deb, Pratap, Agarwal and Meyarivan (2002)",
    params: &[POPULATION, sbx::RATE, sbx::ETA, mutation::RATE, mutation::ETA],
    plan: |params, context| {
        let cost = 110 * context.objectives + 3 * context.variables;
        Ok(Plan::generational(params.count(&POPULATION), cost as f64))
    },
    start: |params, task| {
        let size = params.count(&POPULATION);
        Evolution::start(Nsga2 { size, ..Nsga2::default() }, size, size, params, task)
    },
};

#[derive(Default)]
struct Nsga2 {
    size: usize,
    /// Each member's rank and its negated crowding distance: the smaller pair is the better.
    standings: Vec<(u32, f64)>,
    sorter: Sorter,
    crowding: Crowding,
    order: Order,
}

impl Survival for Nsga2 {
    fn select(&mut self, _: &mut Rng, pool: &Population, _: f64, keep: &mut [bool]) {
        self.standings.resize(pool.len(), (0, 0.0));
        let mut room = self.size;
        for (rank, front) in self.sorter.rank(pool, self.size).fronts().enumerate() {
            let distances = self.crowding.measure(&pool.f, front);
            for (&member, distance) in front.iter().zip(distances) {
                self.standings[member] = (rank as u32, -distance);
                keep[member] = true;
            }
            if front.len() > room {
                self.order.sort(front.len(), |at| -distances[at]);
                self.order.iter().skip(room).for_each(|at| keep[front[at]] = false);
            }
            room = room.saturating_sub(front.len());
        }
    }

    fn follow(&mut self, moves: &Moves) {
        moves.apply(&mut self.standings);
    }

    fn mates(&mut self, rng: &mut Rng, _: &Population) -> [usize; 2] {
        mating::tournaments(rng, self.standings.len(), |member| self.standings[member])
    }

    fn workings(&self, _: &Population) -> Workings {
        let ranks: Vec<u32> = self.standings.iter().map(|standing| standing.0).collect();
        let workings = if ranks.iter().any(|&rank| rank > 0) {
            Workings::new(
                "sorting by rank",
                "Parents and children are sorted into fronts by dominance, and the best fronts \
                 survive.",
            )
        } else {
            Workings::new(
                "spreading out",
                "No member dominates another, so those with the most room around them survive.",
            )
        };
        Workings { ranks, ..workings }
    }
}

#[derive(Default)]
struct Crowding {
    distances: Vec<f64>,
    order: Order,
    /// Places in the front with their values of one objective, in ascending order.
    sorted: Vec<(usize, f64)>,
}

impl Crowding {
    /// For each member of `front`, the gaps between its two neighbours in each objective, summed
    /// as shares of the front's range. The ends get infinity.
    fn measure(&mut self, f: &Points, front: &[usize]) -> &[f64] {
        self.distances.clear();
        self.distances.resize(front.len(), 0.0);
        for objective in 0..f.dim() {
            let value = |at: usize| f[front[at]][objective];
            self.order.sort(front.len(), value);
            self.sorted.clear();
            self.sorted.extend(self.order.iter().map(|at| (at, value(at))));
            let ((first, low), (last, high)) = (self.sorted[0], self.sorted[front.len() - 1]);
            // A constant objective has no ends, and that includes failed evaluations.
            if low < high {
                for trio in self.sorted.windows(3) {
                    self.distances[trio[1].0] += (trio[2].1 - trio[0].1) / (high - low);
                }
                (self.distances[first], self.distances[last]) = (f64::INFINITY, f64::INFINITY);
            }
        }
        if let [alone] = &mut self.distances[..] {
            *alone = f64::INFINITY;
        }
        &self.distances
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn crowding_distances_match_a_hand_calculation() {
        let f = Points::from_rows(3, [[1., 40., 7.], [0., 80., 7.], [4., 0., 7.], [3., 20., 7.]]);
        let expected = [0.75 + 0.75, f64::INFINITY, f64::INFINITY, 0.75 + 0.5];
        assert_eq!(Crowding::default().measure(&f, &[0, 1, 2, 3]), expected);
    }
}
