//! A problem's true Pareto front, and the ways of sampling one.

mod curve;
mod surface;

use crate::points::Points;

#[derive(Clone, Debug)]
pub struct Front {
    /// Those of a curve are in order along it, which with two objectives is order of the first.
    pub points: Points,
    /// Where a three-objective front is a known surface: a mesh over `points`, for drawing.
    pub triangles: Vec<[u32; 3]>,
    /// Where the front is a curve: the index at which each connected run of `points` starts.
    pub pieces: Vec<u32>,
    /// Of the whole front, whatever the detail.
    pub ideal: Vec<f64>,
    pub nadir: Vec<f64>,
    /// Found by search rather than from a formula.
    pub approximate: bool,
    /// No solution is known that beats one of `points` in every objective by more than this share
    /// of the range from `ideal` to `nadir`. It is 0 for an exact front.
    pub resolution: f64,
}

impl Front {
    /// An exact front whose extremes are among `points`.
    pub(super) fn exact(points: Points) -> Self {
        Self {
            ideal: points.minima(),
            nadir: points.maxima(),
            points,
            triangles: Vec::new(),
            pieces: Vec::new(),
            approximate: false,
            resolution: 0.0,
        }
    }
}

/// What a sample of the front is for, which decides how many points it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Thumbnail,
    Plot,
    /// The reference set of IGD and its kin.
    Reference,
}

impl Detail {
    /// About how many points to sample. Reference sets are as large as the MOEA/D-AMR paper's.
    pub fn points(self, objectives: usize) -> usize {
        match (self, objectives) {
            (Self::Thumbnail, _) => 160,
            (Self::Plot, 2) => 500,
            (Self::Plot, _) => 900,
            (Self::Reference, 2) => 1_000,
            (Self::Reference, _) => 5_000,
        }
    }
}
