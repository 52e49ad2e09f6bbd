//! Solutions with their objective values, and the box they live in.

use crate::points::Points;
use crate::rng::Rng;

/// Finite bounds on every variable, with `lower <= upper`. Equal bounds fix a variable.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds {
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
}

impl Bounds {
    pub fn from_ranges(ranges: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let (lower, upper) = ranges.into_iter().unzip();
        Self { lower, upper }
    }

    pub fn uniform(variables: usize, lower: f64, upper: f64) -> Self {
        Self { lower: vec![lower; variables], upper: vec![upper; variables] }
    }

    pub fn variables(&self) -> usize {
        self.lower.len()
    }

    pub fn ranges(&self) -> impl Iterator<Item = (f64, f64)> {
        self.lower.iter().copied().zip(self.upper.iter().copied())
    }

    /// Overwrites `x` with a point drawn uniformly from the box.
    pub fn sample(&self, rng: &mut Rng, x: &mut [f64]) {
        for (value, (lower, upper)) in x.iter_mut().zip(self.ranges()) {
            *value = rng.between(lower, upper);
        }
    }
}

/// Member `i` has variables `x[i]`, objectives `f[i]` and `violation[i]`.
///
/// The violation is the sum of the positive constraint values, so 0 means feasible. A failed
/// evaluation has an infinite violation and infinite objectives: comparing by feasibility first
/// ranks it last, and there is never a NaN.
#[derive(Clone, Debug, PartialEq)]
pub struct Population {
    pub x: Points,
    pub f: Points,
    pub violation: Vec<f64>,
}

impl Population {
    pub fn new(variables: usize, objectives: usize) -> Self {
        Self { x: Points::new(variables), f: Points::new(objectives), violation: Vec::new() }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.violation.len()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.violation.is_empty()
    }

    #[inline]
    pub fn is_feasible(&self, member: usize) -> bool {
        self.violation[member] == 0.0
    }

    #[inline]
    pub fn has_failed(&self, member: usize) -> bool {
        self.violation[member] == f64::INFINITY
    }

    #[inline]
    pub fn resize(&mut self, len: usize) {
        self.x.resize(len);
        self.f.resize(len);
        self.violation.resize(len, 0.0);
    }

    #[inline]
    pub fn clear(&mut self) {
        self.resize(0);
    }

    #[inline]
    pub fn push(&mut self, x: &[f64], f: &[f64], violation: f64) {
        self.x.push(x);
        self.f.push(f);
        self.violation.push(violation);
    }

    /// Appends copies of the given members of `source`.
    pub fn extend_from(&mut self, source: &Self, members: impl IntoIterator<Item = usize>) {
        for member in members {
            self.push(&source.x[member], &source.f[member], source.violation[member]);
        }
    }

    /// Overwrites member `slot` with a copy of `member` of `source`.
    #[inline]
    pub fn replace(&mut self, slot: usize, source: &Self, member: usize) {
        self.x[slot].copy_from_slice(&source.x[member]);
        self.f[slot].copy_from_slice(&source.f[member]);
        self.violation[slot] = source.violation[member];
    }

    /// A copy of the members whose index passes `keep`.
    pub fn filtered(&self, keep: impl Fn(usize) -> bool) -> Self {
        let mut kept = Self::new(self.x.dim(), self.f.dim());
        kept.extend_from(self, (0..self.len()).filter(|&member| keep(member)));
        kept
    }
}
