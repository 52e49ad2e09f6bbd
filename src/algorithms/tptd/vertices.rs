//! Step 1: the two candidate sets of vertices (Eq. 14 and 15) and the choice between them.

use nalgebra::DMatrix;

use crate::algorithms::search::Goal;
use crate::math;
use crate::points::Points;
use crate::population::Population;

/// Stands in for the paper's zero weights, with which the modified form would divide by zero
/// and the plain one would accept any weakly optimal point.
const SMALL_WEIGHT: f64 = 1e-6;

/// Differences below this share of a range are search noise, and do not decide dominance.
const TOLERANCE: f64 = 1e-3;

/// The m Tchebycheff goals, which find the vertices of an inverted front, then the m modified
/// ones, which find those of a regular front.
pub fn goals(ideal: &[f64]) -> impl Iterator<Item = Goal> {
    let m = ideal.len();
    [SMALL_WEIGHT, 1.0 / SMALL_WEIGHT].into_iter().flat_map(move |others| {
        (0..m).map(move |own| Goal::Distance {
            anchor: ideal.to_vec(),
            weights: (0..m).map(|i| if i == own { 1.0 } else { others }).collect(),
            augment: 0.0,
        })
    })
}

/// Algorithm 1, after feasibility: the set that dominates, or else that spans the larger simplex.
pub fn choose(plain: Population, modified: Population) -> Population {
    let violation = |set: &Population| set.violation.iter().sum::<f64>();
    let plain_wins = if violation(&plain) != violation(&modified) {
        violation(&plain) < violation(&modified)
    } else if beats(&plain.f, &modified.f) != beats(&modified.f, &plain.f) {
        beats(&plain.f, &modified.f)
    } else {
        let both = Points::from_rows(plain.f.dim(), plain.f.rows().chain(modified.f.rows()));
        let ranges = ranges(&both);
        spread(&plain.f, &ranges) >= spread(&modified.f, &ranges)
    };
    if plain_wins { plain } else { modified }
}

/// Whether some vertex lies almost in the span of the others.
pub fn are_degenerate(vertices: &Points) -> bool {
    let ranges = ranges(vertices);
    let without = |skipped: usize| {
        let others = vertices.rows().enumerate().filter(|(i, _)| *i != skipped);
        spread(&Points::from_rows(vertices.dim(), others.map(|(_, row)| row)), &ranges)
    };
    // The ratio of the two is the square of that vertex's height over the rest.
    let whole = spread(vertices, &ranges);
    (0..vertices.len()).any(|vertex| whole < math::square(0.1) * without(vertex))
}

fn ranges(points: &Points) -> Vec<f64> {
    points.maxima().iter().zip(points.minima()).map(|(high, low)| high - low).collect()
}

/// Whether some member of `a` clearly dominates some member of `b`.
fn beats(a: &Points, b: &Points) -> bool {
    let ranges = ranges(a);
    let dominates = |a: &[f64], b: &[f64]| {
        let gains = || a.iter().zip(b).zip(&ranges).map(|((a, b), range)| (b - a, range));
        gains().all(|(gain, range)| gain >= -TOLERANCE * range)
            && gains().any(|(gain, range)| gain > 100.0 * TOLERANCE * range)
    };
    a.rows().any(|a| b.rows().any(|b| dominates(a, b)))
}

/// The Gram determinant of the edges, which grows with the simplex's volume. The small ridge
/// makes flat simplices compare by the dimensions they do have, not by rounding noise.
fn spread(vertices: &Points, ranges: &[f64]) -> f64 {
    let edge = |k: usize, i: usize| {
        if ranges[i] > 0.0 { (vertices[k + 1][i] - vertices[0][i]) / ranges[i] } else { 0.0 }
    };
    let edges = vertices.len() - 1;
    let gram = DMatrix::from_fn(edges, edges, |a, b| {
        let ridge = if a == b { 1e-6 } else { 0.0 };
        ridge + (0..ranges.len()).map(|i| edge(a, i) * edge(b, i)).sum::<f64>()
    });
    gram.determinant()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(rows: [[f64; 3]; 3]) -> Population {
        let mut set = Population::new(1, 3);
        rows.iter().for_each(|f| set.push(&[0.0], f, 0.0));
        set
    }

    const CORNERS: [[f64; 3]; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

    #[test]
    fn a_vertex_far_off_the_front_loses_despite_noise_and_its_larger_volume() {
        let off = set([[-1e-9, 0.3, 4.98], [0.7, 0.0, 0.7], [0.7, 0.7, 0.0]]);
        assert_eq!(choose(off, set(CORNERS)), set(CORNERS));
    }

    #[test]
    fn without_dominance_the_larger_simplex_wins() {
        let inverted = set([[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]]);
        let midpoints = set([[0.87, 0.5, 0.5], [0.5, 0.87, 0.5], [0.5, 0.5, 0.87]]);
        assert_eq!(choose(inverted.clone(), midpoints.clone()), inverted);
        assert_eq!(choose(midpoints, inverted.clone()), inverted);
    }

    #[test]
    fn of_two_flat_simplices_the_longer_wins() {
        let whole = set([[0.0, 0.0, 1.0], [0.0, 0.0, 1.0], [0.7, 0.7, 0.0]]);
        let half = set([[0.58, 0.58, 0.58], [0.58, 0.58001, 0.58], [0.0, 0.0, 1.0]]);
        assert!(are_degenerate(&whole.f) && !are_degenerate(&set(CORNERS).f));
        assert_eq!(choose(half, whole.clone()), whole);
    }
}
