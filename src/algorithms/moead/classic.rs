//! MOEA/D and MOEA/D-DE, whose subproblems never change.

use super::gauge::{Gauge, Nadir};
use super::subproblems::Subproblems;
use super::{ALWAYS_LOCAL, Adaptation, Breeding, DELTA, Moead, REPLACEMENTS, comparisons, lattice};
use crate::algorithms::parts::NEIGHBOURS;
use crate::algorithms::sizes::{DIVISIONS, INNER, LATTICE_POPULATION};
use crate::algorithms::{AlgorithmEntry, Engine, Plan, Task, Workings};
use crate::invalid::Invalid;
use crate::operators::{differential, mutation, sbx};
use crate::params::{Context, Fallback, Param, Params, Range, SWITCH};
use crate::scalarize::{self, Kernel, Scalarization};

const SCALARIZATION: Param = Param {
    key: "scalarization",
    label: "Scalarization",
    help: "How each weight vector turns the objectives into one number to minimise.",
    range: Range::Word { words: &scalarize::WEIGHTED_IDS },
    default: Fallback::Word("tchebycheff"),
};

const NORMALISE: Param = Param {
    key: "normalise",
    label: "Normalise",
    help: "Divides each objective by its current range. Turn it on when their units differ.",
    range: SWITCH,
    default: Fallback::Word("off"),
};

const ANY_REPLACEMENTS: Param = Param {
    help: "The most members that one child may replace. Automatic sets no limit.",
    default: Fallback::Automatic,
    ..REPLACEMENTS
};

pub static MOEAD: AlgorithmEntry = AlgorithmEntry {
    id: "moead",
    name: "MOEA/D",
    summary: "The original decomposition method: fast, and the place to compare scalarizations.",
    source: "Zhang and Li (2007)",
    params: &[
        SCALARIZATION,
        DIVISIONS,
        LATTICE_POPULATION,
        NORMALISE,
        NEIGHBOURS,
        scalarize::THETA,
        scalarize::EXPONENT,
        scalarize::RHO,
        scalarize::BETA,
        ALWAYS_LOCAL,
        ANY_REPLACEMENTS,
        sbx::RATE,
        sbx::ETA,
        mutation::RATE,
        mutation::ETA,
        INNER,
    ],
    plan: |params, context| plan(chosen(params), params, context),
    start: |params, task| {
        start(chosen(params), Nadir::Extremes, Breeding::sbx(params), params, task)
    },
};

pub static MOEAD_DE: AlgorithmEntry = AlgorithmEntry {
    id: "moead-de",
    name: "MOEA/D-DE",
    summary: "Decomposition with differential evolution, for variables that depend on each other.",
    source: "Li and Zhang (2009)",
    params: &[
        DIVISIONS,
        LATTICE_POPULATION,
        NORMALISE,
        NEIGHBOURS,
        DELTA,
        REPLACEMENTS,
        differential::FACTOR,
        differential::RATE,
        mutation::RATE,
        mutation::ETA,
        INNER,
    ],
    plan: |params, context| plan(&scalarize::TCHEBYCHEFF, params, context),
    start: |params, task| {
        let breeding = Breeding::differential(params);
        start(&scalarize::TCHEBYCHEFF, Nadir::Population, breeding, params, task)
    },
};

fn chosen(params: &Params) -> &'static Scalarization {
    scalarize::find(params.word(&SCALARIZATION)).expect("the words are the catalogue's ids")
}

fn plan(function: &Scalarization, params: &Params, context: &Context) -> Result<Plan, Invalid> {
    let size = lattice(params, context.objectives)?.size() as usize;
    let per_objective = match function.kernel {
        Kernel::Lp | Kernel::Multiplicative => 6.0,
        Kernel::Pbi | Kernel::Augmented => 2.0,
        _ => 1.0,
    };
    let comparing = comparisons(params, size) * per_objective * context.objectives as f64;
    Ok(Plan::generational(size, 150.0 + 2.0 * context.variables as f64 + comparing))
}

fn start(
    function: &'static Scalarization,
    nadir: Nadir,
    breeding: Breeding,
    params: &Params,
    task: &Task,
) -> Engine {
    let weights = lattice(params, task.objectives).expect("the plan was accepted").weights();
    let normalises = params.is_on(&NORMALISE);
    let needs_nadir = normalises || function.kernel == Kernel::Reverse;
    let gauge =
        Gauge::new(task.objectives, if needs_nadir { nadir } else { Nadir::Unused }, normalises);
    let parameter = function.parameter.map_or(0.0, |param| params.real(&param));
    let subproblems = Subproblems::new(function, parameter, weights, gauge, task);
    Moead::start(subproblems, breeding, Fixed, params, task)
}

struct Fixed;

impl Adaptation for Fixed {
    fn workings(&self, subproblems: &Subproblems) -> Workings {
        let mut workings = Workings::new(
            "solving subproblems",
            "Each direction keeps its best solution and shares children with its neighbours; the \
             solutions of directions that miss the front pile up on its edge.",
        );
        subproblems.draw_directions(&mut workings);
        workings
    }
}
