//! Thinning a set by repeatedly removing its most crowded point, as SPEA2 and RVEA* do.
//!
//! That is the point whose nearest neighbour is nearest; on a tie the second nearest decides, then
//! the third. The papers go on through all neighbours, which in practice only duplicates need.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::KdTree;
use crate::points::Points;

const DEPTH: usize = 3;

/// Which of the points remain when only `size` may.
pub fn thin(points: &Points, size: usize) -> Vec<bool> {
    let mut alive = vec![true; points.len()];
    if points.len() <= size {
        return alive;
    }
    let (tree, mut found) = (KdTree::new(points), Vec::with_capacity(DEPTH));
    let mut look_around = |point: usize, alive: &[bool]| {
        let is_other = |other| other != point && alive[other];
        tree.several_nearest(&points[point], DEPTH, is_other, &mut found);
        found.resize(DEPTH, (point, f64::INFINITY));
        // Distances are not negative, so their bits sort as they do.
        let gaps: [u64; DEPTH] = std::array::from_fn(|at| found[at].1.to_bits());
        (gaps, Reverse(point), std::array::from_fn::<_, DEPTH, _>(|at| found[at].0))
    };
    let entries = (0..points.len()).map(|point| Reverse(look_around(point, &alive)));
    let mut queue: BinaryHeap<_> = entries.collect();
    // Removals only widen gaps, so an entry needs checking only when it reaches the head.
    while queue.len() > size {
        let Reverse((_, Reverse(point), neighbours)) = queue.pop().expect("it has more");
        if neighbours.iter().all(|&neighbour| alive[neighbour]) {
            alive[point] = false;
        } else {
            queue.push(Reverse(look_around(point, &alive)));
        }
    }
    alive
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math;
    use crate::rng::Rng;

    #[test]
    fn thinning_agrees_with_comparing_all_distances() {
        let mut rng = Rng::new(1);
        let points = Points::from_flat(3, (0..180).map(|_| rng.uniform()).collect());
        let mut left: Vec<usize> = (0..60).collect();
        while left.len() > 10 {
            let gaps = |point: usize| {
                let to = |&other: &usize| math::distance(&points[point], &points[other]).to_bits();
                let mut gaps: Vec<u64> = left.iter().map(to).collect();
                gaps.sort_unstable();
                gaps
            };
            left.remove((0..left.len()).min_by_key(|&at| gaps(left[at])).unwrap());
        }
        assert_eq!(
            thin(&points, 10),
            (0..60).map(|point| left.contains(&point)).collect::<Vec<_>>()
        );
    }

    #[test]
    fn duplicates_go_first() {
        let points = Points::from_rows(2, [[0., 0.], [0., 0.], [0., 1e-9], [0., 0.], [5., 5.]]);
        assert_eq!(thin(&points, 3), [true, false, true, false, true]);
    }
}
