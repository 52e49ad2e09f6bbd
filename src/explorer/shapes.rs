//! Fronts of two objectives, each with its ideal point at (0, 0) and its nadir at (1, 1).

use std::f64::consts::{FRAC_PI_2, TAU};

use super::Point;
use crate::math;

pub struct Shape {
    pub id: &'static str,
    pub name: &'static str,
    /// Runs from (0, 1) at 0 to (1, 0) at 1.
    at: fn(f64) -> Point,
    /// The intervals of the parameter that belong to the front.
    spans: &'static [(f64, f64)],
}

const WHOLE: &[(f64, f64)] = &[(0.0, 1.0)];

pub static SHAPES: [Shape; 7] = [
    Shape { id: "concave", name: "Concave", at: |t| bulge(t, 2.0), spans: WHOLE },
    Shape { id: "linear", name: "Linear", at: |t| [t, 1.0 - t], spans: WHOLE },
    Shape { id: "convex", name: "Convex", at: |t| hollow(t, 2.0), spans: WHOLE },
    Shape { id: "knee", name: "Strongly convex", at: |t| hollow(t, 5.0), spans: WHOLE },
    Shape { id: "shoulder", name: "Strongly concave", at: |t| bulge(t, 5.0), spans: WHOLE },
    Shape { id: "mixed", name: "Mixed", at: |t| wave(t, 2.0), spans: WHOLE },
    Shape {
        id: "disconnected",
        name: "Disconnected",
        at: |t| wave(t, 3.0),
        spans: &[(0.0, 0.2), (0.36, 0.58), (0.76, 1.0)],
    },
];

/// The curve `x^p + y^p = 1`, by polar angle.
fn bulge(t: f64, p: f64) -> Point {
    let ray = [math::sin(FRAC_PI_2 * t), math::sin(FRAC_PI_2 * (1.0 - t))];
    let norm = math::pow(math::pow(ray[0], p) + math::pow(ray[1], p), 1.0 / p);
    ray.map(|part| part / norm)
}

fn hollow(t: f64, p: f64) -> Point {
    bulge(1.0 - t, p).map(|part| 1.0 - part)
}

/// The linear front with ripples, too shallow for one part to dominate another.
fn wave(t: f64, ripples: f64) -> Point {
    let lift = 0.8 * math::sin(TAU * ripples * t) / (TAU * ripples);
    [t + lift, 1.0 - t + lift]
}

impl Shape {
    const SAMPLES: usize = 240;

    /// Each connected piece, as points along it.
    pub fn pieces(&self) -> Vec<Vec<Point>> {
        let along = |&span| (0..=Self::SAMPLES).map(|i| (self.at)(sample(span, i))).collect();
        self.spans.iter().map(along).collect()
    }

    /// The point with the least `value`: the best sample, refined between its neighbours.
    pub fn minimise(&self, value: impl Fn(Point) -> f64) -> Point {
        let value_at = |t| value((self.at)(t));
        let best_of = |&span: &(f64, f64)| {
            let values = (0..=Self::SAMPLES).map(|i| value_at(sample(span, i)));
            let best = math::argmin(values).unwrap_or(0);
            let mut low = sample(span, best.saturating_sub(1));
            let mut high = sample(span, Self::SAMPLES.min(best + 1));
            while high - low > 1e-12 {
                let third = (high - low) / 3.0;
                if value_at(low + third) <= value_at(high - third) {
                    high -= third;
                } else {
                    low += third;
                }
            }
            low
        };
        let candidates: Vec<f64> = self.spans.iter().map(best_of).collect();
        (self.at)(candidates[math::argmin(candidates.iter().map(|&t| value_at(t))).unwrap_or(0)])
    }
}

fn sample((from, to): (f64, f64), index: usize) -> f64 {
    math::min(to, from + (to - from) * index as f64 / Shape::SAMPLES as f64)
}
