//! Point sets for tests.

use serde::Deserialize;

use crate::math;
use crate::points::Points;
use crate::rng::Rng;

/// A set with the values that independent libraries give for it.
#[derive(Deserialize)]
pub struct Recorded {
    pub name: String,
    objectives: usize,
    points: Vec<Vec<f64>>,
    reference_set: Vec<Vec<f64>>,
    pub reference_point: Vec<f64>,
    pub hv: f64,
    pub contributions: Vec<f64>,
    pub igd: Option<f64>,
    pub igd_plus: Option<f64>,
    pub ranks: Vec<usize>,
}

impl Recorded {
    pub fn points(&self) -> Points {
        Points::from_rows(self.objectives, &self.points)
    }

    pub fn reference_set(&self) -> Points {
        Points::from_rows(self.objectives, &self.reference_set)
    }
}

pub fn recorded() -> Vec<Recorded> {
    #[derive(Deserialize)]
    struct File {
        sets: Vec<Recorded>,
    }
    serde_json::from_str::<File>(include_str!("../../tests/data/indicators.json")).unwrap().sets
}

/// Points spread uniformly over the positive part of the unit sphere.
pub fn sphere(rng: &mut Rng, dim: usize, len: usize) -> Points {
    let mut points = Points::zeros(dim, len);
    rng.fill_normal(points.flat_mut());
    for row in points.rows_mut() {
        let norm = math::norm(row);
        row.iter_mut().for_each(|value| *value = value.abs() / norm);
    }
    points
}

/// Up to `most` points in the unit cube: a front or a cloud, and often rounded to a grid so coarse
/// that ties and duplicates abound.
pub fn awkward(rng: &mut Rng, dim: usize, most: usize) -> Points {
    let len = rng.below(most + 1);
    let mut points = sphere(rng, dim, len);
    if rng.chance(0.4) {
        points.flat_mut().fill_with(|| rng.uniform());
    }
    if rng.chance(0.6) {
        let steps = (2 + rng.below(10)) as f64;
        points.flat_mut().iter_mut().for_each(|value| *value = (*value * steps).round() / steps);
    }
    points
}
