//! The region that one point alone dominates, in any number of objectives.
//!
//! A point that is worse in just one objective bounds that region in it. Only the points that reach
//! into the resulting box take anything more from it (Bringmann and Friedrich, 2009), and they are
//! usually few. The contribution is what they leave of the box.

use super::hypervolume::{Work, is_inside};
use super::sampling::Cloud;
use super::slabs::Slabs;
use crate::math;
use crate::points::Points;
use crate::rng::Rng;

#[derive(Clone, Debug)]
pub(super) struct Neighbourhood {
    /// The whole set, one objective after another.
    columns: Vec<f64>,
    counts: Vec<u64>,
    /// The box, with the point as origin.
    widths: Vec<f64>,
    /// The other points that reach into it, raised to the origin where they are below it.
    intruders: Points,
    slabs: Slabs,
    cloud: Cloud,
}

impl Default for Neighbourhood {
    fn default() -> Self {
        Self {
            columns: Vec::new(),
            counts: Vec::new(),
            widths: Vec::new(),
            intruders: Points::new(1),
            slabs: Slabs::default(),
            cloud: Cloud::default(),
        }
    }
}

impl Neighbourhood {
    /// Prepares for calls of [`focus`](Self::focus) on this set.
    pub fn load(&mut self, points: &Points) {
        self.columns.clear();
        for axis in 0..points.dim() {
            self.columns.extend(points.rows().map(|row| row[axis]));
        }
        self.counts.resize(points.len(), 0);
        if self.intruders.dim() != points.dim() {
            self.intruders = Points::new(points.dim());
        }
    }

    /// Follows a change to one point of the loaded set.
    pub fn reload(&mut self, point: usize, position: &[f64]) {
        for (column, &value) in self.columns.chunks_exact_mut(self.counts.len()).zip(position) {
            column[point] = value;
        }
    }

    /// Turns to the region of `point`, and says whether it has one.
    pub fn focus(&mut self, points: &Points, point: usize, reference: &[f64]) -> bool {
        let origin = &points[point];
        if !is_inside(origin, reference) {
            return false;
        }
        self.widths.clear();
        self.widths.extend_from_slice(reference);
        count_axes(&self.columns, origin, |value, own| value > own, &mut self.counts);
        for (other, _) in
            self.counts.iter().enumerate().filter(|&(other, &worse)| worse < 2 && other != point)
        {
            let row = &points[other];
            let Some(axis) = row.iter().zip(origin).position(|(value, own)| value > own) else {
                return false;
            };
            self.widths[axis] = math::min(self.widths[axis], row[axis]);
        }

        count_axes(&self.columns, &self.widths, |value, limit| value >= limit, &mut self.counts);
        self.counts[point] = 1;
        self.intruders.resize(self.counts.iter().filter(|&&beyond| beyond == 0).count());
        let inside = points.rows().zip(&self.counts).filter(|&(_, &beyond)| beyond == 0);
        for (intruder, (row, _)) in self.intruders.rows_mut().zip(inside) {
            for ((raised, value), own) in intruder.iter_mut().zip(row).zip(origin) {
                *raised = math::max(0.0, value - own);
            }
        }
        self.widths.iter_mut().zip(origin).for_each(|(width, own)| *width -= own);
        true
    }

    /// The contribution, or a part of it that is more than `enough`. `None` if `allowance` runs out.
    pub fn exact(&mut self, enough: f64, allowance: &mut Work) -> Option<f64> {
        self.slabs.undominated(&self.intruders, &self.widths, enough, allowance)
    }

    /// An unbiased estimate of the contribution, for about `work`.
    pub fn estimate(&mut self, work: Work, rng: &mut Rng) -> f64 {
        let scaled = |point: usize, axis: usize| self.intruders[point][axis] / self.widths[axis];
        self.cloud.fill(self.intruders.len(), self.widths.len(), scaled);
        let rays = (work / self.cloud.sample_work()).max(4);
        let sum: f64 = (0..rays).map(|_| self.cloud.undominated(rng)).sum();
        self.widths.iter().product::<f64>() * sum / rays as f64
    }
}

/// Counts, for each point, the axes on which `test(value, limit)` holds.
fn count_axes(
    columns: &[f64],
    limits: &[f64],
    test: impl Fn(f64, f64) -> bool,
    counts: &mut [u64],
) {
    counts.fill(0);
    for (column, &limit) in columns.chunks_exact(counts.len()).zip(limits) {
        for (count, &value) in counts.iter_mut().zip(column) {
            *count += u64::from(test(value, limit));
        }
    }
}
