//! A dense, evenly spread map of the front, several times larger than the result.

use super::spacing::farthest_first;
use crate::algorithms::tptd::plane::Plane;
use crate::points::Points;
use crate::population::Population;
use crate::{math, pareto};

/// A gain counts only if it is worth this share of what it costs in the other objectives. Without
/// that, a point far behind the front survives on a rounding error in one objective.
pub const LEAST_TRADE_OFF: f64 = 1e-6;

pub struct Atlas {
    /// In the order in which they joined, so every prefix is spread over the whole front.
    pub members: Population,
    /// Normalises by the members' extent.
    pub plane: Plane,
    /// The members from this index on joined at the last [`Self::admit`].
    pub newcomers: usize,
}

impl Atlas {
    pub fn new(empty: Population) -> Self {
        let unit = Points::from_rows(empty.f.dim(), [0.0, 1.0].map(|v| vec![v; empty.f.dim()]));
        Self { plane: Plane::new(&unit, &unit), members: empty, newcomers: 0 }
    }

    /// Drops the members that are beaten, then fills the widest gaps from `candidates` until there
    /// are `size` members.
    pub fn admit(&mut self, candidates: &Population, size: usize) {
        let mut pool = self.members.clone();
        pool.extend_from(candidates, 0..candidates.len());
        let least = pool.violation.iter().copied().fold(f64::INFINITY, math::min);
        if least == f64::INFINITY {
            return;
        }
        let rows = |members: &[usize]| {
            Points::from_rows(pool.f.dim(), members.iter().map(|&i| &pool.f[i]))
        };
        let mut best: Vec<usize> =
            (0..pool.len()).filter(|&i| pool.violation[i] == least).collect();
        let all = rows(&best);
        // Outliers distort the scale by which they are judged, so the second pass is the fairer.
        for trade_off in [0.0, LEAST_TRADE_OFF, LEAST_TRADE_OFF] {
            let mut points = self.plane.normalised(&rows(&best));
            for point in points.rows_mut() {
                let cost = trade_off * point.iter().sum::<f64>();
                point.iter_mut().for_each(|value| *value += cost);
            }
            best = pareto::non_dominated(&points).into_iter().map(|index| best[index]).collect();
            self.plane = Plane::new(&rows(&best), &all);
        }

        let kept = best.partition_point(|&member| member < self.members.len());
        // Even a front that is only a curve has room for `size` points this far apart. Crowding in
        // more would spend the next predictions where the front is already known.
        let closest = 0.4 / size as f64;
        let chosen = farthest_first(&self.plane.normalised(&rows(&best)), kept, size, closest);
        self.newcomers = chosen.partition_point(|&index| index < kept);
        self.members.clear();
        self.members.extend_from(&pool, chosen.into_iter().map(|index| best[index]));
    }
}
