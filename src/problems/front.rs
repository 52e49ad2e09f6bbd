//! A problem's true Pareto front.

use crate::points::Points;

#[derive(Clone, Debug)]
pub struct Front {
    /// With two objectives, in order of the first.
    pub points: Points,
    /// Where a three-objective front is a known surface: a mesh over `points`, for drawing.
    pub triangles: Vec<[u32; 3]>,
    /// Of the whole front, whatever the detail.
    pub ideal: Vec<f64>,
    pub nadir: Vec<f64>,
    /// Found by search rather than from a formula.
    pub approximate: bool,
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
