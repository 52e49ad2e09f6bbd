//! Single-objective searches as self-contained jobs, which any thread or worker can run.
//!
//! A sample outside the bounds is evaluated reflected into them, and the distribution is left
//! alone; clamping with a penalty does worse when the optimum lies on a bound. A search whose
//! distribution degenerates starts afresh with the generations it has left, and keeps its best.

pub mod crfmnes;

use serde::{Deserialize, Serialize};

use self::crfmnes::{CrFmNes, Distribution, Fitness};
use super::Workings;
use crate::math;
use crate::points::Points;
use crate::population::{Bounds, Population};
use crate::rng::Rng;

/// What a [`Planner`] wants done next. Nothing in it is empty.
pub enum Next {
    Wave(Vec<Search>),
    /// Candidates to evaluate as they are.
    Batch(Population),
    Finished,
}

/// An algorithm made of waves of independent searches.
pub trait Planner: Send {
    /// Called once all that was planned before is absorbed. All plans together stay within the
    /// budget.
    fn plan(&mut self) -> Next;

    /// Takes the result of search `index` of the wave. Results always come in order.
    fn absorb(&mut self, index: usize, found: Found, evaluations: u64);

    /// Takes a batch, now evaluated.
    fn absorb_batch(&mut self, _batch: &Population) {}

    /// The current solution set.
    fn solutions(&self) -> Population;

    /// Goes up at each event that deserves a mark on the timeline.
    fn stage(&self) -> u32;

    fn workings(&self) -> Workings;
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Search {
    /// Below 2^53, so that it survives being a JavaScript number.
    pub seed: u64,
    pub goal: Goal,
    pub population: usize,
    pub generations: u64,
    pub start: Start,
    /// The search ends early once the values of a generation are this near the first of them.
    pub tolerance: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Start {
    /// Anywhere in the box, with a step in the units of [`step_units`].
    Cold { step: f64 },
    /// At a known solution, which is the result unless it is beaten. The step is a share of
    /// each variable's range.
    Warm { known: Found, step: f64 },
}

/// What a search minimises.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Goal {
    /// A weighted sum of the objectives.
    Sum(Vec<f64>),
    /// The largest of the terms `weights_i |f_i - anchor_i|`, plus `augment` times their sum.
    Distance { anchor: Vec<f64>, weights: Vec<f64>, augment: f64 },
}

impl Goal {
    #[inline]
    pub fn value(&self, f: &[f64]) -> f64 {
        match self {
            Self::Sum(weights) => math::dot(f, weights),
            Self::Distance { anchor, weights, augment } => {
                let terms = f.iter().zip(anchor).zip(weights).map(|((f, a), w)| w * (f - a).abs());
                let (largest, sum) = terms.fold((0.0, 0.0), |(l, s), t| (math::max(l, t), s + t));
                largest + augment * sum
            }
        }
    }

    #[inline]
    fn fitness(&self, f: &[f64], violation: f64) -> Fitness {
        match violation {
            0.0 => Fitness::Value(self.value(f)),
            f64::INFINITY => Fitness::Failed,
            _ => Fitness::Violation(violation),
        }
    }
}

/// The best solution that a search saw.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Found {
    pub x: Vec<f64>,
    pub f: Vec<f64>,
    pub violation: f64,
}

impl Found {
    pub fn member(set: &Population, member: usize) -> Self {
        let (x, f) = (set.x[member].to_vec(), set.f[member].to_vec());
        Self { x, f, violation: set.violation[member] }
    }

    pub fn overwrite(&self, set: &mut Population, member: usize) {
        set.x[member].copy_from_slice(&self.x);
        set.f[member].copy_from_slice(&self.f);
        set.violation[member] = self.violation;
    }
}

/// A search under way. Like an optimiser, it proposes and learns, and its caller evaluates.
pub struct Searcher {
    search: Search,
    rng: Rng,
    /// The variables that are not fixed, and their bounds. The strategy sees only these.
    free: Vec<usize>,
    free_bounds: Bounds,
    nes: CrFmNes,
    samples: Points,
    fitness: Vec<Fitness>,
    best: (Fitness, Found),
    /// The samples last asked for, for the caller to evaluate.
    pub batch: Population,
}

impl Searcher {
    pub fn new(search: Search, bounds: &Bounds, objectives: usize) -> Self {
        let n = bounds.variables();
        let mut free: Vec<usize> = (0..n).filter(|&i| bounds.lower[i] < bounds.upper[i]).collect();
        if free.is_empty() {
            // The strategy needs a dimension, and reflection holds this one in place.
            free.push(0);
        }
        let free_bounds =
            Bounds::from_ranges(free.iter().map(|&i| (bounds.lower[i], bounds.upper[i])));
        let mut batch = Population::new(n, objectives);
        batch.resize(search.population);
        batch.x.rows_mut().for_each(|x| x.copy_from_slice(&bounds.lower));
        let mut rng = Rng::new(search.seed);
        let best = match &search.start {
            Start::Warm { known, .. } => known.clone(),
            Start::Cold { .. } => {
                let f = vec![f64::INFINITY; objectives];
                Found { x: bounds.lower.clone(), f, violation: f64::INFINITY }
            }
        };
        Self {
            nes: start(&search, &free, &free_bounds, &mut rng),
            samples: Points::zeros(free.len(), search.population),
            fitness: Vec::new(),
            best: (search.goal.fitness(&best.f, best.violation), best),
            search,
            rng,
            free,
            free_bounds,
            batch,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.search.generations == 0
    }

    pub fn ask(&mut self) {
        if self.free.len() == self.batch.x.dim() {
            self.nes.ask(&mut self.rng, &mut self.batch.x);
            self.batch.x.rows_mut().for_each(|x| reflect(x, &self.free_bounds));
            return;
        }
        self.nes.ask(&mut self.rng, &mut self.samples);
        for (sample, x) in self.samples.rows_mut().zip(self.batch.x.rows_mut()) {
            reflect(sample, &self.free_bounds);
            self.free.iter().zip(sample).for_each(|(&variable, value)| x[variable] = *value);
        }
    }

    pub fn tell(&mut self) {
        self.fitness.clear();
        let mut leader = None;
        for (member, &violation) in self.batch.violation.iter().enumerate() {
            let fitness = self.search.goal.fitness(&self.batch.f[member], violation);
            if fitness < self.best.0 {
                (self.best.0, leader) = (fitness, Some(member));
            }
            self.fitness.push(fitness);
        }
        if let Some(member) = leader {
            let best = &mut self.best.1;
            best.x.copy_from_slice(&self.batch.x[member]);
            best.f.copy_from_slice(&self.batch.f[member]);
            best.violation = self.batch.violation[member];
        }
        self.search.generations -= 1;
        if self.has_converged() {
            self.search.generations = 0;
        } else if self.nes.tell(&self.fitness).is_err() {
            self.nes = start(&self.search, &self.free, &self.free_bounds, &mut self.rng);
        }
    }

    fn has_converged(&self) -> bool {
        let Fitness::Value(first) = self.fitness[0] else { return false };
        self.fitness.iter().all(|fitness| {
            matches!(fitness, Fitness::Value(value) if (value - first).abs() < self.search.tolerance)
        })
    }

    pub fn into_best(self) -> Found {
        self.best.1
    }
}

/// A fresh strategy over the `free` variables, whose bounds are `bounds`.
fn start(search: &Search, free: &[usize], bounds: &Bounds, rng: &mut Rng) -> CrFmNes {
    let ranges = bounds.ranges().map(|(low, high)| if low < high { high - low } else { 1.0 });
    let (mean, steps): (Vec<f64>, Vec<f64>) = match &search.start {
        Start::Cold { step } => {
            let mut mean = vec![0.0; free.len()];
            bounds.sample(rng, &mut mean);
            (mean, step_units(ranges.collect()).map(|unit| step * unit).collect())
        }
        Start::Warm { known, step } => {
            (free.iter().map(|&i| known.x[i]).collect(), ranges.map(|range| step * range).collect())
        }
    };
    CrFmNes::new(Distribution::new(mean, &steps, rng), search.population)
}

/// The TPTD paper's step is in raw units, on boxes whose ranges go from 1 up to 10. In any other
/// box each variable's range counts as 10. A step near the range itself would not do: reflection
/// makes the landscape periodic, and a search that spans a period never contracts.
fn step_units(ranges: Vec<f64>) -> impl Iterator<Item = f64> {
    let is_like_the_papers =
        ranges.contains(&10.0) && ranges.iter().all(|range| (1.0..=10.0).contains(range));
    ranges.into_iter().map(move |range| if is_like_the_papers { 1.0 } else { range / 10.0 })
}

/// Folds `x` into the box as if its walls were mirrors.
#[inline]
fn reflect(x: &mut [f64], bounds: &Bounds) {
    // One bounce nearly always suffices, and has no branches, so it compiles to SIMD.
    let mut inside = true;
    for (x, (lower, upper)) in x.iter_mut().zip(bounds.ranges()) {
        *x = math::max(*x, lower + (lower - *x));
        *x = math::min(*x, upper + (upper - *x));
        inside &= *x >= lower;
    }
    if inside {
        return;
    }
    for (x, (lower, upper)) in x.iter_mut().zip(bounds.ranges()) {
        if !(lower..=upper).contains(x) {
            let range = upper - lower;
            let phase = (lower - *x) % (2.0 * range);
            let folded = lower + math::min(phase, 2.0 * range - phase);
            *x = if folded.is_finite() { folded.clamp(lower, upper) } else { lower };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problems::Problem;

    #[test]
    fn reflection_bounces_as_often_as_needed() {
        let mut x = [0.25, -0.25, 1.25, 2.25, -1.25, 7.5, f64::NAN];
        reflect(&mut x, &Bounds::uniform(7, 0.0, 1.0));
        assert_eq!(x, [0.25, 0.25, 0.75, 0.25, 0.75, 0.5, 0.0]);
    }

    #[test]
    fn finds_a_constrained_optimum_and_leaves_fixed_variables_alone() {
        // By hand: the least x0 with x0 >= 300 + (1000 x2 - 2)^2 is 300, at x2 = 0.002.
        let bounds = Bounds::from_ranges([(0.0, 1000.0), (0.5, 0.5), (0.0, 0.01)]);
        let problem = Problem::constrained(2, 1, bounds, |x, f, g| {
            f.fill(x[0]);
            g[0] = 300.0 + math::square(1000.0 * x[2] - 2.0) - x[0];
        });
        for seed in 0..5 {
            let (goal, start) = (Goal::Sum(vec![1.0, 0.0]), Start::Cold { step: 0.5 });
            let search =
                Search { seed, goal, population: 10, generations: 500, start, tolerance: 0.0 };
            let mut searcher = Searcher::new(search, &problem.bounds, 2);
            while !searcher.is_finished() {
                searcher.ask();
                problem.evaluate(&mut searcher.batch, &mut Vec::new());
                searcher.tell();
            }
            let best = searcher.into_best();
            // Within a thousandth of the range: progress along a constraint is slow.
            assert!((best.x[0] - 300.0).abs() < 1.0, "seed {seed}: {best:?}");
            assert_eq!((best.x[1], best.violation), (0.5, 0.0));
        }
    }
}
