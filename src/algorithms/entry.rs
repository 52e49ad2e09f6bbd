//! What an algorithm declares about itself, and how the driver talks to it.

use super::Workings;
use super::search::Planner;
use crate::invalid::Invalid;
use crate::params::{Context, Param, Params};
use crate::population::{Bounds, Population};
use crate::rng::Rng;

pub struct AlgorithmEntry {
    /// As written in links.
    pub id: &'static str,
    pub name: &'static str,
    /// One line on what it is good for.
    pub summary: &'static str,
    pub source: &'static str,
    /// The most commonly changed come first.
    pub params: &'static [Param],
    /// Checks the parameters against each other and the limits. Allocates nothing large.
    pub plan: fn(&Params, &Context) -> Result<Plan, Invalid>,
    /// Only called with parameters that `plan` accepted and at least its `least_budget`.
    pub start: fn(&Params, &Task) -> Engine,
}

/// What a run will need, known before it starts.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    /// Solutions in the result, at most.
    pub size: usize,
    pub default_budget: u64,
    /// Fewer evaluations are refused.
    pub least_budget: u64,
    /// With fewer evaluations the user is told that the run is unlikely to converge.
    pub advised_budget: u64,
    /// Roughly the algorithm's own time per evaluation, for time estimates.
    pub nanoseconds: f64,
}

impl Plan {
    /// The plan of an algorithm that evolves a population of `size`.
    pub fn generational(size: usize, nanoseconds: f64) -> Self {
        const DEFAULT_GENERATIONS: u64 = 300;
        let generation = size as u64;
        Self {
            size,
            default_budget: DEFAULT_GENERATIONS * generation,
            least_budget: generation,
            advised_budget: generation,
            nanoseconds,
        }
    }
}

/// All that an algorithm may know of the problem and the run.
#[derive(Clone, Debug)]
pub struct Task {
    pub bounds: Bounds,
    pub objectives: usize,
    pub budget: u64,
    pub seed: u64,
}

impl Task {
    pub fn empty_population(&self) -> Population {
        Population::new(self.bounds.variables(), self.objectives)
    }
}

pub enum Engine {
    /// One sequence of batches.
    Sequential(Box<dyn Optimizer>),
    /// Waves of searches that workers can share.
    Searches(Box<dyn Planner>),
}

/// Proposes candidates and learns from them. The driver evaluates, counts and stops.
pub trait Optimizer: Send {
    /// Resizes `batch` and overwrites its `x` with at least one candidate within the bounds.
    /// The first batch is the whole initial population.
    fn ask(&mut self, rng: &mut Rng, batch: &mut Population);

    /// Learns from that batch, now evaluated. The last batch of a run is cut to fit the budget.
    fn tell(&mut self, rng: &mut Rng, batch: &Population);

    /// The current solution set. After the last `tell` it is the result.
    fn solutions(&self) -> &Population;

    /// Goes up at each event that deserves a mark on the timeline.
    fn stage(&self) -> u32 {
        0
    }

    /// What it is doing now, and why. Only called after a `tell`.
    fn workings(&self) -> Workings;
}
