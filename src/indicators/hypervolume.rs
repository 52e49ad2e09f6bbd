//! The volume that a set dominates below a reference point (Zitzler and Thiele, 1998).
//!
//! Every exact method here sweeps along the first objective. Two objectives need only a running
//! minimum, three a staircase (Beume et al., 2009), and more a decomposition into boxes.

use super::boxes::Boxes;
use super::sampling;
use crate::pareto::{Order, Staircase};
use crate::points::Points;

/// How long a hypervolume may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Some milliseconds, for each frame of a run.
    Frame,
    /// About a second, for a final result.
    Result,
}

impl Effort {
    /// The work allowed for the exact value, and then for an estimate.
    fn limits(self) -> (Work, Work) {
        match self {
            Self::Frame => (10_000_000, 5_000_000),
            Self::Result => (800_000_000, 300_000_000),
        }
    }
}

/// A count of operations, each weighted so that a unit takes roughly a nanosecond. It depends on
/// the input alone, so every machine gives up on an exact value at the same point.
pub(super) type Work = u64;

/// A hypervolume, exact or estimated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Volume {
    pub value: f64,
    /// The standard error of an estimate; `None` if the value is exact.
    pub error: Option<f64>,
}

/// The exact hypervolume, whatever it costs, of a set within [`crate::limits::SOLUTIONS`].
/// A point that is not strictly below `reference` in every objective adds nothing.
pub fn hypervolume(points: &Points, reference: &[f64]) -> f64 {
    let mut unlimited = Work::MAX;
    Exact::default()
        .measure(&inside(points, reference), reference, &mut unlimited)
        .expect("the set is within the limit on solutions")
}

/// The exact hypervolume if `effort` is enough for it, and otherwise a seeded estimate.
pub fn volume(points: &Points, reference: &[f64], effort: Effort) -> Volume {
    let points = inside(points, reference);
    let (mut exact_work, sampling_work) = effort.limits();
    match Exact::default().measure(&points, reference, &mut exact_work) {
        Some(value) => Volume { value, error: None },
        None => sampling::estimate(&points, reference, sampling_work),
    }
}

#[inline]
pub(super) fn is_inside(point: &[f64], reference: &[f64]) -> bool {
    debug_assert_eq!(point.len(), reference.len());
    point.iter().zip(reference).all(|(value, limit)| value < limit)
}

fn inside(points: &Points, reference: &[f64]) -> Points {
    Points::from_rows(points.dim(), points.rows().filter(|point| is_inside(point, reference)))
}

/// The exact methods and their buffers.
#[derive(Clone, Debug, Default)]
pub(super) struct Exact {
    order: Order,
    staircase: Staircase,
    narrow: Boxes<8>,
    wide: Boxes<16>,
}

impl Exact {
    /// The hypervolume of `points`, all inside `reference`. The work done is taken from `allowance`,
    /// and the result is `None` as soon as that is set to run out.
    pub fn measure(
        &mut self,
        points: &Points,
        reference: &[f64],
        allowance: &mut Work,
    ) -> Option<f64> {
        match *reference {
            [x, y] => Some(self.sweep_2d(points, [x, y])),
            [x, y, z] => Some(self.sweep_3d(points, x, [y, z])),
            _ if reference.len() <= 9 => self.narrow.measure(points, reference, allowance),
            _ => self.wide.measure(points, reference, allowance),
        }
    }

    fn sweep_2d(&mut self, points: &Points, [right, mut top]: [f64; 2]) -> f64 {
        let rows = points.flat().as_chunks::<2>().0;
        self.order.sort_rows(rows.len(), |point| &rows[point]);
        let mut area = 0.0;
        for [x, y] in self.order.iter().map(|point| rows[point]) {
            if y < top {
                area += (right - x) * (top - y);
                top = y;
            }
        }
        area
    }

    fn sweep_3d(&mut self, points: &Points, end: f64, corner: [f64; 2]) -> f64 {
        let rows = points.flat().as_chunks::<3>().0;
        self.order.sort_rows(rows.len(), |point| &rows[point]);
        self.staircase.clear();
        let mut volume = 0.0;
        for [start, step @ ..] in self.order.iter().map(|point| rows[point]) {
            if let Some(place) = self.staircase.place(step) {
                volume += (end - start) * self.staircase.gain(place, step, corner);
                self.staircase.insert(place, step);
            }
        }
        volume
    }
}

#[cfg(test)]
mod tests;
