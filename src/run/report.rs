//! The results of a comparison, as the command line prints them and the page exports them.

use serde::Serialize;

use super::Tally;
use crate::comparison::Comparison;
use crate::indicators::Effort;
use crate::invalid::grouped;
use crate::points::Points;
use crate::population::Population;
use crate::scoring::{Scorer, Scores};

/// How a run ended.
pub struct RunResult {
    pub tally: Tally,
    pub solutions: Population,
    pub warnings: Vec<String>,
}

impl RunResult {
    /// A hash of every bit of the solutions, and of the count. It leaves out the indicators,
    /// which depend on how the run is scored.
    pub fn fingerprint(&self) -> String {
        let Population { x, f, violation } = &self.solutions;
        let numbers = x.flat().iter().chain(f.flat()).chain(violation);
        // Adding 0 turns -0 into 0.
        let words = numbers.map(|number| (number + 0.0).to_bits()).chain([self.tally.evaluations]);
        format!("{:016x}", fnv1a(words.flat_map(u64::to_le_bytes)))
    }
}

/// The value of a link's `check` key, from its runs' fingerprints in order.
pub fn combined_fingerprint<'a>(fingerprints: impl IntoIterator<Item = &'a str>) -> String {
    format!("{:08x}", fnv1a(fingerprints.into_iter().flat_map(str::bytes)) >> 32)
}

/// The 64-bit Fowler-Noll-Vo hash.
fn fnv1a(bytes: impl Iterator<Item = u8>) -> u64 {
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// The results of a [`Comparison`]. Serialised, it is the output of `paretoscope run --json`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// The query string that replays it.
    pub link: String,
    /// One for each `algo` of the link, in order.
    pub runs: Vec<RunReport>,
}

/// One algorithm's result.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RunReport {
    /// The algorithm as the link spells it, with its parameters.
    pub algo: String,
    /// The link's seed.
    pub seed: u32,
    /// How many evaluations it used.
    pub evaluations: u64,
    /// How many of them gave no finite value.
    pub failed: u64,
    /// Its own computing time, summed over all threads.
    pub seconds: f64,
    /// The hypervolume of its feasible solutions, on the link's scale.
    pub hv: f64,
    /// The standard error of `hv`, if that is an estimate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hv_error: Option<f64>,
    /// Inverted generational distance, if the front is known and a solution is feasible.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub igd: Option<f64>,
    /// IGD+, under the same conditions.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub igd_plus: Option<f64>,
    /// Equal for two runs only if their solutions agree in every bit.
    pub fingerprint: String,
    /// Sentences on anything that a reader of these figures should know.
    pub notes: Vec<String>,
    /// The objectives of the feasible solutions, in the problem's units and signs.
    /// If none is feasible, of those with the least violation, and a note says so.
    pub f: Vec<Vec<f64>>,
    /// Their variables.
    pub x: Vec<Vec<f64>>,
}

impl Report {
    pub(crate) fn new(comparison: &Comparison, results: &[RunResult]) -> Self {
        let scorer = Scorer::new(comparison, results.iter().map(|result| &result.solutions));
        let scores = results.iter().map(|result| scorer.score(&result.solutions, Effort::Result));
        Self::scored(comparison, results, scores)
    }

    pub(crate) fn scored(
        comparison: &Comparison,
        results: &[RunResult],
        scores: impl IntoIterator<Item = Scores>,
    ) -> Self {
        let runs = results.iter().zip(scores).enumerate();
        let runs =
            runs.map(|(run, (result, scores))| RunReport::new(comparison, run, result, scores));
        Self { link: comparison.link(), runs: runs.collect() }
    }
}

impl RunReport {
    fn new(comparison: &Comparison, run: usize, result: &RunResult, scores: Scores) -> Self {
        let RunResult { tally, solutions, warnings } = result;
        let least = solutions.violation.iter().copied().fold(f64::INFINITY, crate::math::min);
        let mut best = solutions.filtered(|member| solutions.violation[member] == least);
        comparison.problem.model.flip_maximised(best.f.flat_mut());
        let rows = |points: &Points| points.rows().map(<[f64]>::to_vec).collect();
        let failures = (tally.failed > 0)
            .then(|| format!("{} evaluations gave no finite value.", grouped(tally.failed)));
        let notes = [comparison.advice(run), failures, scores.note].into_iter().flatten();
        Self {
            algo: comparison.contenders[run].choice().to_string(),
            seed: comparison.seed,
            evaluations: tally.evaluations,
            failed: tally.failed,
            seconds: tally.seconds,
            hv: scores.hv,
            hv_error: scores.hv_error,
            igd: scores.igd,
            igd_plus: scores.igd_plus,
            fingerprint: result.fingerprint(),
            notes: notes.chain(warnings.iter().cloned()).collect(),
            f: rows(&best.f),
            x: rows(&best.x),
        }
    }
}
