//! Indicators made of distances to nearest points. Smaller is better for all.

use super::tiles::{Measure, Tiles};
use crate::math;
use crate::points::Points;

/// How near a set is to a reference set, usually a sample of the true front.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Distances {
    /// Inverted generational distance: the mean distance from a reference point to the set.
    pub igd: f64,
    /// IGD counting only the objectives in which the set's point is worse (Ishibuchi et al., 2015).
    pub igd_plus: f64,
    /// Generational distance: the mean distance from a point to the reference set.
    pub gd: f64,
    /// Additive epsilon: the least amount to take off every objective of the set for it to weakly
    /// dominate the reference set (Zitzler et al., 2003).
    pub epsilon: f64,
}

/// A reference set, made ready to measure many sets against.
pub struct ReferenceSet {
    points: Points,
    tiles: Tiles,
}

impl ReferenceSet {
    /// `None` if it is empty.
    pub fn new(points: Points) -> Option<Self> {
        (!points.is_empty()).then(|| Self { tiles: Tiles::new(&points), points })
    }

    /// `None` if `points` is empty.
    pub fn distances(&self, points: &Points) -> Option<Distances> {
        if points.is_empty() {
            return None;
        }
        let roots = |squares: Vec<f64>| squares.into_iter().map(f64::sqrt).collect::<Vec<_>>();
        let excesses = roots(self.tiles.to_each_member::<SquaredExcess>(points));
        Some(Distances {
            igd: math::mean(&roots(self.tiles.to_each_member::<Squared>(points))),
            igd_plus: math::mean(&excesses),
            gd: math::mean(&roots(self.tiles.to_nearest_member::<Squared>(points, |_, _| true))),
            epsilon: epsilon(points, &self.points, &excesses),
        })
    }
}

/// Only the reference point that needs the largest shift matters. None needs more than its
/// IGD+ distance in `excesses`, or than any one point needs to reach it, so few take a full search.
fn epsilon(points: &Points, reference_set: &Points, excesses: &[f64]) -> f64 {
    let (mut epsilon, mut last_nearest) = (f64::NEG_INFINITY, 0);
    for (target, &excess) in reference_set.rows().zip(excesses) {
        if excess <= epsilon {
            continue;
        }
        let mut least = f64::INFINITY;
        for point in (last_nearest..points.len()).chain(0..last_nearest) {
            let gaps = points[point].iter().zip(target).map(|(value, target)| value - target);
            let shift = gaps.fold(f64::NEG_INFINITY, math::max);
            if shift < least {
                (least, last_nearest) = (shift, point);
                if least <= epsilon {
                    break;
                }
            }
        }
        epsilon = math::max(epsilon, least);
    }
    epsilon
}

/// The sample standard deviation of the Manhattan distance from each point to its nearest
/// neighbour (Schott, 1995); `None` for fewer than two points.
pub fn spacing(points: &Points) -> Option<f64> {
    if points.len() < 2 {
        return None;
    }
    let gaps =
        Tiles::new(points).to_nearest_member::<Manhattan>(points, |point, other| point != other);
    let mean = math::mean(&gaps);
    let squares: f64 = gaps.iter().map(|gap| math::square(gap - mean)).sum();
    Some((squares / (gaps.len() - 1) as f64).sqrt())
}

struct Squared;

impl Measure for Squared {
    #[inline(always)]
    fn term(difference: f64) -> f64 {
        math::square(difference)
    }
}

struct SquaredExcess;

impl Measure for SquaredExcess {
    const ONE_SIDED: bool = true;

    #[inline(always)]
    fn term(difference: f64) -> f64 {
        math::square(math::max(0.0, difference))
    }
}

struct Manhattan;

impl Measure for Manhattan {
    #[inline(always)]
    fn term(difference: f64) -> f64 {
        difference.abs()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pareto::test_sets::{awkward, recorded};
    use crate::rng::Rng;

    fn distances(points: &Points, reference_set: &Points) -> Option<Distances> {
        ReferenceSet::new(reference_set.clone())?.distances(points)
    }

    /// For each of `from`, the least `distance` to any of `to`.
    fn nearest(from: &Points, to: &Points, distance: impl Fn(&[f64], &[f64]) -> f64) -> Vec<f64> {
        from.rows()
            .map(|a| to.rows().map(|b| distance(a, b)).fold(f64::INFINITY, math::min))
            .collect()
    }

    fn assert_close(found: f64, expected: f64) {
        assert!(
            (found - expected).abs() <= 1e-12 * math::max(1.0, expected),
            "{found}, not {expected}"
        );
    }

    #[test]
    fn igd_and_igd_plus_match_independent_libraries() {
        for set in recorded() {
            let found = distances(&set.points(), &set.reference_set());
            assert_eq!(found.is_some(), set.igd.is_some(), "{}", set.name);
            if let Some(found) = found {
                assert_close(found.igd, set.igd.unwrap());
                assert_close(found.igd_plus, set.igd_plus.unwrap());
            }
        }
    }

    #[test]
    fn small_sets_match_hand_calculation() {
        let points = Points::from_rows(2, [[3.0, 4.0]]);
        let front = Points::from_rows(2, [[0.0, 0.0], [3.0, 6.0]]);
        let expected = Distances { igd: 3.5, igd_plus: 2.5, gd: 2.0, epsilon: 4.0 };
        assert_eq!(distances(&points, &front), Some(expected));
        assert_eq!(distances(&front, &points).unwrap().epsilon, -3.0);
        // The gaps are 2, 2 and 5.
        let uneven = Points::from_rows(2, [[0.0, 4.0], [1.0, 3.0], [3.0, 0.0]]);
        assert_eq!(spacing(&uneven), Some(3.0_f64.sqrt()));
        assert_eq!(spacing(&points), None);
    }

    #[test]
    fn pruned_searches_agree_with_comparing_all_pairs() {
        let mut rng = Rng::new(1);
        let excess = |r: &[f64], p: &[f64]| {
            math::sum_pairs(p, r, |p, r| math::square(math::max(p - r, 0.0))).sqrt()
        };
        let shift =
            |r: &[f64], p: &[f64]| p.iter().zip(r).map(|(p, r)| p - r).fold(-1.0, math::max);
        for case in 0..200 {
            let dim = 2 + case % 6;
            let (points, front) = (awkward(&mut rng, dim, 80), awkward(&mut rng, dim, 300));
            let Some(found) = distances(&points, &front) else {
                assert!(points.is_empty() || front.is_empty());
                continue;
            };
            assert_close(found.igd, math::mean(&nearest(&front, &points, math::distance)));
            assert_close(found.igd_plus, math::mean(&nearest(&front, &points, excess)));
            assert_close(found.gd, math::mean(&nearest(&points, &front, math::distance)));
            assert_eq!(
                found.epsilon,
                nearest(&front, &points, shift).into_iter().fold(-1.0, math::max)
            );
        }
    }

    #[test]
    fn spacing_agrees_with_comparing_all_pairs() {
        let mut rng = Rng::new(2);
        let gap = |a: &[f64], b: &[f64]| {
            if std::ptr::eq(a, b) {
                f64::INFINITY
            } else {
                math::sum_pairs(a, b, |a, b| (a - b).abs())
            }
        };
        for case in 0..200 {
            let points = awkward(&mut rng, 2 + case % 6, 100);
            if points.len() >= 2 {
                let gaps = nearest(&points, &points, gap);
                let squares: f64 =
                    gaps.iter().map(|gap| math::square(gap - math::mean(&gaps))).sum();
                assert_close(spacing(&points).unwrap(), (squares / (gaps.len() - 1) as f64).sqrt());
            }
        }
    }
}
