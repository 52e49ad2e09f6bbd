//! A problem that is ready to evaluate.

use serde::Serialize;

use crate::math;
use crate::population::{Bounds, Population};

/// Writes the objectives (second argument) and constraints (third) of `x` (first).
type Function = dyn Fn(&[f64], &mut [f64], &mut [f64]) + Send + Sync;

/// Objectives are minimised, and a constraint holds when it is at most 0.
pub struct Problem {
    pub bounds: Bounds,
    pub objectives: Vec<Objective>,
    pub variable_names: Vec<String>,
    pub constraints: usize,
    /// Roughly how long one evaluation takes, for time estimates.
    pub nanoseconds: f64,
    function: Box<Function>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Objective {
    pub name: String,
    /// The user maximises it: the core holds its negative, and what is shown gets its sign back.
    pub maximised: bool,
}

/// Larger magnitudes count as failures, so that differences and their squares stay finite.
const LARGEST_VALUE: f64 = 1e150;

impl Problem {
    /// An unconstrained problem.
    pub fn new(
        objectives: usize,
        bounds: Bounds,
        function: impl Fn(&[f64], &mut [f64]) + Send + Sync + 'static,
    ) -> Self {
        Self::constrained(objectives, 0, bounds, move |x, f, _| function(x, f))
    }

    pub fn constrained(
        objectives: usize,
        constraints: usize,
        bounds: Bounds,
        function: impl Fn(&[f64], &mut [f64], &mut [f64]) + Send + Sync + 'static,
    ) -> Self {
        let objective = |i| Objective { name: format!("f{i}"), maximised: false };
        Self {
            objectives: (1..=objectives).map(objective).collect(),
            variable_names: (1..=bounds.variables()).map(|i| format!("x{i}")).collect(),
            constraints,
            nanoseconds: (20 * objectives + 2 * bounds.variables()) as f64,
            bounds,
            function: Box::new(function),
        }
    }

    /// Replaces the names f1, f2, ... and x1, x2, ...
    pub(super) fn named(mut self, objectives: &[&str], variables: &[&str]) -> Self {
        self.objectives.iter_mut().zip(objectives).for_each(|(f, &name)| f.name = name.into());
        self.variable_names = variables.iter().map(|&name| name.into()).collect();
        self
    }

    /// The raw objectives and constraints of `x`, which need not be finite.
    #[inline]
    pub fn values(&self, x: &[f64], f: &mut [f64], g: &mut [f64]) {
        (self.function)(x, f, g);
    }

    /// Fills in the objectives and violations of `batch`, and returns how many evaluations
    /// failed. `scratch` is reused between calls.
    pub fn evaluate(&self, batch: &mut Population, scratch: &mut Vec<f64>) -> u64 {
        scratch.resize(self.constraints, 0.0);
        let mut failed = 0;
        for (member, violation) in batch.violation.iter_mut().enumerate() {
            let f = &mut batch.f[member];
            self.values(&batch.x[member], f, scratch);
            let usable = |values: &[f64]| values.iter().all(|v| v.abs() < LARGEST_VALUE);
            if usable(f) && usable(scratch) {
                // Adding 0 turns -0 into 0, which `total_cmp` would otherwise tell apart.
                f.iter_mut().for_each(|value| *value += 0.0);
                *violation = scratch.iter().fold(0.0, |sum, &g| sum + math::max(0.0, g));
            } else {
                f.fill(f64::INFINITY);
                *violation = f64::INFINITY;
                failed += 1;
            }
        }
        failed
    }
}
