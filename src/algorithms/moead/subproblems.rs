//! The scalar subproblems, each with its current solution.
//!
//! A solution's value is remembered until the ideal or nadir point moves, so comparing a child
//! with it usually takes one evaluation of the scalarizing function and not two.

use super::gauge::Gauge;
use crate::algorithms::parts::{Row, Scale, draw_directions, feasible_rows};
use crate::algorithms::{Task, Workings};
use crate::pareto;
use crate::points::Points;
use crate::population::Population;
use crate::scalarize::{Kernel, Scalarization};

/// Stands for a value that has to be computed again. Nothing compares as greater than it.
const STALE: f64 = f64::NAN;

pub struct Subproblems {
    function: &'static Scalarization,
    /// The weights or reference points, and what the function prepares from them.
    vectors: Points,
    coefficients: Points,
    /// The function's parameter, which each subproblem has its own copy of.
    parameters: Vec<f64>,
    gauge: Gauge,
    population: Population,
    values: Vec<f64>,
    /// Whether a child that is only as good as a solution replaces it.
    pub accepts_ties: bool,
}

impl Subproblems {
    pub fn new(
        function: &'static Scalarization,
        parameter: f64,
        vectors: Points,
        gauge: Gauge,
        task: &Task,
    ) -> Self {
        let mut subproblems = Self {
            function,
            vectors: Points::new(task.objectives),
            coefficients: Points::new(task.objectives),
            parameters: vec![parameter; vectors.len()],
            gauge,
            population: task.empty_population(),
            values: vec![STALE; vectors.len()],
            accepts_ties: false,
        };
        subproblems.redefine(function, vectors);
        subproblems
    }

    pub fn population(&self) -> &Population {
        &self.population
    }

    pub fn vectors(&self) -> &Points {
        &self.vectors
    }

    pub fn coefficients(&self) -> &Points {
        &self.coefficients
    }

    pub fn parameters(&self) -> &[f64] {
        &self.parameters
    }

    pub fn scale(&self) -> &Scale {
        &self.gauge.scale
    }

    /// Gives the subproblems another function or other vectors. They keep their solutions.
    pub fn redefine(&mut self, function: &'static Scalarization, vectors: Points) {
        self.coefficients.clone_from(&vectors);
        for (row, &parameter) in self.coefficients.rows_mut().zip(&self.parameters) {
            function.prepare(row, parameter);
        }
        (self.function, self.vectors) = (function, vectors);
        self.values.fill(STALE);
    }

    pub fn set_parameter(&mut self, subproblem: usize, parameter: f64) {
        self.coefficients[subproblem].copy_from_slice(&self.vectors[subproblem]);
        self.function.prepare(&mut self.coefficients[subproblem], parameter);
        (self.parameters[subproblem], self.values[subproblem]) = (parameter, STALE);
    }

    /// Gives every subproblem a new solution.
    pub fn populate(&mut self, population: Population) {
        for f in feasible_rows(&population) {
            self.gauge.observe(f);
        }
        self.population = population;
        self.gauge.survey(&self.population);
        self.values.fill(STALE);
    }

    /// Estimates the nadir point afresh.
    pub fn survey(&mut self) {
        if self.gauge.survey(&self.population) {
            self.values.fill(STALE);
        }
    }

    /// Keeps the scale as it is, for vectors that are points in their own right.
    pub fn freeze_scale(&mut self) {
        self.gauge.freeze();
    }

    /// The value of a feasible objective vector.
    pub fn value(&self, subproblem: usize, f: &[f64]) -> f64 {
        let mut row = Row::default();
        let u = self.gauge.scale.apply(f, &mut row);
        let (c, parameter) = (&self.coefficients[subproblem], self.parameters[subproblem]);
        self.function.kernel.value(u, &self.gauge.span, c, parameter)
    }

    /// Learns of a child, and overwrites `improved` with the subproblems in `pool` that it would
    /// improve. The smaller violation wins, and values count only between feasible solutions.
    #[inline]
    pub fn offer(&mut self, child: &Population, pool: &[u32], improved: &mut Vec<u32>) {
        improved.clear();
        let (f, violation) = (child.f.flat(), child.violation[0]);
        if violation > 0.0 {
            let is_worse = |slot: &&u32| violation < self.population.violation[**slot as usize];
            return improved.extend(pool.iter().filter(is_worse));
        }
        if self.gauge.observe(f) {
            self.values.fill(STALE);
        }
        let mut row = Row::default();
        let u = self.gauge.scale.apply(f, &mut row);
        // Spelling out the commonest cases gives each a loop of its own, without inner branches.
        match (self.function.kernel, u.len()) {
            (Kernel::Tchebycheff, 2) => self.scan(Kernel::Tchebycheff, &u[..2], pool, improved),
            (Kernel::Tchebycheff, 3) => self.scan(Kernel::Tchebycheff, &u[..3], pool, improved),
            (kernel, 2) => self.scan(kernel, &u[..2], pool, improved),
            (kernel, 3) => self.scan(kernel, &u[..3], pool, improved),
            (kernel, _) => self.scan(kernel, u, pool, improved),
        }
    }

    #[inline(always)]
    fn scan(&mut self, kernel: Kernel, u: &[f64], pool: &[u32], improved: &mut Vec<u32>) {
        for &slot in pool {
            let at = slot as usize;
            let c = &self.coefficients.flat()[at * u.len()..][..u.len()];
            let value = kernel.value(u, &self.gauge.span, c, self.parameters[at]);
            let is_worse = value > self.values[at];
            if !is_worse && self.is_improved(at, u, value) {
                improved.push(slot);
            }
        }
    }

    #[inline(never)]
    fn is_improved(&mut self, subproblem: usize, u: &[f64], value: f64) -> bool {
        if !self.population.is_feasible(subproblem) {
            return true;
        }
        if self.values[subproblem].is_nan() {
            self.values[subproblem] = self.value(subproblem, &self.population.f[subproblem]);
        }
        if value != self.values[subproblem] {
            return value < self.values[subproblem];
        }
        // With a zero weight the reverse function sees one objective only. Ties are then common,
        // and a solution that is never replaced would hold the nadir point far out.
        let dominates = || {
            pareto::dominates(
                u,
                self.scale().apply(&self.population.f[subproblem], &mut Row::default()),
            )
        };
        self.accepts_ties || (self.function.kernel == Kernel::Reverse && dominates())
    }

    #[inline]
    pub fn replace(&mut self, slots: &[u32], child: &Population) {
        let mut is_disturbed = false;
        for slot in slots.iter().map(|&slot| slot as usize) {
            is_disturbed |= self.gauge.is_disturbed(&self.population.f[slot], child.f.flat());
            self.population.replace(slot, child, 0);
            self.values[slot] = STALE;
        }
        if is_disturbed {
            self.survey();
        }
    }

    /// Draws the lines along which weights lead their solutions.
    pub fn draw_directions(&self, workings: &mut Workings) {
        let (kernel, mut scale) = (self.function.kernel, self.gauge.scale.clone());
        if kernel == Kernel::Reverse {
            scale.ideal = scale.raw(&self.gauge.span);
            scale.range.iter_mut().for_each(|range| *range = -*range);
        }
        let directions = self.coefficients.rows().map(|c| kernel.direction(c));
        draw_directions(workings, directions, &scale, &self.population);
    }
}
