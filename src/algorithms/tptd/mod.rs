//! TPTD: multi-start optimisation with the target point-based Tchebycheff distance.
//!
//! Each solution is the result of its own CR-FM-NES search towards a target on a hyperplane, and
//! the targets are fitted to the shape of the front: (1) find its vertices, (2) spread targets
//! between them, (3) bisect for its boundary, (4) let the interior targets follow, and solve them.
//! Equation numbers are the paper's. `docs/tptd.md` lists the choices that it leaves open.

mod addresses;
mod boundary;
mod overlay;
pub(super) mod plane;
mod planner;
#[cfg(test)]
mod tests;
mod vertices;

use self::boundary::Bisection;
use super::sizes::{DIVISIONS, INNER, Lattice};
use super::{AlgorithmEntry, Engine, Plan};
use crate::invalid::Invalid;
use crate::params::{Context, Fallback, Param, Params, Range};

const ETA: Param = Param {
    key: "eta",
    label: "Relocation η",
    help: "How strongly interior targets follow the boundary's moves. At 0 they stay put.",
    range: Range::Real { min: 0.0, max: 1.0 },
    default: Fallback::Number(0.4),
};

const EPSILON: Param = Param {
    key: "epsilon",
    label: "Tolerance ε",
    help: "How precisely the boundary is found. Halving it costs one more search for each \
           boundary point.",
    range: Range::Real { min: 1e-6, max: 0.3 },
    default: Fallback::Number(0.01),
};

const POPULATION: Param = Param {
    key: "population",
    label: "NES population",
    help: "Samples in each generation of a search; an even number. The paper uses 10, and 40 \
           where variables depend on each other.",
    range: Range::Integer { min: 4, max: 1_000 },
    default: Fallback::Computed(|context| if context.coupled { 40.0 } else { 10.0 }),
};

const GENERATIONS: Param = Param {
    key: "generations",
    label: "NES generations",
    help: "The most generations in a search. Automatic shares out the whole budget, which by \
           default allows the paper's 500, or 1,500 where variables depend on each other.",
    range: Range::Integer { min: 1, max: 1_000_000 },
    default: Fallback::Automatic,
};

const STEP: Param = Param {
    key: "step",
    label: "NES step size",
    help: "The spread of a search's first samples. It is meant for a range of 10, as in the \
           paper, and is scaled to other bounds.",
    range: Range::Real { min: 1e-6, max: 10.0 },
    default: Fallback::Number(0.5),
};

pub static TPTD: AlgorithmEntry = AlgorithmEntry {
    id: "tptd",
    name: "TPTD",
    summary: "Even coverage of regular and inverted fronts, also when variables depend on each \
              other. Needs many evaluations.",
    source: "Nagakane, Nomura and Ono; CR-FM-NES by Nomura and Ono (2022)",
    params: &[DIVISIONS, ETA, EPSILON, POPULATION, GENERATIONS, STEP, INNER],
    plan,
    start: |params, task| {
        let settings = Settings::new(params, task.objectives).expect("the plan was accepted");
        Engine::Searches(Box::new(planner::Tptd::new(settings, task)))
    },
};

struct Settings {
    lattice: Lattice,
    eta: f64,
    epsilon: f64,
    population: usize,
    generations: Option<u64>,
    step: f64,
}

impl Settings {
    fn new(params: &Params, objectives: usize) -> Result<Self, Invalid> {
        let population = params.count(&POPULATION);
        if !population.is_multiple_of(2) {
            let (fewer, more) = (population - 1, population + 1);
            let reason = format!("must be even, as samples come in pairs; use {fewer} or {more}");
            return Err(Invalid::new(POPULATION.key, population, reason));
        }
        Ok(Self {
            lattice: Lattice::from_divisions(params, objectives, objectives)?,
            eta: params.real(&ETA),
            epsilon: params.real(&EPSILON),
            population,
            generations: params.optional(&GENERATIONS).map(|generations| generations as u64),
            step: params.real(&STEP),
        })
    }

    fn rounds(&self) -> u64 {
        Bisection::rounds(self.lattice.objectives, self.epsilon)
    }

    /// The searches of a whole run: m for the ideal point, 2m for vertices, and the addresses'.
    fn searches(&self) -> u64 {
        let (boundary, interior) = addresses::census(&self.lattice);
        3 * self.lattice.objectives as u64 + boundary * self.rounds() + interior
    }
}

fn plan(params: &Params, context: &Context) -> Result<Plan, Invalid> {
    let settings = Settings::new(params, context.objectives)?;
    let one_generation = settings.searches() * settings.population as u64;
    let usual = if context.coupled { 1_500 } else { 500 };
    let generations = settings.generations.unwrap_or(usual);
    // A search needs generations in proportion to its variables; the paper's settings are for 40.
    let enough = usual * (context.variables as u64 + 10) / 100;
    Ok(Plan {
        size: settings.lattice.size() as usize,
        default_budget: one_generation * generations,
        least_budget: one_generation,
        advised_budget: one_generation * enough.min(generations),
        nanoseconds: 50.0 + 3.0 * context.variables as f64,
    })
}
