//! RVEA and RVEA*: each reference vector keeps the one solution with the least angle-penalised
//! distance, so the population shrinks where vectors miss the front.
//!
//! RVEA* has as many spare vectors again, which are redrawn until they hit the front. Its
//! population can be twice the size, and is thinned by angle whenever a result is asked for.
//! Those angles are between normalised objectives, so that units do not matter.

use super::parts::{
    Directions, Evolution, Scale, Survival, feasible_rows, keep_least_violating, normalise, thin,
};
use super::sizes::{DIVISIONS, INNER, LATTICE_POPULATION, Lattice};
use super::{AlgorithmEntry, Engine, Plan, Task, Workings};
use crate::invalid::Invalid;
use crate::math;
use crate::operators::{mutation, sbx};
use crate::params::{Context, Fallback, Param, Params, Range};
use crate::pareto::Sorter;
use crate::points::Points;
use crate::population::Population;
use crate::rng::Rng;

const ALPHA: Param = Param {
    key: "alpha",
    label: "Penalty growth α",
    help: "The larger it is, the later the angle to a vector starts to count against distance.",
    range: Range::Real { min: 0.0, max: 20.0 },
    default: Fallback::Number(2.0),
};

const INTERVAL: Param = Param {
    key: "fr",
    label: "Adaptation interval",
    help: "The share of the run after which the vectors are stretched to the objectives' ranges \
           again.",
    range: Range::Real { min: 0.001, max: 1.0 },
    default: Fallback::Number(0.1),
};

const PARAMS: &[Param] = &[
    DIVISIONS,
    LATTICE_POPULATION,
    ALPHA,
    INTERVAL,
    sbx::RATE,
    sbx::ETA,
    mutation::RATE,
    mutation::ETA,
    INNER,
];

pub static RVEA: AlgorithmEntry = AlgorithmEntry {
    id: "rvea",
    name: "RVEA",
    summary: "One solution for each reference vector: fast and even on regular fronts.",
    source: "Cheng, Jin, Olhofer and Sendhoff (2016)",
    params: PARAMS,
    plan: |params, context| plan(params, context, 180),
    start: |params, task| start(params, task, false),
};

pub static RVEA_STAR: AlgorithmEntry = AlgorithmEntry {
    id: "rvea-star",
    name: "RVEA*",
    summary: "RVEA with spare vectors that search at random for an irregular front.",
    plan: |params, context| plan(params, context, 800),
    start: |params, task| start(params, task, true),
    ..RVEA
};

fn plan(params: &Params, context: &Context, per_objective: usize) -> Result<Plan, Invalid> {
    let size = Lattice::from_params(params, context.objectives, 2)?.size() as usize;
    let cost = per_objective * context.objectives + 3 * context.variables;
    Ok(Plan::generational(size, cost as f64))
}

fn start(params: &Params, task: &Task, has_spares: bool) -> Engine {
    let lattice = Lattice::from_params(params, task.objectives, 2);
    let lattice = lattice.expect("the plan was accepted").weights();
    let size = lattice.len();
    let survival = Rvea {
        stretched: lattice.clone(),
        directions: Directions::new(lattice.clone()),
        lattice,
        spares: has_spares.then(|| Points::new(task.objectives)),
        gaps: Vec::new(),
        alpha: params.real(&ALPHA),
        period: (params.real(&INTERVAL) * task.budget.div_ceil(size as u64) as f64).ceil() as u64,
        generation: 0,
        sorter: Sorter::default(),
    };
    Evolution::start(survival, size, size, params, task)
}

/// Vectors that all but coincide, as when ranges differ wildly, count as this far apart.
const LEAST_ANGLE: f64 = 1e-12;

struct Rvea {
    lattice: Points,
    /// The lattice, stretched to the objectives' ranges.
    stretched: Points,
    spares: Option<Points>,
    /// The stretched vectors, then the spare ones.
    directions: Directions,
    /// γ: the angle from each direction to its nearest, once it has been needed.
    gaps: Vec<Option<f64>>,
    alpha: f64,
    /// Generations between stretchings.
    period: u64,
    generation: u64,
    sorter: Sorter,
}

/// The scale that only moves the origin to the least values of `rows`, and their ranges.
fn translation<'a>(objectives: usize, rows: impl Iterator<Item = &'a [f64]>) -> (Scale, Vec<f64>) {
    let mut scale = Scale::spanning(objectives, rows);
    let ranges = std::mem::replace(&mut scale.range, vec![1.0; objectives]);
    (scale, ranges)
}

impl Rvea {
    /// The feasible members that compete; for RVEA*, only the non-dominated ones.
    fn candidates(&mut self, pool: &Population) -> Vec<usize> {
        let ranks = self.spares.is_some().then(|| self.sorter.rank(pool, 1).ranks());
        let competes = |member| pool.is_feasible(member) && ranks.is_none_or(|r| r[member] == 0);
        (0..pool.len()).filter(|&member| competes(member)).collect()
    }

    /// For each direction that has candidates, the one with the least angle-penalised distance.
    fn winners(&mut self, pool: &Population, progress: f64) -> Vec<usize> {
        let (m, candidates) = (pool.f.dim(), self.candidates(pool));
        let (scale, _) = translation(m, candidates.iter().map(|&member| &pool.f[member]));
        let penalty = m as f64 * math::pow(progress, self.alpha);
        let mut best = vec![None; self.directions.len()];
        self.gaps.resize(best.len(), None);
        for member in candidates {
            let bearing = self.directions.bearing(&scale, &pool.f[member]);
            let at = bearing.direction;
            let gap = self.gaps[at].get_or_insert_with(|| self.directions.gap(at));
            let share = bearing.angle() / math::max(*gap, LEAST_ANGLE);
            let distance = (1.0 + penalty * share) * bearing.length;
            if best[at].is_none_or(|(least, _)| distance < least) {
                best[at] = Some((distance, member));
            }
        }
        best.into_iter().flatten().map(|(_, member)| member).collect()
    }

    fn adapt<'a>(&mut self, rng: &mut Rng, survivors: impl Iterator<Item = &'a [f64]> + Clone) {
        let m = self.lattice.dim();
        let (scale, ranges) = translation(m, survivors.clone());
        let is_due = self.generation.is_multiple_of(self.period);
        if is_due {
            let stretched = self.lattice.flat().iter().zip(ranges.iter().cycle());
            self.stretched = Points::from_flat(m, stretched.map(|(w, range)| w * range).collect());
        }
        if let Some(spares) = &mut self.spares {
            let (among, mut used) = (Directions::new(spares.clone()), vec![false; spares.len()]);
            survivors.for_each(|f| used[among.bearing(&scale, f).direction] = true);
            for (spare, _) in spares.rows_mut().zip(used).filter(|(_, used)| !used) {
                spare.iter_mut().zip(&ranges).for_each(|(v, range)| *v = range * rng.uniform());
            }
        }
        if is_due || self.spares.is_some() {
            self.aim();
        }
    }

    fn aim(&mut self) {
        let vectors = self.stretched.rows().chain(self.spares.iter().flat_map(Points::rows));
        self.directions = Directions::new(Points::from_rows(self.lattice.dim(), vectors));
        self.gaps.clear();
    }
}

impl Survival for Rvea {
    fn select(&mut self, rng: &mut Rng, pool: &Population, progress: f64, keep: &mut [bool]) {
        if self.generation == 0 {
            if let Some(spares) = &mut self.spares {
                spares.resize(self.lattice.len());
                spares.flat_mut().fill_with(|| rng.uniform());
                self.aim();
            }
            keep.fill(true);
        } else {
            let winners = self.winners(pool, progress);
            winners.iter().for_each(|&member| keep[member] = true);
            keep_least_violating(pool, self.lattice.len(), keep);
            if !winners.is_empty() {
                self.adapt(rng, winners.iter().map(|&member| &pool.f[member]));
            }
        }
        self.generation += 1;
    }

    /// Infeasible members may stay on to breed, but are no part of a result that has others.
    fn result(&self, population: &Population) -> Option<Population> {
        let feasible = population.filtered(|member| population.is_feasible(member));
        let scale = Scale::spanning(feasible.f.dim(), feasible.f.rows());
        let mut units = scale.apply_all(feasible.f.rows());
        for unit in units.rows_mut() {
            normalise(unit);
        }
        let remain = thin(&units, self.lattice.len());
        (!feasible.is_empty()).then(|| feasible.filtered(|member| remain[member]))
    }

    fn workings(&self, population: &Population) -> Workings {
        let caption = if self.spares.is_some() {
            "Each vector keeps one non-dominated solution, and spare vectors that have none are \
             redrawn at random."
        } else {
            "Each vector keeps one solution: at first the nearest to the ideal point, and more and \
             more the nearest in angle."
        };
        let mut workings = Workings::new("selecting by angle", caption);
        let (scale, _) = translation(population.f.dim(), feasible_rows(population));
        self.directions.draw(&mut workings, &scale, population);
        workings
    }
}
