//! Picking one solution from a non-dominated set whose objectives are normalised to [0, 1].

use crate::math;
use crate::points::Points;

/// Scores this close count as equal, so that rounding does not decide.
const TIE: f64 = 1e-9;

/// The point that bulges furthest towards the ideal point from the plane through the unit vectors,
/// which is the one with the least sum of objectives (Das, 1999; Chiu, Yen and Juan, 2016). Among
/// equals, as on a flat front, it is the most balanced. A concave front has no such bulge, and
/// gives one of its ends.
pub fn knee(points: &Points) -> Option<usize> {
    best(points, sum, |point| largest(point.iter().copied()))
}

/// The point whose largest weighted objective is least (the weighted Tchebycheff function), so a
/// heavier weight asks for a better value. Unlike a weighted sum, this reaches every point of a
/// concave front. Among equals it is the one with the least sum. Only the ratios of the weights
/// matter, and none may be negative.
pub fn preferred(points: &Points, weights: &[f64]) -> Option<usize> {
    let total = math::max(sum(weights), f64::MIN_POSITIVE);
    best(points, |point| largest(point.iter().zip(weights).map(|(f, w)| f * (w / total))), sum)
}

fn best(
    points: &Points,
    score: impl Fn(&[f64]) -> f64,
    tie_break: impl Fn(&[f64]) -> f64,
) -> Option<usize> {
    let limit = points.rows().map(&score).fold(f64::INFINITY, math::min) + TIE;
    math::argmin(
        points
            .rows()
            .map(|point| if score(point) <= limit { tie_break(point) } else { f64::INFINITY }),
    )
}

fn sum(values: &[f64]) -> f64 {
    values.iter().sum()
}

fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::NEG_INFINITY, math::max)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_knee_is_where_the_front_bends() {
        let bent = Points::from_rows(2, [[0.0, 1.0], [0.1, 0.4], [0.35, 0.3], [1.0, 0.0]]);
        assert_eq!(knee(&bent), Some(1));
        assert_eq!(knee(&Points::new(2)), None);
    }

    #[test]
    fn the_knee_of_a_flat_front_is_its_middle() {
        let flat = crate::simplex::lattice(3, 9);
        assert!(flat[knee(&flat).unwrap()].iter().all(|value| (value - 1.0 / 3.0).abs() < 1e-12));
    }

    #[test]
    fn weights_reach_every_point_of_a_concave_front() {
        let arc = Points::from_rows(2, [[0.0, 1.0], [0.6, 0.8], [0.8, 0.6], [1.0, 0.0]]);
        for (weights, expected) in
            [([1.0, 0.0], 0), ([4.0, 3.0], 1), ([3e-12, 4e-12], 2), ([0.0, 5.0], 3)]
        {
            assert_eq!(preferred(&arc, &weights), Some(expected));
        }
        assert_eq!(preferred(&arc, &[0.0, 0.0]), Some(0));
    }
}
