//! The even places to which the result's solutions are leashed.

use super::spacing::{self, Cloud};
use crate::math;
use crate::points::Points;

#[derive(Clone)]
pub struct Placement {
    /// Normalised.
    pub homes: Points,
    /// For each home, the member of the atlas nearest to it.
    pub anchors: Vec<usize>,
    /// For each home, the nearest others, nearest first.
    pub neighbours: Vec<Vec<usize>>,
}

impl Placement {
    pub fn new(centres: spacing::Centres) -> Self {
        let (homes, anchors) = (centres.positions, centres.members);
        let (mut cloud, count) = (Cloud::new(&homes), 3 * homes.dim() + 1);
        let neighbours = homes.rows().map(|home| cloud.nearest(home, count).split_off(1)).collect();
        Self { homes, anchors, neighbours }
    }

    /// The mean distance between neighbouring homes.
    pub fn spacing(&self) -> f64 {
        let gaps = self.homes.rows().zip(&self.neighbours).map(|(home, near)| {
            near.first().map_or(1.0, |&other| math::distance(home, &self.homes[other]))
        });
        gaps.sum::<f64>() / self.homes.len() as f64
    }

    /// The squared distance of `place` from a home. It is measured on the target plane, so that
    /// the leash never holds back convergence.
    pub fn stray(&self, place: &[f64], home: usize) -> f64 {
        let pairs = || place.iter().zip(&self.homes[home]).map(|(place, home)| place - home);
        let along = pairs().sum::<f64>() / place.len() as f64;
        pairs().map(|offset| math::square(offset - along)).sum()
    }
}
