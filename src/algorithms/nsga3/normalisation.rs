//! NSGA-III's scale: from the ideal point to where the plane through the extreme points cuts the
//! axes. The extremes are remembered, and a plane that is degenerate or slopes the wrong way gives
//! way to the worst values of the first front (Blank, Deb and Roy, 2019).

use nalgebra::{DMatrix, DVector};

use crate::algorithms::parts::{Row, Scale, feasible_rows, raise};
use crate::math;
use crate::points::Points;
use crate::population::Population;

/// How much more the other objectives count when looking for the extreme point of an axis. The
/// paper's 1e6 prefers a point exactly on the axis, however far out, to a converged one beside it.
const OFF_AXIS: f64 = 1e3;

pub struct Normalisation {
    pub scale: Scale,
    /// One for each axis.
    extremes: Points,
    /// The worst values that any first front has had.
    worst: Row,
}

impl Normalisation {
    pub fn new(objectives: usize) -> Self {
        let (scale, extremes) = (Scale::new(objectives), Points::new(objectives));
        Self { scale, extremes, worst: [f64::NEG_INFINITY; _] }
    }

    /// Learns from the first `front` of `pool`, which is feasible. Says whether the scale changed.
    pub fn update(&mut self, pool: &Population, front: &[usize]) -> bool {
        let before = self.scale.clone();
        let rows = front.iter().map(|&member| &pool.f[member]);
        let mut nadir = [f64::NEG_INFINITY; _];
        for f in rows.clone() {
            self.scale.lower(f);
            raise(&mut nadir, f);
        }
        raise(&mut self.worst, &nadir);
        if !before.is_known() {
            self.scale.reach(&nadir);
        }
        self.find_extremes(rows);

        if let Some(intercepts) = self.intercepts() {
            for (i, intercept) in intercepts.into_iter().enumerate() {
                nadir[i] = math::min(intercept, self.worst[i]);
            }
        }
        for (i, high) in nadir.iter_mut().enumerate().take(pool.f.dim()) {
            if !self.scale.exceeds(i, *high) {
                *high = feasible_rows(pool).map(|f| f[i]).fold(*high, math::max);
            }
        }
        self.scale.reach(&nadir);
        self.scale != before
    }

    /// Measures on the previous scale, so that the objectives' units do not matter.
    fn find_extremes<'a>(&mut self, front: impl Iterator<Item = &'a [f64]>) {
        let m = self.extremes.dim();
        let mut best: Vec<(f64, &[f64])> = vec![(f64::INFINITY, &[]); m];
        let mut row = Row::default();
        let mut consider = |f| {
            let u = self.scale.apply(f, &mut row);
            let (top, second) = u.iter().fold((0.0, 0.0), |(top, second), &u| {
                (math::max(top, u), math::max(second, math::min(top, u)))
            });
            for (best, &own) in best.iter_mut().zip(u) {
                let value = math::max(own, OFF_AXIS * if own == top { second } else { top });
                if value < best.0 {
                    *best = (value, f);
                }
            }
        };
        for f in front {
            consider(f);
        }
        self.extremes.rows().for_each(consider);
        self.extremes = Points::from_rows(m, best.iter().map(|best| best.1));
    }

    fn intercepts(&self) -> Option<Vec<f64>> {
        let (m, mut row) = (self.extremes.dim(), Row::default());
        let mut corners = DMatrix::zeros(m, m);
        for (axis, extreme) in self.extremes.rows().enumerate() {
            corners.row_mut(axis).copy_from_slice(self.scale.apply(extreme, &mut row));
        }
        let normal = corners.lu().solve(&DVector::repeat(m, 1.0))?;
        let cuts: Vec<f64> = normal.iter().map(|slope| 1.0 / slope).collect();
        cuts.iter().all(|cut| (1e-6..1e6).contains(cut)).then(|| self.scale.raw(&cuts))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ranges(rows: &[[f64; 3]]) -> Vec<f64> {
        let (mut pool, mut normalisation) = (Population::new(1, 3), Normalisation::new(3));
        rows.iter().for_each(|f| pool.push(&[0.0], f, 0.0));
        normalisation.update(&pool, &Vec::from_iter(0..rows.len()));
        normalisation.scale.range
    }

    #[test]
    fn an_outlier_does_not_stretch_the_scale() {
        let found = ranges(&[[2., 0., 0.], [0., 4e9, 0.], [0., 0., 8e-6], [9., 1e9, -1e-30]]);
        for (found, expected) in found.iter().zip([2.0, 4e9, 8e-6]) {
            assert!((found / expected - 1.0).abs() < 1e-9, "{found}, not {expected}");
        }
    }

    #[test]
    fn without_a_plane_the_front_sets_the_scale() {
        assert_eq!(ranges(&[[0., 0., 5.], [2., 3., 1.]]), [2.0, 3.0, 4.0]);
    }
}
