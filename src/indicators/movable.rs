//! A set whose points are moved one at a time, for algorithms that climb the hypervolume.

use super::hypervolume::Work;
use super::neighbourhood::Neighbourhood;
use super::sampling::SEED;
use crate::points::Points;
use crate::rng::Rng;

/// The work for one contribution, exact or else estimated.
const WORK: Work = 300_000;

pub struct Movable {
    points: Points,
    reference: Vec<f64>,
    region: Neighbourhood,
}

impl Movable {
    pub fn new(points: Points, reference: Vec<f64>) -> Self {
        let mut region = Neighbourhood::default();
        region.load(&points);
        Self { points, reference, region }
    }

    pub fn points(&self) -> &Points {
        &self.points
    }

    pub fn place(&mut self, point: usize, position: &[f64]) {
        self.points[point].copy_from_slice(position);
        self.region.reload(point, position);
    }

    /// Estimates always use the same rays, so that two positions of a point compare fairly.
    pub fn contribution(&mut self, point: usize) -> f64 {
        if !self.region.focus(&self.points, point, &self.reference) {
            return 0.0;
        }
        let exact = self.region.exact(f64::INFINITY, &mut { WORK });
        exact.unwrap_or_else(|| self.region.estimate(WORK, &mut Rng::new(SEED)))
    }
}
