//! Fronts that are surfaces: images of a simplex.

use super::{Detail, Front};
use crate::points::Points;
use crate::simplex;

impl Front {
    /// The image of the unit simplex under `at`, whose extremes must be at the corners.
    pub(in crate::problems) fn over_simplex(
        objectives: usize,
        detail: Detail,
        at: impl Fn(&[f64], &mut [f64]),
    ) -> Self {
        if objectives == 2 {
            let along = |t: f64, f: &mut [f64]| at(&[t, 1.0 - t], f);
            let (mut start, mut end) = ([0.0; 2], [0.0; 2]);
            along(0.0, &mut start);
            along(1.0, &mut end);
            let span = if start[0] < end[0] { (0.0, 1.0) } else { (1.0, 0.0) };
            return Self::curve(2, detail, &[span], along);
        }
        let count = detail.points(objectives);
        let weights = spread_weights(objectives, count);
        let mut points = Points::zeros(objectives, weights.len());
        weights.rows().zip(points.rows_mut()).for_each(|(w, f)| at(w, f));
        let mut front = Self::exact(points);
        if objectives == 3 {
            front.triangles = lattice_triangles(simplex::divisions_within(3, count) as u32);
        }
        front
    }
}

/// At most `count` points of the simplex. A lattice with fewer divisions than objectives lies
/// wholly on the boundary, so it gets a second one of half the size inside.
fn spread_weights(objectives: usize, count: usize) -> Points {
    let divisions = simplex::divisions_within(objectives, count);
    let mut weights = simplex::lattice(objectives, divisions);
    let inner_divisions = simplex::divisions_within(objectives, count - weights.len());
    if divisions < objectives && inner_divisions > 0 {
        let mut inner = simplex::lattice(objectives, inner_divisions);
        inner.flat_mut().iter_mut().for_each(|w| *w = 0.5 * (*w + 1.0 / objectives as f64));
        inner.rows().for_each(|w| weights.push(w));
    }
    weights
}

/// The mesh of [`simplex::lattice`] in three dimensions, whose rows shrink by one point each.
fn lattice_triangles(divisions: u32) -> Vec<[u32; 3]> {
    let mut triangles = Vec::new();
    let mut row = 0;
    for width in (1..=divisions).rev() {
        let next_row = row + width + 1;
        for column in 0..width {
            let (here, above) = (row + column, next_row + column);
            triangles.push([here, here + 1, above]);
            if column + 1 < width {
                triangles.push([here + 1, above + 1, above]);
            }
        }
        row = next_row;
    }
    triangles
}
