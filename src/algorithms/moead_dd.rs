//! MOEA/DD: one child at a time joins the population, and a member of the most crowded region
//! leaves. Dominance decides first, but a solution alone in its region is spared.

use super::moead::DELTA;
use super::parts::{
    Directions, Evolution, Levels, Moves, NEIGHBOURS, Neighbourhoods, Row, Scale, Survival,
};
use super::sizes::{DIVISIONS, INNER, LATTICE_POPULATION, Lattice};
use super::{AlgorithmEntry, Plan, Workings};
use crate::math;
use crate::operators::{mating, mutation, sbx};
use crate::params::Param;
use crate::population::Population;
use crate::rng::Rng;
use crate::scalarize::{Kernel, THETA};

const LOCAL: Param = Param {
    help: "The chance that parents come from neighbouring regions, not the whole population.",
    ..DELTA
};

pub static MOEAD_DD: AlgorithmEntry = AlgorithmEntry {
    id: "moead-dd",
    name: "MOEA/DD",
    summary: "Dominance and decomposition together, for many objectives in similar units.",
    source: "Li, Deb, Zhang and Kwong (2015)",
    params: &[
        DIVISIONS,
        LATTICE_POPULATION,
        THETA,
        NEIGHBOURS,
        LOCAL,
        sbx::RATE,
        sbx::ETA,
        mutation::RATE,
        mutation::ETA,
        INNER,
    ],
    plan: |params, context| {
        let size = Lattice::from_params(params, context.objectives, 3)?.size() as usize;
        let cost = 300 + 3 * context.variables + 8 * size * context.objectives;
        Ok(Plan::generational(size, cost as f64))
    },
    start: |params, task| {
        let lattice = Lattice::from_params(params, task.objectives, 3);
        let weights = lattice.expect("the plan was accepted").weights();
        let size = weights.len();
        let survival = MoeadDd {
            directions: Directions::new(weights.clone()),
            neighbourhoods: Neighbourhoods::new(weights, params.count(&NEIGHBOURS)),
            theta: params.real(&THETA),
            delta: params.real(&LOCAL),
            scale: Scale::new(task.objectives),
            levels: Levels::default(),
            regions: Vec::new(),
            crowds: vec![0; size],
            turn: 0,
            marked: vec![false; size],
            sums: vec![0.0; size],
            members: Vec::new(),
        };
        Evolution::start(survival, size, 1, params, task)
    },
};

struct MoeadDd {
    directions: Directions,
    neighbourhoods: Neighbourhoods,
    theta: f64,
    delta: f64,
    scale: Scale,
    levels: Levels,
    /// Each member's region, fixed at its birth, and the number of members in each region.
    regions: Vec<usize>,
    crowds: Vec<usize>,
    /// The region that breeds next.
    turn: usize,
    /// Scratch space: a flag and a sum for each region, and a list of members.
    marked: Vec<bool>,
    sums: Vec<f64>,
    members: Vec<usize>,
}

impl MoeadDd {
    fn pbi(&self, pool: &Population, member: usize) -> f64 {
        let (unit, mut row) = (&self.directions.units[self.regions[member]], Row::default());
        Kernel::Pbi.value(self.scale.apply(&pool.f[member], &mut row), &[], unit, self.theta)
    }

    /// Lists the members of the marked regions, and clears the marks.
    fn gather_marked(&mut self) {
        self.members.resize(self.regions.len(), 0);
        let mut count = 0;
        for (member, &region) in self.regions.iter().enumerate() {
            self.members[count] = member;
            count += usize::from(self.marked[region]);
        }
        self.members.truncate(count);
        self.marked.fill(false);
    }

    /// The member of a wholly feasible pool that has to leave.
    fn loser(&mut self, pool: &Population) -> usize {
        let threatened = self.levels.last().map(|member| self.regions[member]);
        let most = threatened.clone().map(|region| self.crowds[region]).max().unwrap_or(0);
        if most > 1 {
            threatened.for_each(|region| self.marked[region] = self.crowds[region] == most);
        } else {
            drop(threatened);
            let most = self.crowds.iter().max();
            let regions = self.marked.iter_mut().zip(&self.crowds);
            regions.for_each(|(marked, crowd)| *marked = Some(crowd) == most);
        }
        self.gather_marked();

        // Of equally crowded regions, the one with the larger sum of PBI loses a member.
        self.members.iter().for_each(|&member| self.sums[self.regions[member]] = 0.0);
        for &member in &self.members {
            self.sums[self.regions[member]] += self.pbi(pool, member);
        }
        let worst =
            math::argmax(self.members.iter().map(|&member| self.sums[self.regions[member]]));
        let region = self.regions[self.members[worst.expect("a region was marked")]];
        // PBI is not negative, so its bits sort as it does.
        let badness =
            |&member: &usize| (self.levels.ranks()[member], self.pbi(pool, member).to_bits());
        let inside = self.members.iter().copied().filter(|&member| self.regions[member] == region);
        inside.max_by_key(badness).expect("the region has members")
    }
}

impl Survival for MoeadDd {
    fn select(&mut self, _: &mut Rng, pool: &Population, _: f64, keep: &mut [bool]) {
        let (size, newcomers) = (self.directions.len(), self.regions.len()..pool.len());
        for member in newcomers.clone().filter(|&member| pool.is_feasible(member)) {
            self.scale.lower(&pool.f[member]);
        }
        for member in newcomers {
            // An infeasible member has no bearing, and counts towards the region that bred it.
            let region = match pool.is_feasible(member) {
                true => self.directions.bearing(&self.scale, &pool.f[member]).direction,
                false => (self.turn + member) % size,
            };
            self.regions.push(region);
            self.crowds[region] += 1;
        }
        self.levels.admit(pool);
        if pool.len() == size {
            return keep.fill(true);
        }
        let most_violating = self.levels.last().next().filter(|&worst| !pool.is_feasible(worst));
        let loser = most_violating.unwrap_or_else(|| self.loser(pool));
        self.levels.dismiss(pool, loser, keep);
        self.crowds[self.regions[loser]] -= 1;
        self.turn = (self.turn + 1) % size;
    }

    fn follow(&mut self, moves: &Moves) {
        self.levels.follow(moves);
        moves.apply(&mut self.regions);
    }

    fn mates(&mut self, rng: &mut Rng, population: &Population) -> [usize; 2] {
        if rng.chance(self.delta) {
            let near = self.neighbourhoods.of(self.turn);
            near.iter().for_each(|&region| self.marked[region as usize] = true);
            self.gather_marked();
            if self.members.len() >= 2 {
                return mating::two_of(rng, self.members.len()).map(|at| self.members[at]);
            }
        }
        mating::two_of(rng, population.len())
    }

    fn workings(&self, population: &Population) -> Workings {
        let mut workings = Workings::new(
            "thinning regions",
            "Each child pushes out the worst member of the most crowded region, and a solution \
             alone near its direction is safe even if dominated.",
        );
        self.directions.draw(&mut workings, &self.scale, population);
        workings
    }
}
