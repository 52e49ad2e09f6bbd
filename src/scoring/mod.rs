//! Scoring solution sets, all on one scale.

mod scale;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use self::scale::{Convention, Scale};
use crate::comparison::Comparison;
use crate::indicators::{self, Contributions, Effort, ReferenceSet};
use crate::points::Points;
use crate::population::Population;
use crate::problems::{Detail, Front};
use crate::{math, pareto};

/// All indicators count feasible solutions only.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Scores {
    pub hv: f64,
    /// The standard error of `hv`, if that is an estimate.
    pub hv_error: Option<f64>,
    /// The distances need a known front.
    pub igd: Option<f64>,
    pub igd_plus: Option<f64>,
    pub gd: Option<f64>,
    pub epsilon: Option<f64>,
    pub spacing: Option<f64>,
    pub feasible: usize,
    /// Feasible solutions that do not dominate the reference point, and so add no volume.
    pub outside: usize,
    /// Why the hypervolume is 0, if it is.
    pub note: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Indicator {
    /// The field of [`Scores`] that holds it.
    #[cfg_attr(
        feature = "wasm",
        tsify(type = r#""hv" | "igd" | "igd_plus" | "gd" | "epsilon" | "spacing""#)
    )]
    pub key: &'static str,
    pub name: &'static str,
    pub help: &'static str,
    pub larger_is_better: bool,
    #[serde(skip)]
    pub read: fn(&Scores) -> Option<f64>,
}

pub static INDICATORS: &[Indicator] = &[
    Indicator {
        key: "hv",
        name: "HV",
        help: "Hypervolume: the space that the solutions dominate, up to a reference point. It \
               rewards both nearness to the front and spread. Larger is better.",
        larger_is_better: true,
        read: |scores| Some(scores.hv),
    },
    Indicator {
        key: "igd",
        name: "IGD",
        help: "Inverted generational distance: how far the true front's points are from the \
               nearest solution, on average. Gaps raise it. Smaller is better.",
        larger_is_better: false,
        read: |scores| scores.igd,
    },
    Indicator {
        key: "igd_plus",
        name: "IGD+",
        help: "Like IGD, but counts only the objectives in which a solution is worse, so a \
               dominating set never scores worse. Smaller is better.",
        larger_is_better: false,
        read: |scores| scores.igd_plus,
    },
    Indicator {
        key: "gd",
        name: "GD",
        help: "Generational distance: how far the solutions are from the true front, on average. \
               It ignores gaps. Smaller is better.",
        larger_is_better: false,
        read: |scores| scores.gd,
    },
    Indicator {
        key: "epsilon",
        name: "ε+",
        help: "Additive epsilon: how much all solutions would have to improve to dominate the \
               whole true front. Smaller is better.",
        larger_is_better: false,
        read: |scores| scores.epsilon,
    },
    Indicator {
        key: "spacing",
        name: "Spacing",
        help: "How much the distances between neighbouring solutions vary; 0 is perfectly even. \
               It ignores the front. Smaller is better.",
        larger_is_better: false,
        read: |scores| scores.spacing,
    },
];

pub struct Scorer {
    pub scale: Scale,
    /// The reference set, in the units in which distances are measured.
    front: Option<ReferenceSet>,
}

impl Scorer {
    /// `sets` are all the results shown together. They set the scale if the front is unknown.
    pub fn new<'a>(
        comparison: &Comparison,
        sets: impl IntoIterator<Item = &'a Population>,
    ) -> Self {
        let (problem, convention) = (&comparison.problem, Convention::of(comparison));
        match problem.front(Detail::Reference) {
            Some(front) => Self::of_front(front, convention),
            None => Self::of_results(problem.instance.objectives, sets, convention),
        }
    }

    pub fn of_front(front: Front, convention: Convention) -> Self {
        let scale = Scale::of_front(&front, convention);
        Self { front: ReferenceSet::new(scale.for_distances(front.points)), scale }
    }

    /// With a user's own points, all minimised, in place of the true front. Dominated ones are
    /// left out.
    pub fn of_reference(points: &Points, convention: Convention) -> Self {
        let best = pareto::non_dominated(points).into_iter().map(|index| &points[index]);
        let front = Points::from_rows(points.dim(), best);
        let scale = Scale::of_reference(&front, convention);
        Self { front: ReferenceSet::new(scale.for_distances(front)), scale }
    }

    /// For sets without a front, which need not belong to any link.
    pub fn of_results<'a>(
        objectives: usize,
        sets: impl IntoIterator<Item = &'a Population>,
        convention: Convention,
    ) -> Self {
        let points = Points::from_rows(objectives, sets.into_iter().flat_map(feasible_rows));
        Self { scale: Scale::of_results(&points, convention), front: None }
    }

    pub fn score(&self, set: &Population, effort: Effort) -> Scores {
        let feasible = Points::from_rows(set.f.dim(), feasible_rows(set));
        let measured = self.scale.for_volume(&feasible);
        let volume = indicators::volume(&measured.points, &measured.reference, effort);
        let (count, outside) = (feasible.len(), measured.outside());
        let points = self.scale.for_distances(feasible);
        let distances = self.front.as_ref().and_then(|front| front.distances(&points));
        Scores {
            hv: volume.value,
            hv_error: volume.error,
            igd: distances.as_ref().map(|d| d.igd),
            igd_plus: distances.as_ref().map(|d| d.igd_plus),
            gd: distances.as_ref().map(|d| d.gd),
            epsilon: distances.as_ref().map(|d| d.epsilon),
            spacing: indicators::spacing(&points),
            feasible: count,
            outside,
            note: (count == outside).then(|| why_zero(set, count)),
        }
    }

    /// The hypervolume that would be lost with each member; 0 for an infeasible one.
    pub fn contributions(&self, set: &Population) -> Contributions {
        let measured = self.scale.for_volume(&Points::from_rows(set.f.dim(), feasible_rows(set)));
        let found = indicators::contributions(&measured.points, &measured.reference);
        let mut values = vec![0.0; set.len()];
        feasible_members(set).zip(found.values).for_each(|(member, value)| values[member] = value);
        Contributions { values, ..found }
    }

    /// The feasible member that suits `weights` best, or without them the knee point.
    pub fn compromise(&self, set: &Population, weights: Option<&[f64]>) -> Option<usize> {
        let points = self.scale.normalised(Points::from_rows(set.f.dim(), feasible_rows(set)));
        let chosen = match weights {
            Some(weights) => indicators::preferred(&points, weights),
            None => indicators::knee(&points),
        };
        feasible_members(set).nth(chosen?)
    }
}

fn feasible_members(set: &Population) -> impl Iterator<Item = usize> {
    (0..set.len()).filter(|&member| set.is_feasible(member))
}

fn feasible_rows(set: &Population) -> impl Iterator<Item = &[f64]> {
    feasible_members(set).map(|member| &set.f[member])
}

const INFEASIBLE: &str = "HV is 0: no solution is feasible. The least violation is ";

/// What a [`Scores::note`] gives as the least violation, if it says that nothing is feasible.
pub fn least_violation(note: &str) -> Option<f64> {
    note.strip_prefix(INFEASIBLE)?.strip_suffix('.')?.parse().ok()
}

fn why_zero(set: &Population, feasible: usize) -> String {
    let least = set.violation.iter().copied().fold(f64::INFINITY, math::min);
    if set.is_empty() {
        "HV is 0: there is no solution with finite values.".to_owned()
    } else if feasible == 0 {
        format!("{INFEASIBLE}{least:.3e}.")
    } else {
        "HV is 0: no solution is better than the reference point in every objective.".to_owned()
    }
}
