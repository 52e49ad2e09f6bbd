//! A study's table, as the page and the exports show it.

use serde::Serialize;

use super::agreement::Agreement;
use crate::papers::Published;
use crate::stats::{Friedman, Summary};

/// What an analysis answers. None of it affects a run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Question {
    /// The key of an indicator.
    pub indicator: String,
    /// Median and interquartile range, in place of mean and standard deviation.
    pub median: bool,
    /// The column that the others are tested against, from 0.
    pub baseline: usize,
    /// Corrects the tests of each problem together.
    pub holm: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Analysis {
    pub link: String,
    /// How to read the table.
    pub caption: String,
    /// Why the table should not be trusted too far.
    pub cautions: Vec<String>,
    /// How ours and the published cells are compared, if there are any.
    pub rule: Option<&'static str>,
    /// Runs done, and runs in all.
    pub finished: usize,
    pub total: usize,
    pub columns: Vec<StudyColumn>,
    pub rows: Vec<StudyRow>,
    /// Ranks the cells' averages, on the problems where every algorithm has one.
    pub friedman: Option<Friedman>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StudyColumn {
    pub id: &'static str,
    /// As written in a link.
    pub algo: String,
    pub label: String,
    /// On how many problems it is better than, similar to and worse than the baseline, which
    /// itself has none.
    pub tally: Option<[usize; 3]>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StudyRow {
    /// As written in a link.
    pub problem: String,
    pub label: String,
    pub objectives: usize,
    pub budget: u64,
    /// Where the front is unknown: the scale that all these runs share, in words.
    pub scale: Option<String>,
    pub cells: Vec<StudyCell>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct StudyCell {
    /// "0.28144 (0.00010)", or empty if there is no value.
    pub text: String,
    /// Of the runs that have a value.
    pub summary: Option<Summary>,
    /// The finished runs.
    pub runs: Vec<SeedValue>,
    /// The run to open: the middle one, or the better of two.
    pub median_seed: Option<u32>,
    pub best: bool,
    pub test: Option<BaselineTest>,
    pub paper: Option<PaperCell>,
    /// Solutions in a result, at most.
    pub size: usize,
    pub seconds: Option<Summary>,
    pub advice: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SeedValue {
    pub seed: u32,
    /// A run without one, such as a run with no feasible solution, ranks last.
    pub value: Option<f64>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct BaselineTest {
    pub verdict: Verdict,
    /// Two-sided, and corrected if that was asked for.
    pub p: f64,
    pub exact: bool,
    /// The chance that a run of this algorithm beats one of the baseline (A12).
    pub effect: f64,
    /// Vargha and Delaney's word for `effect`.
    pub magnitude: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Verdict {
    #[serde(rename = "+")]
    Better,
    #[serde(rename = "≈")]
    Similar,
    #[serde(rename = "−")]
    Worse,
    /// No outcome of so few runs could have been significant.
    #[serde(rename = "?")]
    TooFewSeeds,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct PaperCell {
    pub published: Published,
    /// Its mean and standard deviation.
    pub text: String,
    /// Absent until we have a value.
    pub agreement: Option<Agreement>,
}

impl StudyRow {
    pub(super) fn has_values(&self) -> bool {
        self.cells.iter().any(|cell| cell.summary.is_some())
    }
}

impl StudyCell {
    pub(super) fn lacks_values(&self) -> bool {
        self.runs.iter().any(|run| run.value.is_none())
    }
}
