//! Exact nearest neighbours by a k-d tree (Bentley, 1975). All distances are squared.
//!
//! A leaf is stored coordinate by coordinate, so its distances are computed with SIMD. With many
//! dimensions, where no tree prunes much, a search is then still a fast linear scan.

use crate::math::{self, square};
use crate::points::Points;

const LEAF: usize = 16;
type Lanes = [f64; LEAF];

pub struct KdTree {
    /// For each leaf, one entry for each coordinate. Unused lanes are infinitely far away.
    columns: Vec<Lanes>,
    /// The point in each lane.
    points: Vec<usize>,
    /// Entry `i` is the axis and the value that part leaf `i` from leaf `i + 1`.
    splits: Vec<(usize, f64)>,
}

impl KdTree {
    /// The points must be finite.
    pub fn new(points: &Points) -> Self {
        let (dim, leaves) = (points.dim(), points.len().div_ceil(LEAF).max(1));
        let mut order: Vec<usize> = (0..points.len()).collect();
        let mut splits = vec![(0, 0.0); leaves - 1];
        partition(points, &mut order, &mut splits);
        let mut columns = vec![[f64::INFINITY; LEAF]; leaves * dim];
        for (at, &point) in order.iter().enumerate() {
            for (axis, &value) in points[point].iter().enumerate() {
                columns[at / LEAF * dim + axis][at % LEAF] = value;
            }
        }
        Self { columns, points: order, splits }
    }

    /// The nearest point and its distance, which is infinite if there are no points.
    #[inline]
    pub fn nearest(&self, query: &[f64]) -> (usize, f64) {
        let mut best = (0, f64::INFINITY);
        self.search(query, 0, self.splits.len(), &mut { f64::INFINITY }, &mut |points, lanes| {
            let least = least(lanes);
            if least < best.1 {
                let lane = lanes.iter().position(|&distance| distance == least);
                best = (points[lane.unwrap_or(0)], least);
            }
            best.1
        });
        best
    }

    /// Overwrites `found` with the `count` nearest points that `admit` passes, nearest first.
    pub fn several_nearest(
        &self,
        query: &[f64],
        count: usize,
        admit: impl Fn(usize) -> bool,
        found: &mut Vec<(usize, f64)>,
    ) {
        found.clear();
        let mut bound = f64::INFINITY;
        self.search(query, 0, self.splits.len(), &mut { bound }, &mut |points, lanes| {
            for (&point, &distance) in points.iter().zip(lanes) {
                if distance < bound && admit(point) {
                    found.truncate(count - 1);
                    let mut at = found.len();
                    found.push((point, distance));
                    while at > 0 && found[at - 1].1 > distance {
                        found[at] = found[at - 1];
                        at -= 1;
                    }
                    found[at] = (point, distance);
                    bound = found.get(count - 1).map_or(bound, |farthest| farthest.1);
                }
            }
            bound
        });
    }

    /// The distance from one of the tree's own `points` to the nearest other.
    pub fn gap(&self, points: &Points, point: usize) -> f64 {
        let (own, mut gap) = (&points[point], f64::INFINITY);
        self.search(own, 0, self.splits.len(), &mut { gap }, &mut |points, lanes| {
            let mut others = *lanes;
            if let Some(lane) = points.iter().take(LEAF).position(|&other| other == point) {
                others[lane] = f64::INFINITY;
            }
            gap = math::min(gap, least(&others));
            gap
        });
        gap
    }

    /// Calls `visit` with each point nearer than `limit`.
    pub fn within(&self, query: &[f64], limit: f64, mut visit: impl FnMut(usize)) {
        self.search(query, 0, self.splits.len(), &mut { limit }, &mut |points, lanes| {
            let near = points.iter().zip(lanes).filter(|(_, distance)| **distance < limit);
            near.for_each(|(&point, _)| visit(point));
            limit
        });
    }

    /// Shows `visit` the points and distances of each leaf in `first..=last` that may hold one
    /// nearer than `bound`. It answers with the new bound.
    fn search(
        &self,
        query: &[f64],
        first: usize,
        last: usize,
        bound: &mut f64,
        visit: &mut impl FnMut(&[usize], &Lanes) -> f64,
    ) {
        if first == last {
            let mut lanes = [0.0; LEAF];
            for (column, value) in self.columns[first * query.len()..].iter().zip(query) {
                lanes.iter_mut().zip(column).for_each(|(sum, own)| *sum += square(own - value));
            }
            *bound = visit(&self.points[first * LEAF..], &lanes);
            return;
        }
        let middle = (first + last) / 2;
        let (axis, value) = self.splits[middle];
        let (low, high, gap) = ((first, middle), (middle + 1, last), query[axis] - value);
        let (near, far) = std::hint::select_unpredictable(gap <= 0.0, (low, high), (high, low));
        self.search(query, near.0, near.1, bound, visit);
        if square(gap) < *bound {
            self.search(query, far.0, far.1, bound, visit);
        }
    }
}

#[inline(always)]
fn least(lanes: &Lanes) -> f64 {
    let quarter = |at: usize| {
        math::min(math::min(lanes[at], lanes[at + 4]), math::min(lanes[at + 8], lanes[at + 12]))
    };
    math::min(math::min(quarter(0), quarter(2)), math::min(quarter(1), quarter(3)))
}

/// Splits `order` along its widest axis, again and again, into full leaves and one last one.
fn partition(points: &Points, order: &mut [usize], splits: &mut [(usize, f64)]) {
    if splits.is_empty() {
        // Selection leaves each side in an order that may differ between compilers.
        order.sort_unstable();
        return;
    }
    let width = |axis: usize| {
        let values = order.iter().map(|&point| points[point][axis]);
        values.clone().fold(f64::MIN, math::max) - values.fold(f64::MAX, math::min)
    };
    let axis = math::argmax((0..points.dim()).map(width)).unwrap_or(0);
    let middle = splits.len() / 2;
    let cut = (middle + 1) * LEAF;
    let by_axis =
        |&a: &usize, &b: &usize| points[a][axis].total_cmp(&points[b][axis]).then(a.cmp(&b));
    order.select_nth_unstable_by(cut, by_axis);
    splits[middle] = (axis, points[order[cut]][axis]);
    partition(points, &mut order[..cut], &mut splits[..middle]);
    partition(points, &mut order[cut..], &mut splits[middle + 1..]);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rng::Rng;

    #[test]
    fn searches_agree_with_a_scan_despite_ties_and_duplicates() {
        let (mut rng, mut found) = (Rng::new(1), Vec::new());
        for (dim, len) in [(2, 1), (2, 16), (2, 17), (3, 200), (5, 333), (15, 100)] {
            let mut draw = |len| (0..dim * len).map(|_| rng.below(9) as f64).collect();
            let points = Points::from_flat(dim, draw(len));
            let tree = KdTree::new(&points);
            let others =
                points.rows().skip(1).map(|other| math::squared_distance(other, &points[0]));
            assert_eq!(tree.gap(&points, 0), others.fold(f64::INFINITY, math::min));
            for query in Points::from_flat(dim, draw(30)).rows() {
                let distance = |point: usize| math::squared_distance(&points[point], query);
                let (nearest, least) = tree.nearest(query);
                assert_eq!(least, distance(nearest));
                assert!((0..len).all(|point| distance(point) >= least));

                let mut even: Vec<f64> = (0..len).step_by(2).map(distance).collect();
                even.sort_by(f64::total_cmp);
                even.truncate(7);
                tree.several_nearest(query, 7, |point| point % 2 == 0, &mut found);
                assert_eq!(found.iter().map(|near| distance(near.0)).collect::<Vec<_>>(), even);

                let mut count = 0;
                tree.within(query, 10.0, |_| count += 1);
                assert_eq!(count, (0..len).filter(|&point| distance(point) < 10.0).count());
            }
        }
    }
}
