//! Choosing evenly spaced points from a cloud. Each step costs O(points * m).

use crate::math;
use crate::pareto::Order;
use crate::points::Points;

/// Points stored by coordinate, so that distances to all of them compile to SIMD.
pub struct Cloud {
    columns: Vec<f64>,
    distances: Vec<f64>,
    order: Order,
}

impl Cloud {
    /// `points` is not empty.
    pub fn new(points: &Points) -> Self {
        let columns = (0..points.dim()).flat_map(|axis| points.rows().map(move |row| row[axis]));
        Self {
            columns: columns.collect(),
            distances: vec![0.0; points.len()],
            order: Order::default(),
        }
    }

    pub fn squared_distances(&mut self, from: &[f64]) -> &[f64] {
        self.distances.fill(0.0);
        for (column, &origin) in self.columns.chunks_exact(self.distances.len()).zip(from) {
            let sums = self.distances.iter_mut().zip(column);
            sums.for_each(|(sum, value)| *sum += math::square(value - origin));
        }
        &self.distances
    }

    /// The `count` nearest points, nearest first.
    pub fn nearest(&mut self, from: &[f64], count: usize) -> Vec<usize> {
        self.squared_distances(from);
        let distances = &self.distances;
        self.order.sort(distances.len(), |point| distances[point]);
        self.order.iter().take(count).collect()
    }
}

/// Up to `count` points, all more than `least` apart: the first `kept`, then again and again the
/// one farthest from all chosen so far (Gonzalez, 1985). Every prefix is thus spread out too.
pub fn farthest_first(points: &Points, kept: usize, count: usize, least: f64) -> Vec<usize> {
    let (mut cloud, mut chosen) = (Cloud::new(points), Vec::new());
    let mut gaps = vec![f64::INFINITY; points.len()];
    let mut old = 0..kept;
    while chosen.len() < count {
        let next = old.by_ref().find(|&point| gaps[point] > least * least).or_else(|| {
            let widest = largest(&gaps);
            gaps.iter().position(|&gap| gap == widest && gap > least * least)
        });
        let Some(next) = next else { break };
        chosen.push(next);
        let distances = cloud.squared_distances(&points[next]);
        gaps.iter_mut()
            .zip(distances)
            .for_each(|(gap, &distance)| *gap = math::min(*gap, distance));
    }
    chosen
}

/// In four lanes, which compile to SIMD.
fn largest(values: &[f64]) -> f64 {
    let (fours, rest) = values.as_chunks::<4>();
    let lanes = fours.iter().fold([0.0; 4], |a, b| std::array::from_fn(|i| math::max(a[i], b[i])));
    lanes.iter().chain(rest).copied().fold(0.0, math::max)
}

pub struct Centres {
    pub positions: Points,
    /// For each centre, the nearest point of its share.
    pub members: Vec<usize>,
    /// The sum of the points' squared distances to their centres, before the last round.
    pub error: f64,
}

/// Moves `centres` for up to `rounds` rounds, until they share `points` evenly (Lloyd, 1982).
/// A centre that never gets a share, as when one round is too much work, has the point of its index.
pub fn centres(points: &Points, mut centres: Points, rounds: u64) -> Centres {
    const WORK: u64 = 500_000_000;
    let (m, count, mut cloud) = (points.dim(), centres.len(), Cloud::new(points));
    let mut members: Vec<usize> = (0..count).collect();
    let mut error = f64::INFINITY;
    for _ in 0..rounds.min(WORK / (count as u64 * points.len() as u64 * m as u64)) {
        let mut owners = vec![(f64::INFINITY, 0); points.len()];
        for (centre, position) in centres.rows().enumerate() {
            for (owner, &distance) in owners.iter_mut().zip(cloud.squared_distances(position)) {
                if distance < owner.0 {
                    *owner = (distance, centre);
                }
            }
        }
        let present = owners.iter().map(|owner| owner.0).sum();
        if present >= error {
            break;
        }
        error = present;
        let mut shares = vec![Vec::new(); count];
        owners.iter().enumerate().for_each(|(point, owner)| shares[owner.1].push(point));
        for (centre, share) in shares.iter().enumerate().filter(|(_, share)| !share.is_empty()) {
            for (axis, value) in centres[centre].iter_mut().enumerate() {
                *value = share.iter().map(|&p| points[p][axis]).sum::<f64>() / share.len() as f64;
            }
            let distances =
                share.iter().map(|&p| math::squared_distance(&points[p], &centres[centre]));
            members[centre] = share[math::argmin(distances).unwrap_or(0)];
        }
    }
    Centres { positions: centres, members, error }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn farthest_first_keeps_old_points_and_skips_duplicates() {
        let points = Points::from_flat(1, vec![0.4, 0.4, 0.0, 0.5, 1.0, 1.0]);
        assert_eq!(farthest_first(&points, 2, 9, 0.01), [0, 4, 2, 3]);
    }

    #[test]
    fn two_centres_on_a_line_settle_at_its_quarters() {
        let points = Points::from_flat(1, (0..10).map(f64::from).rev().collect());
        let Centres { positions: centres, members, .. } =
            centres(&points, Points::from_flat(1, vec![9.0, 8.0]), 50);
        assert!((centres[0][0] - 7.0).abs() <= 0.5 && (centres[1][0] - 2.0).abs() <= 0.5);
        assert!(members[0] < members[1]);
    }
}
