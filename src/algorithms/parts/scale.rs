//! The origin and the units in which an algorithm measures objectives.
//!
//! Only feasible solutions ever set a scale, which also keeps failed evaluations out of it.

use crate::points::Points;
use crate::{limits, math};

/// Room on the stack for one objective vector.
pub type Row = [f64; limits::OBJECTIVES];

/// Scaled values are capped here, so that sums of their squares stay finite.
const LARGEST: f64 = 1e150;

#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    /// Infinite until a solution has been seen.
    pub ideal: Vec<f64>,
    /// Never zero.
    pub range: Vec<f64>,
}

impl Scale {
    pub fn new(objectives: usize) -> Self {
        Self { ideal: vec![f64::INFINITY; objectives], range: vec![1.0; objectives] }
    }

    /// The scale that maps the bounding box of `rows` to the unit cube.
    pub fn spanning<'a>(objectives: usize, rows: impl IntoIterator<Item = &'a [f64]>) -> Self {
        let (mut scale, mut nadir) = (Self::new(objectives), [f64::NEG_INFINITY; _]);
        for f in rows {
            scale.lower(f);
            raise(&mut nadir, f);
        }
        scale.reach(&nadir);
        scale
    }

    pub fn is_known(&self) -> bool {
        self.ideal[0].is_finite()
    }

    /// Lowers the ideal point to `f`, and says whether it moved.
    #[inline]
    pub fn lower(&mut self, f: &[f64]) -> bool {
        let mut moved = false;
        for (ideal, &value) in self.ideal.iter_mut().zip(f) {
            moved |= value < *ideal;
            *ideal = math::min(*ideal, value);
        }
        moved
    }

    /// Whether `value` is above the ideal value of `objective` by more than rounding error.
    pub fn exceeds(&self, objective: usize, value: f64) -> bool {
        let ideal = self.ideal[objective];
        value - ideal > math::max(1e-14 * ideal.abs(), 1e-100)
    }

    /// Sets the ranges to end at `nadir`. An objective without a range keeps its own units.
    pub fn reach(&mut self, nadir: &Row) {
        for (i, &high) in nadir.iter().enumerate().take(self.ideal.len()) {
            self.range[i] = if self.exceeds(i, high) { high - self.ideal[i] } else { 1.0 };
        }
    }

    /// `f` on this scale, written into `row`.
    #[inline(always)]
    pub fn apply<'a>(&self, f: &[f64], row: &'a mut Row) -> &'a [f64] {
        let u = &mut row[..f.len()];
        for (((u, f), ideal), range) in u.iter_mut().zip(f).zip(&self.ideal).zip(&self.range) {
            *u = math::min((f - ideal) / range, LARGEST);
        }
        u
    }

    pub fn apply_all<'a>(&self, rows: impl IntoIterator<Item = &'a [f64]>) -> Points {
        let (mut points, mut row) = (Points::new(self.ideal.len()), Row::default());
        rows.into_iter().for_each(|f| points.push(self.apply(f, &mut row)));
        points
    }

    /// A scaled point in the problem's own units.
    pub fn raw(&self, u: &[f64]) -> Vec<f64> {
        u.iter()
            .zip(&self.ideal)
            .zip(&self.range)
            .map(|((u, low), range)| low + u * range)
            .collect()
    }
}

/// Raises each coordinate of `nadir` to that of `f`.
#[inline]
pub fn raise(nadir: &mut Row, f: &[f64]) {
    nadir.iter_mut().zip(f).for_each(|(high, &value)| *high = math::max(*high, value));
}
