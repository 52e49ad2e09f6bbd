//! The conventions for hypervolume, and the units that follow from them.

use crate::comparison::Comparison;
use crate::link::keys::{HV, REF};
use crate::params::Value;
use crate::points::Points;
use crate::problems::Front;
use crate::{math, papers, pareto};

/// The reference point's place on the way from the ideal point (0) to the nadir (1).
const MARGIN: f64 = 1.1;

/// The MOEA/D-AMR paper scales the rocket injector by the maximum of the RE suite's approximate
/// front. On any other scale its table cannot be compared with.
const ROCKET_INJECTOR_NADIR: &[f64] = &[1.002, 1.09752, 1.09381];

#[derive(Clone, Debug, PartialEq)]
pub enum Convention {
    /// The TPTD paper's: a share of the box from the ideal point to the reference point.
    /// Distances are normalised too; under the other conventions they are raw.
    Share,
    /// What the MOEA/D-AMR paper's tables hold, which is not what its text says: objectives are
    /// measured from min(0, the result's own minimum), and the margin is applied twice.
    /// It holds the paper's nadir where that is not our front's.
    MoeadAmr(Option<&'static [f64]>),
    /// In the objectives' own units, at this reference point or at the usual one.
    Raw(Option<Vec<f64>>),
}

impl Convention {
    pub fn of(comparison: &Comparison) -> Self {
        let problem = &comparison.problem;
        if let Some(Value::Numbers(point)) = comparison.keys.get(&REF) {
            let mut point = point.clone();
            problem.model.flip_maximised(&mut point);
            return Self::Raw(Some(point));
        }
        match comparison.keys.params().word(&HV) {
            "tptd" => Self::Share,
            "moead-amr" => Self::MoeadAmr(
                (problem.entry.id == "rocket-injector").then_some(ROCKET_INJECTOR_NADIR),
            ),
            "moead-dr" if problem.instance.objectives == 3 => {
                Self::Raw(papers::moead_dr_reference(problem.entry.id).map(Vec::from))
            }
            _ => Self::Raw(None),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Scale {
    convention: Convention,
    pub ideal: Vec<f64>,
    /// Above the ideal point in every objective.
    pub nadir: Vec<f64>,
    /// What the two come from, to finish a sentence.
    origin: &'static str,
}

/// Points and a reference point whose plain hypervolume is the score.
pub struct Measured {
    pub points: Points,
    pub reference: Vec<f64>,
}

impl Measured {
    pub fn outside(&self) -> usize {
        let inside = |point: &[f64]| point.iter().zip(&self.reference).all(|(p, r)| p < r);
        self.points.rows().filter(|point| !inside(point)).count()
    }
}

/// `high`, unless the range from `low` is too small to divide by.
fn above(low: f64, high: f64) -> Option<f64> {
    (high - low > math::max(1e-12 * low.abs(), 1e-100)).then_some(high)
}

fn unit_above(low: f64) -> f64 {
    low + math::max(low.abs(), 1.0)
}

impl Scale {
    pub fn of_front(front: &Front, convention: Convention) -> Self {
        let origin = if front.approximate { "the approximate front" } else { "the true front" };
        let nadir = match convention {
            Convention::MoeadAmr(Some(nadir)) => nadir,
            _ => &front.nadir,
        };
        let ends = front.ideal.iter().zip(nadir);
        let nadir = ends.map(|(&low, &high)| above(low, high).unwrap_or(unit_above(low))).collect();
        Self { convention, ideal: front.ideal.clone(), nadir, origin }
    }

    /// From the non-dominated points of all results together.
    pub fn of_results(points: &Points, convention: Convention) -> Self {
        let (m, origin) = (points.dim(), "the best solutions of all runs shown");
        if points.is_empty() {
            return Self { convention, ideal: vec![0.0; m], nadir: vec![1.0; m], origin };
        }
        let best = pareto::non_dominated(points).into_iter().map(|index| &points[index]);
        let (high, highest) = (Points::from_rows(m, best).maxima(), points.maxima());
        let ideal = points.minima();
        let nadir = ideal.iter().enumerate().map(|(i, &low)| {
            above(low, high[i]).or(above(low, highest[i])).unwrap_or(unit_above(low))
        });
        Self { convention, nadir: nadir.collect(), ideal, origin }
    }

    pub fn of_reference(front: &Points, convention: Convention) -> Self {
        Self { origin: "your reference front", ..Self::of_results(front, convention) }
    }

    /// The corner at which the measured region ends, in the objectives' own units.
    pub fn reference(&self) -> Vec<f64> {
        let beyond = |low: &[f64], margin: f64| {
            low.iter().zip(&self.nadir).map(|(low, high)| low + margin * (high - low)).collect()
        };
        match &self.convention {
            Convention::Raw(Some(point)) => point.clone(),
            Convention::MoeadAmr(_) => beyond(&at_most_zero(&self.ideal), MARGIN * MARGIN),
            Convention::Share | Convention::Raw(None) => beyond(&self.ideal, MARGIN),
        }
    }

    pub fn description(&self) -> String {
        let origin = self.origin;
        match self.convention {
            Convention::Share => format!(
                "HV is the dominated share of the box that reaches 10% beyond {origin}, so 1 is \
                 the most. Distances are in units of that front's extent."
            ),
            Convention::MoeadAmr(_) => "HV follows the MOEA/D-AMR paper's tables. Its scale moves \
                 with the result, so read it together with IGD. Distances are raw."
                .to_owned(),
            Convention::Raw(Some(_)) => "HV and distances are in the objectives' own units.".into(),
            Convention::Raw(None) => format!(
                "HV and distances are in the objectives' own units, with the reference point 10% \
                 beyond {origin}."
            ),
        }
    }

    /// From 0 at the ideal point to 1 at the nadir.
    pub fn normalised(&self, points: Points) -> Points {
        rescaled(points, &self.ideal, &self.nadir, 1.0)
    }

    pub fn for_distances(&self, points: Points) -> Points {
        if self.convention == Convention::Share { self.normalised(points) } else { points }
    }

    /// Keeps the order of `points`.
    pub fn for_volume(&self, points: &Points) -> Measured {
        let (m, points) = (points.dim(), points.clone());
        match self.convention {
            Convention::Raw(_) => Measured { points, reference: self.reference() },
            Convention::Share => Measured {
                points: rescaled(points, &self.ideal, &self.nadir, MARGIN),
                reference: vec![1.0; m],
            },
            Convention::MoeadAmr(_) => {
                let low = at_most_zero(&points.minima());
                let mut points = rescaled(points, &low, &self.nadir, MARGIN);
                // Points beyond 1 are dropped, although the reference point lies farther out.
                let dropped = points.rows_mut().filter(|point| point.iter().any(|&u| u > 1.0));
                dropped.for_each(|point| point.fill(MARGIN));
                Measured { points, reference: vec![MARGIN; m] }
            }
        }
    }
}

fn at_most_zero(values: &[f64]) -> Vec<f64> {
    values.iter().map(|&value| math::min(value, 0.0)).collect()
}

/// Maps `low` to 0, and `high` to 1 / `margin`.
fn rescaled(mut points: Points, low: &[f64], high: &[f64], margin: f64) -> Points {
    for point in points.rows_mut() {
        for ((value, &low), &high) in point.iter_mut().zip(low).zip(high) {
            // Where nothing is as low as `high`, every point is beyond the reference point.
            *value = if high > low { (*value - low) / (margin * (high - low)) } else { 2.0 };
        }
    }
    points
}
