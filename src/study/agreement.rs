//! Whether our figure agrees with a published one.

use serde::Serialize;

use crate::math;
use crate::papers::Published;
use crate::stats::Summary;

/// Behind every cell of the three papers.
const PUBLISHED_RUNS: f64 = 30.0;

pub const RULE: &str = "Our mean agrees with the paper's if they differ by at most three standard \
    errors of their difference, counting our standard deviation as at least theirs, or by at \
    most 0.1% for HV and 2% for IGD, since the papers' reference fronts are not published.";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Agreement {
    Agrees,
    Better,
    Worse,
}

impl Agreement {
    /// By [`RULE`].
    pub fn of(ours: &Summary, paper: &Published, larger_is_better: bool) -> Self {
        // A few seeds say little of the spread, and one says nothing.
        let sd = math::max(paper.sd, ours.sd.unwrap_or(0.0));
        let variance = paper.sd * paper.sd / PUBLISHED_RUNS + sd * sd / ours.count as f64;
        let chance = 3.0 * variance.sqrt();
        let slack = paper.mean.abs() * if paper.indicator == "hv" { 0.001 } else { 0.02 };
        match ours.mean - paper.mean {
            gap if gap.abs() <= math::max(chance, slack) => Self::Agrees,
            gap if (gap > 0.0) == larger_is_better => Self::Better,
            _ => Self::Worse,
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Better => "ours better",
            Self::Worse => "ours worse",
        }
    }
}
