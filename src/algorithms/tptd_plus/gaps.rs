//! Finding the parts of the front that predictions have not reached.

use super::spacing::Cloud;
use crate::math;
use crate::points::Points;
use crate::rng::Rng;

/// A place with no known solution near it.
pub struct Gap {
    pub centre: Vec<f64>,
    /// The point from which to search for it.
    pub from: usize,
}

/// Up to `count` gaps, widest first, among places between pairs of `points`. A gap counts if its
/// centre is farther than `least` from all points and from the wider gaps.
pub fn widest(rng: &mut Rng, points: &Points, count: usize, least: f64) -> Vec<Gap> {
    const TRIES: usize = 200;
    let mut cloud = Cloud::new(points);
    let mut gaps: Vec<(f64, Gap)> = (0..TRIES)
        .map(|_| {
            // Starting from the far end of the front finds gaps that few points border on.
            let distances = cloud.squared_distances(&points[rng.below(points.len())]);
            let far = math::argmax(distances.iter().copied()).unwrap_or(0);
            let a = if rng.chance(0.5) { far } else { rng.below(points.len()) };
            let (b, share) = (rng.below(points.len()), rng.uniform());
            let ends = points[a].iter().zip(&points[b]);
            let centre: Vec<f64> = ends.map(|(a, b)| a + share * (b - a)).collect();
            let distances = cloud.squared_distances(&centre);
            let from = math::argmin(distances.iter().copied()).unwrap_or(0);
            (distances[from], Gap { centre, from })
        })
        .collect();
    let mut chosen = Vec::new();
    while chosen.len() < count {
        let widest = math::argmax(gaps.iter().map(|(width, _)| *width));
        let Some(widest) = widest.filter(|&gap| gaps[gap].0 > least * least) else { break };
        let (_, gap) = gaps.swap_remove(widest);
        for (width, other) in &mut gaps {
            *width = math::min(*width, math::squared_distance(&other.centre, &gap.centre));
        }
        chosen.push(gap);
    }
    chosen
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lone_far_point_still_reveals_the_gap_before_it() {
        let line = (0..100).map(|i| f64::from(i) / 500.0).chain([1.0]);
        let gaps = widest(&mut Rng::new(1), &Points::from_flat(1, line.collect()), 9, 0.3);
        assert!(gaps.len() == 1 && (gaps[0].centre[0] - 0.6).abs() < 0.05);
    }
}
