//! The normalised objective space (Eq. 17) and its target hyperplane (Eq. 5).

use crate::algorithms::search::Goal;
use crate::math;
use crate::points::Points;

pub struct Plane {
    low: Vec<f64>,
    range: Vec<f64>,
    /// Some objective does not vary between the vertices, so its range was borrowed.
    pub has_zero_range: bool,
}

impl Plane {
    /// Normalises by the extent of `vertices`. An objective in which they hardly differ takes
    /// its range from `seen`, or failing that from its own magnitude.
    pub fn new(vertices: &Points, seen: &Points) -> Self {
        let (low, high) = (vertices.minima(), vertices.maxima());
        let (seen_low, seen_high) = (seen.minima(), seen.maxima());
        let mut has_zero_range = false;
        let range = (0..low.len()).map(|i| {
            let (own, wider) = (high[i] - low[i], seen_high[i] - seen_low[i]);
            let noise = math::max(1e-12 * low[i].abs(), 1e-100);
            if own > noise && own > 1e-9 * wider {
                return own;
            }
            has_zero_range = true;
            if wider > noise { wider } else { math::max(low[i].abs(), 1.0) }
        });
        let range = range.collect();
        Self { low, range, has_zero_range }
    }

    /// π of Eq. 5: moves a normalised point along (1, ..., 1) onto the hyperplane.
    pub fn project(u: &[f64]) -> Vec<f64> {
        let m = u.len() as f64;
        let shift = (m - 2.0) / (2.0 * m) + math::mean(u);
        u.iter().map(|u| u - shift).collect()
    }

    /// The centre `c` of Eq. 21.
    pub fn centre(objectives: usize) -> Vec<f64> {
        Self::project(&vec![0.0; objectives])
    }

    /// `r_T` of Eq. 21: the farthest from the centre that the unit cube projects.
    pub fn radius(objectives: usize) -> f64 {
        let m = objectives as f64;
        if objectives.is_multiple_of(2) { m.sqrt() / 2.0 } else { ((m * m - 1.0) / m).sqrt() / 2.0 }
    }

    pub fn ranges(&self) -> &[f64] {
        &self.range
    }

    /// Eq. 17.
    pub fn normalise(&self, f: &[f64]) -> Vec<f64> {
        f.iter()
            .zip(&self.low)
            .zip(&self.range)
            .map(|((f, low), range)| (f - low) / range)
            .collect()
    }

    pub fn normalised(&self, points: &Points) -> Points {
        Points::from_rows(points.dim(), points.rows().map(|f| self.normalise(f)))
    }

    /// The target whose line passes through the objective vector `f`.
    pub fn target_of(&self, f: &[f64]) -> Vec<f64> {
        Self::project(&self.normalise(f))
    }

    /// The left side of Eq. 22: how far `f` lies from the line through `target`.
    pub fn miss(&self, f: &[f64], target: &[f64]) -> f64 {
        let miss = math::distance(&self.target_of(f), target);
        if miss.is_finite() { miss } else { f64::INFINITY }
    }

    /// A normalised point in the problem's own units.
    pub fn raw(&self, u: &[f64]) -> Vec<f64> {
        u.iter().zip(&self.low).zip(&self.range).map(|((u, low), range)| low + u * range).collect()
    }

    /// The TPTD of Eq. 4, with the normalisation moved into its weights. The paper's has no `augment`.
    pub fn goal(&self, target: &[f64], augment: f64) -> Goal {
        let weights = self.range.iter().map(|range| 1.0 / range).collect();
        Goal::Distance { anchor: self.raw(target), weights, augment }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn targets_lie_on_the_hyperplane_of_the_paper() {
        let target = Plane::project(&[1.0, 0.0, 0.0, 0.5]);
        assert_eq!(target, [0.375, -0.625, -0.625, -0.125]);
        assert_eq!(target.iter().sum::<f64>(), -1.0);
    }

    #[test]
    fn the_radius_reaches_the_farthest_corner_of_the_cube() {
        for m in 2..=7 {
            let reach = (0..=m).map(|ones| {
                let corner: Vec<f64> = (0..m).map(|i| f64::from(i < ones)).collect();
                math::distance(&Plane::project(&corner), &Plane::centre(m))
            });
            assert!((reach.fold(0.0, math::max) - Plane::radius(m)).abs() < 1e-12);
        }
    }
}
