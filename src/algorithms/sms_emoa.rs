//! SMS-EMOA: one child at a time joins the population, and the member of the worst front that
//! contributes least hypervolume leaves.
//!
//! The paper's reference point is the worst values plus 1. Here the margin is a share of each
//! objective's range, so that units do not matter.

use super::parts::{Evolution, Levels, Moves, Row, Scale, Survival, feasible_rows};
use super::sizes::POPULATION;
use super::{AlgorithmEntry, Plan, Workings};
use crate::indicators::LeastContributor;
use crate::operators::{mutation, sbx};
use crate::params::{Fallback, Param, Range};
use crate::points::Points;
use crate::population::Population;
use crate::rng::Rng;

const MARGIN: Param = Param {
    key: "margin",
    label: "Reference margin",
    help: "How far the reference point lies beyond the population, as a share of its range. A \
           larger margin favours the edges of the front.",
    range: Range::Real { min: 0.01, max: 100.0 },
    default: Fallback::Number(0.1),
};

pub static SMS_EMOA: AlgorithmEntry = AlgorithmEntry {
    id: "sms-emoa",
    name: "SMS-EMOA",
    summary: "Maximises hypervolume directly, and usually wins on it. Slow beyond three objectives.",
    source: "Beume, Naujoks and Emmerich (2007)",
    params: &[POPULATION, MARGIN, sbx::RATE, sbx::ETA, mutation::RATE, mutation::ETA],
    plan: |params, context| {
        let size = params.count(&POPULATION);
        let cost = 0.7 * removal_nanoseconds(size, context.objectives);
        Ok(Plan::generational(size, cost + (200 + 3 * context.variables + 10 * size) as f64))
    },
    start: |params, task| {
        let survival = SmsEmoa {
            size: params.count(&POPULATION),
            reference: vec![1.0 + params.real(&MARGIN); task.objectives],
            levels: Levels::default(),
            front: Points::new(task.objectives),
            least: LeastContributor::default(),
        };
        Evolution::start(survival, params.count(&POPULATION), 1, params, task)
    },
};

/// Roughly how long it takes to find the least contributor of `size` non-dominated points.
pub fn removal_nanoseconds(size: usize, objectives: usize) -> f64 {
    let size = size as f64;
    match objectives {
        2 => 25.0 * size,
        3 => 80.0 * size,
        m => size * size * 5.0 * m as f64,
    }
}

struct SmsEmoa {
    size: usize,
    reference: Vec<f64>,
    levels: Levels,
    /// The worst front, normalised.
    front: Points,
    least: LeastContributor,
}

impl SmsEmoa {
    fn loser(&mut self, pool: &Population) -> Option<usize> {
        let mut worst = self.levels.last();
        let first = worst.clone().next()?;
        if !pool.is_feasible(first) || worst.clone().nth(1).is_none() {
            return Some(first);
        }
        let (scale, mut row) = (Scale::spanning(pool.f.dim(), feasible_rows(pool)), Row::default());
        self.front.clear();
        worst.clone().for_each(|member| self.front.push(scale.apply(&pool.f[member], &mut row)));
        worst.nth(self.least.find(&self.front, &self.reference)?)
    }
}

impl Survival for SmsEmoa {
    fn select(&mut self, _: &mut Rng, pool: &Population, _: f64, keep: &mut [bool]) {
        self.levels.admit(pool);
        if pool.len() == self.size {
            return keep.fill(true);
        }
        let loser = self.loser(pool).expect("the worst front has members");
        self.levels.dismiss(pool, loser, keep);
    }

    fn follow(&mut self, moves: &Moves) {
        self.levels.follow(moves);
    }

    fn workings(&self, _: &Population) -> Workings {
        let workings = Workings::new(
            "growing hypervolume",
            "Each child pushes out the member of the worst front that adds the least hypervolume, \
             which may be the child itself.",
        );
        Workings {
            ranks: self.levels.ranks().iter().map(|&rank| rank as u32).collect(),
            ..workings
        }
    }
}
