//! The MOEA/D family. One loop visits the subproblems in turn, breeds a child from each one's
//! neighbourhood, and lets it replace the neighbours that it improves. The variants differ in
//! their scalarizing function, their [`Breeding`] and their [`Adaptation`].

mod amr;
mod classic;
mod dr;
mod gauge;
mod pas;
mod subproblems;

pub use amr::MOEAD_AMR;
pub use classic::{MOEAD, MOEAD_DE};
pub use dr::MOEAD_DR;
pub use pas::MOEAD_PAS;

use self::subproblems::Subproblems;
use super::parts::{NEIGHBOURS, Neighbourhoods, first_batch};
use super::sizes::Lattice;
use super::{Engine, Optimizer, Task, Workings};
use crate::invalid::Invalid;
use crate::operators::{Differential, Mutation, Sbx, mating};
use crate::params::{Fallback, PROBABILITY, Param, Params, Range};
use crate::population::{Bounds, Population};
use crate::rng::Rng;

pub const DELTA: Param = Param {
    key: "delta",
    label: "Local mating δ",
    help: "The chance that a child comes from, and competes in, its neighbourhood and not the \
           whole population.",
    range: PROBABILITY,
    default: Fallback::Number(0.9),
};

const REPLACEMENTS: Param = Param {
    key: "replacements",
    label: "Replacement limit",
    help: "The most members that one child may replace. A low limit preserves diversity.",
    range: Range::Integer { min: 1, max: crate::limits::SOLUTIONS as u64 },
    default: Fallback::Number(2.0),
};

/// As in the original MOEA/D.
const ALWAYS_LOCAL: Param = Param { default: Fallback::Number(1.0), ..DELTA };

/// A member and two others to take a difference from.
const LEAST_MEMBERS: usize = 3;

/// All neighbours agree on which violation is smaller, so without a limit the first nearly
/// feasible child would wipe out their diversity.
const REPLACEMENTS_BY_VIOLATION: usize = 2;

fn lattice(params: &Params, objectives: usize) -> Result<Lattice, Invalid> {
    Lattice::from_params(params, objectives, LEAST_MEMBERS)
}

/// How many subproblems a child is compared with, on average.
fn comparisons(params: &Params, size: usize) -> f64 {
    let local = params.real(&DELTA);
    local * params.count(&NEIGHBOURS).min(size) as f64 + (1.0 - local) * size as f64
}

enum Breeding {
    Sbx(Box<Sbx>),
    Differential(Differential),
}

impl Breeding {
    fn sbx(params: &Params) -> Self {
        Self::Sbx(Box::new(Sbx::new(params)))
    }

    fn differential(params: &Params) -> Self {
        Self::Differential(Differential::new(params))
    }
}

/// What a variant does besides the shared loop.
trait Adaptation: Send {
    /// Called once each child has competed. It may change the subproblems.
    fn adapt(&mut self, _step: Step) {}

    fn stage(&self) -> u32 {
        0
    }

    fn workings(&self, subproblems: &Subproblems) -> Workings;
}

struct Step<'a> {
    rng: &'a mut Rng,
    subproblems: &'a mut Subproblems,
    neighbourhoods: &'a mut Neighbourhoods,
    /// A population of one.
    child: &'a Population,
    ends_generation: bool,
    /// The share of the budget that is used.
    progress: f64,
}

struct Moead {
    subproblems: Subproblems,
    neighbourhoods: Neighbourhoods,
    breeding: Breeding,
    mutation: Mutation,
    adaptation: Box<dyn Adaptation>,
    bounds: Bounds,
    delta: f64,
    replacements: usize,
    budget: u64,
    evaluations: u64,
    /// The subproblem whose turn it is, and whether its child stays in the neighbourhood.
    turn: usize,
    is_local: bool,
    everyone: Vec<u32>,
    improved: Vec<u32>,
}

impl Moead {
    fn start(
        subproblems: Subproblems,
        breeding: Breeding,
        adaptation: impl Adaptation + 'static,
        params: &Params,
        task: &Task,
    ) -> Engine {
        let vectors = subproblems.vectors().clone();
        Engine::Sequential(Box::new(Self {
            everyone: (0..vectors.len() as u32).collect(),
            neighbourhoods: Neighbourhoods::new(vectors, params.count(&NEIGHBOURS)),
            subproblems,
            breeding,
            mutation: Mutation::new(params, task.bounds.variables()),
            adaptation: Box::new(adaptation),
            bounds: task.bounds.clone(),
            delta: params.real(&DELTA),
            replacements: params.optional(&REPLACEMENTS).map_or(usize::MAX, |limit| limit as usize),
            budget: task.budget,
            evaluations: 0,
            turn: 0,
            is_local: true,
            improved: Vec::new(),
        }))
    }

    /// The papers go through the pool in random order until they reach the limit. Drawing from
    /// all that the child improves is the same, and mostly needs no random number.
    fn compete(&mut self, rng: &mut Rng, child: &Population) {
        let pool = if self.is_local { self.neighbourhoods.of(self.turn) } else { &self.everyone };
        self.subproblems.offer(child, pool, &mut self.improved);
        let population = self.subproblems.population();
        let mut limit = self.replacements;
        if self.improved.iter().any(|&slot| !population.is_feasible(slot as usize)) {
            limit = limit.min(REPLACEMENTS_BY_VIOLATION);
        }
        while self.improved.len() > limit {
            self.improved.swap_remove(rng.below(self.improved.len()));
        }
        self.subproblems.replace(&self.improved, child);
    }
}

impl Optimizer for Moead {
    fn ask(&mut self, rng: &mut Rng, batch: &mut Population) {
        let x = &self.subproblems.population().x;
        if self.evaluations == 0 {
            return first_batch(rng, &self.bounds, self.everyone.len(), batch);
        }
        self.is_local = rng.chance(self.delta);
        let pool = if self.is_local { self.neighbourhoods.of(self.turn) } else { &self.everyone };
        let [a, b] = mating::two_of(rng, pool.len());
        let (a, b) = (&x[pool[a] as usize], &x[pool[b] as usize]);
        batch.resize(1);
        let child = batch.x.flat_mut();
        match &self.breeding {
            Breeding::Sbx(sbx) => sbx.cross(rng, [a, b], &self.bounds, [child]),
            Breeding::Differential(de) => de.step(rng, [&x[self.turn], a, b], &self.bounds, child),
        }
        self.mutation.mutate(rng, &self.bounds, child);
    }

    fn tell(&mut self, rng: &mut Rng, batch: &Population) {
        let is_first = self.evaluations == 0;
        self.evaluations += batch.len() as u64;
        if is_first {
            return self.subproblems.populate(batch.clone());
        }
        self.compete(rng, batch);
        self.turn = if self.turn + 1 < self.everyone.len() { self.turn + 1 } else { 0 };
        self.adaptation.adapt(Step {
            rng,
            subproblems: &mut self.subproblems,
            neighbourhoods: &mut self.neighbourhoods,
            child: batch,
            ends_generation: self.turn == 0,
            progress: self.evaluations as f64 / self.budget as f64,
        });
    }

    fn solutions(&self) -> &Population {
        self.subproblems.population()
    }

    fn stage(&self) -> u32 {
        self.adaptation.stage()
    }

    fn workings(&self) -> Workings {
        self.adaptation.workings(&self.subproblems)
    }
}
