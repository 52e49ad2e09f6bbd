//! The paper's Algorithms 2 and 3: which reference points to keep, and where to add others.

use super::layout::project;
use crate::algorithms::parts::KdTree;
use crate::math;
use crate::points::Points;
use crate::rng::Rng;

/// The least squared distance between two of the points.
pub fn squared_spacing(points: &Points) -> f64 {
    let tree = KdTree::new(points);
    (0..points.len()).map(|point| tree.gap(points, point)).fold(f64::INFINITY, math::min)
}

/// For each reference point, whether one of the normalised `solutions` projects to within
/// `threshold` spacings of it.
pub fn promising(points: &Points, mut solutions: Points, threshold: f64) -> Vec<bool> {
    project(&mut solutions);
    let (tree, limit) =
        (KdTree::new(&solutions), math::square(threshold) * squared_spacing(points));
    points.rows().map(|point| tree.nearest(point).1 <= limit).collect()
}

/// `count` new points, each midway between two adjacent ones. `kept` has two or more, all distinct.
///
/// The paper does not define adjacency. Here it is the least distance in the set so far, which
/// gives the pairs of its examples and never bridges a gap in the front.
pub fn midpoints(rng: &mut Rng, kept: &Points, count: usize) -> Points {
    let (mut all, total) = (kept.clone(), kept.len() + count);
    while all.len() < total {
        let (tree, limit) = (KdTree::new(&all), squared_spacing(&all) * (1.0 + 2e-6));
        let mut pairs = Vec::new();
        for a in 0..all.len() {
            tree.within(&all[a], limit, |b| pairs.extend((a < b).then_some((a, b))));
        }
        rng.shuffle(&mut pairs);
        pairs.truncate(total - all.len());
        for (a, b) in pairs {
            let middle: Vec<f64> = all[a].iter().zip(&all[b]).map(|(a, b)| 0.5 * (a + b)).collect();
            all.push(&middle);
        }
    }
    Points::from_rows(all.dim(), all.rows().skip(kept.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn on_line(positions: &[f64]) -> Points {
        Points::from_rows(2, positions.iter().map(|&at| [at, -at]))
    }

    #[test]
    fn a_gap_in_the_front_is_dropped_and_not_bridged_as_in_fig_10() {
        let points = on_line(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0]);
        let solutions = Points::from_rows(2, [[2.0, 0.0], [4.1, 0.0], [12.0, 0.1], [15.0, 1.0]]);
        let kept = promising(&points, solutions, 0.85);
        assert_eq!(kept, [true, true, false, false, false, true, true]);

        let added = midpoints(&mut Rng::new(1), &on_line(&[1.0, 2.0, 6.0, 7.0]), 3);
        let added: Vec<f64> = added.rows().map(|point| point[0]).collect();
        assert!(added[..2].contains(&1.5) && added[..2].contains(&6.5));
        assert!([1.25, 1.75, 6.25, 6.75].contains(&added[2]) && added.len() == 3);
    }

    #[test]
    fn without_solutions_nothing_is_promising() {
        assert_eq!(promising(&on_line(&[0.0, 1.0]), Points::new(2), 1.0), [false, false]);
    }
}
