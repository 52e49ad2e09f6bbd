//! NSGA-III: survival by non-domination rank, and within the last rank by how few survivors share
//! a solution's reference direction.
//!
//! The population is as large as the lattice, where the paper rounds it up to a multiple of four.

mod normalisation;

use self::normalisation::Normalisation;
use super::parts::{Directions, Evolution, Moves, Survival};
use super::sizes::{DIVISIONS, INNER, LATTICE_POPULATION, Lattice};
use super::{AlgorithmEntry, Plan, Workings};
use crate::operators::{mutation, sbx};
use crate::pareto::Sorter;
use crate::population::Population;
use crate::rng::Rng;

pub static NSGA3: AlgorithmEntry = AlgorithmEntry {
    id: "nsga3",
    name: "NSGA-III",
    summary: "Very even on triangular fronts with many objectives; wastes directions on others.",
    source: "Deb and Jain (2014), normalised as by Blank, Deb and Roy (2019)",
    params: &[
        DIVISIONS,
        LATTICE_POPULATION,
        sbx::RATE,
        sbx::ETA,
        mutation::RATE,
        mutation::ETA,
        INNER,
    ],
    plan: |params, context| {
        let size = Lattice::from_params(params, context.objectives, 2)?.size() as usize;
        let cost = (70 + 25 * context.objectives) * context.objectives + 3 * context.variables;
        Ok(Plan::generational(size, cost as f64))
    },
    start: |params, task| {
        let lattice = Lattice::from_params(params, task.objectives, 2);
        let directions = Directions::new(lattice.expect("the plan was accepted").weights());
        let size = directions.len();
        let survival = Nsga3 {
            directions,
            normalisation: Normalisation::new(task.objectives),
            niches: Vec::new(),
            sorter: Sorter::default(),
            niching: Niching::default(),
        };
        Evolution::start(survival, size, size, params, task)
    },
};

/// A member's nearest direction, and its distance from that line.
type Niche = (usize, f64);

struct Nsga3 {
    directions: Directions,
    normalisation: Normalisation,
    /// Remembered for as long as the normalisation stands still.
    niches: Vec<Option<Niche>>,
    sorter: Sorter,
    niching: Niching,
}

impl Survival for Nsga3 {
    fn select(&mut self, rng: &mut Rng, pool: &Population, _: f64, keep: &mut [bool]) {
        let size = self.directions.len();
        let ranking = self.sorter.rank(pool, size);
        let mut fronts = ranking.fronts();
        let best = ranking.fronts().next().expect("the pool has members");
        if pool.is_feasible(best[0]) && self.normalisation.update(pool, best) {
            self.niches.clear();
        }
        self.niches.resize(pool.len(), None);

        let last = fronts.next_back().expect("the pool has members");
        let mut room = size;
        for &member in fronts.flatten() {
            keep[member] = true;
            room -= 1;
        }
        if last.len() <= room || !pool.is_feasible(last[0]) {
            return last.iter().take(room).for_each(|&member| keep[member] = true);
        }
        let mut niche = |member: usize| {
            *self.niches[member].get_or_insert_with(|| {
                let bearing = self.directions.bearing(&self.normalisation.scale, &pool.f[member]);
                (bearing.direction, bearing.across())
            })
        };
        let taken = ranking.fronts().rev().skip(1).flatten();
        self.niching.count(size, taken.map(|&member| niche(member).0));
        let candidates = last.iter().map(|&member| (member, niche(member)));
        self.niching.choose(rng, candidates, room).for_each(|member| keep[member] = true);
    }

    fn follow(&mut self, moves: &Moves) {
        moves.apply(&mut self.niches);
    }

    fn workings(&self, population: &Population) -> Workings {
        let mut workings = Workings::new(
            "filling niches",
            "The best fronts survive, and the last places go to solutions whose nearest direction \
             has the fewest others; a direction that misses the front stays unused.",
        );
        self.directions.draw(&mut workings, &self.normalisation.scale, population);
        workings
    }
}

/// The paper's Algorithm 4 serves a random one of the least crowded directions, again and again.
/// Here each candidate gets the crowding at which its turn would come, and the earliest are taken.
#[derive(Default)]
struct Niching {
    crowds: Vec<u64>,
    /// The nearest candidate of each direction, and its distance.
    nearest: Vec<(usize, f64)>,
    candidates: Vec<(usize, Niche)>,
    /// From the highest bits down: 16 for the crowding, 32 drawn by lot, 16 for the member.
    turns: Vec<u64>,
}

const _: () = assert!(2 * crate::limits::SOLUTIONS < 1 << 16);

impl Niching {
    /// Starts from the directions of the members that already have a place.
    fn count(&mut self, directions: usize, taken: impl Iterator<Item = usize>) {
        self.crowds.clear();
        self.crowds.resize(directions, 0);
        taken.for_each(|direction| self.crowds[direction] += 1);
    }

    /// `room` of the candidates, who must be more than that, in no particular order.
    fn choose(
        &mut self,
        rng: &mut Rng,
        candidates: impl Iterator<Item = (usize, Niche)>,
        room: usize,
    ) -> impl Iterator<Item = usize> {
        self.candidates.clear();
        self.candidates.extend(candidates);
        self.nearest.clear();
        self.nearest.resize(self.crowds.len(), (usize::MAX, f64::INFINITY));
        for &(member, (direction, distance)) in &self.candidates {
            let best = self.nearest[direction];
            let leads = (self.crowds[direction] == 0) & (distance < best.1);
            self.nearest[direction] =
                std::hint::select_unpredictable(leads, (member, distance), best);
        }

        rng.shuffle(&mut self.candidates);
        self.turns.clear();
        self.turns.extend(self.candidates.iter().map(|&(member, (direction, _))| {
            // An empty direction takes its nearest candidate first, and the rest queue behind.
            let (crowd, leader) = (&mut self.crowds[direction], self.nearest[direction].0);
            let queues = u64::from(member != leader);
            let turn = queues * (*crowd + u64::from(leader != usize::MAX));
            *crowd += queues;
            turn << 48 | rng.bits() >> 32 << 16 | member as u64
        }));
        self.turns.select_nth_unstable(room);
        self.turns[..room].iter().map(|&turn| usize::from(turn as u16))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn empty_directions_take_their_nearest_and_crowded_ones_wait() {
        let niches = [(0, 0.1), (1, 0.3), (1, 0.2), (2, 0.5), (2, 0.4), (2, 0.6)];
        for seed in 0..20 {
            let chosen = |room| {
                let (mut niching, mut rng) = (Niching::default(), Rng::new(seed));
                niching.count(4, [0, 0, 0].into_iter());
                let candidates = niches.into_iter().enumerate();
                let mut members: Vec<_> = niching.choose(&mut rng, candidates, room).collect();
                members.sort_unstable();
                members
            };
            assert_eq!(chosen(2), [2, 4]);
            assert_eq!(chosen(4)[..2], [1, 2]);
            assert_eq!(chosen(5), [1, 2, 3, 4, 5]);
        }
    }
}
