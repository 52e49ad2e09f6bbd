//! TPTD+: our own variant of TPTD, which predicts most solutions instead of searching for them.
//!
//! It finds the front's extremes by CR-FM-NES, grows a dense atlas of the front by prediction,
//! polishes as many predictions as the budget allows by short searches along their target lines,
//! picks an even set from the atlas, and lets that climb the hypervolume. It knows nothing of the
//! problem but its bounds. `docs/tptd.md` measures what each part contributes.

mod ascent;
mod atlas;
mod gaps;
mod overlay;
mod placement;
mod planner;
mod schedule;
mod spacing;
mod survey;
#[cfg(test)]
mod tests;

use super::sizes::{DIVISIONS, INNER, LATTICE_POPULATION, Lattice};
use super::{AlgorithmEntry, Engine, Plan};
use crate::invalid::Invalid;
use crate::params::{Context, Fallback, Param, Params, Range, SWITCH};

const POPULATION: Param = Param {
    label: "Solutions",
    help: "How many solutions to return. Automatic is as many as TPTD with the same divisions.",
    ..LATTICE_POPULATION
};

const LEASH: Param = Param {
    key: "leash",
    label: "Leash",
    help: "How far a solution may move from its even place to gain hypervolume, in units of the \
           spacing between solutions. At 0 the set stays even.",
    range: Range::Real { min: 0.0, max: 100.0 },
    default: Fallback::Number(1.0),
};

const DENSITY: Param = Param {
    key: "density",
    label: "Atlas density",
    help: "How many times larger than the result the map of the front is, up to 8,000 points.",
    range: Range::Integer { min: 1, max: 100 },
    default: Fallback::Number(10.0),
};

const POLISH: Param = Param {
    key: "polish",
    label: "Polishing",
    help: "Improves predicted solutions by short searches. It matters where the Pareto set bends.",
    range: SWITCH,
    default: Fallback::Word("on"),
};

/// Choosing from the atlas takes time in proportion to the square of its size.
const LARGEST_ATLAS: usize = 8_000;

pub static TPTD_PLUS: AlgorithmEntry = AlgorithmEntry {
    id: "tptd-plus",
    name: "TPTD+",
    summary: "Our own variant of TPTD: far fewer evaluations, and it also covers degenerate and \
              disconnected fronts.",
    source: "Paretoscope's own; not from a paper",
    params: &[DIVISIONS, POPULATION, LEASH, DENSITY, POLISH, INNER],
    plan,
    start: |params, task| {
        let settings = Settings::new(params, task.objectives).expect("the plan was accepted");
        Engine::Searches(Box::new(planner::TptdPlus::new(settings, task)))
    },
};

#[derive(Clone, Copy)]
struct Settings {
    size: usize,
    atlas: usize,
    leash: f64,
    polish: bool,
}

impl Settings {
    fn new(params: &Params, objectives: usize) -> Result<Self, Invalid> {
        let size = match params.optional(&POPULATION) {
            Some(size) => size as usize,
            None => Lattice::from_divisions(params, objectives, objectives)?.size() as usize,
        };
        let atlas = (size * params.count(&DENSITY)).min(LARGEST_ATLAS).max(size);
        Ok(Self { size, atlas, leash: params.real(&LEASH), polish: params.is_on(&POLISH) })
    }
}

fn plan(params: &Params, context: &Context) -> Result<Plan, Invalid> {
    let size = Settings::new(params, context.objectives)?.size;
    let (m, n) = (context.objectives as u64, context.variables as u64);
    let corners = 2 * m * (n + 10);
    Ok(Plan {
        size,
        default_budget: 4_000 * corners + 1_000 * size as u64,
        least_budget: 100 * m,
        advised_budget: 200 * corners + 50 * size as u64,
        nanoseconds: 100.0 * (m * m) as f64 + 3.0 * n as f64,
    })
}
