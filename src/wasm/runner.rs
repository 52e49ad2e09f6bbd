//! A run in a worker, its frames, and the report made from the last of them.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Floats, Js, SolutionSet, from_js, to_js};
use crate::algorithms::{Geometry, Tone};
use crate::comparison::Comparison;
use crate::indicators::Effort;
use crate::problems::Detail;
use crate::run::{self, Report, Run, RunResult, Schedule, Status, Tally};
use crate::scoring::{Convention, Scorer, Scores};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: web_sys::Performance;
}

pub fn clock() -> f64 {
    PERFORMANCE.with(web_sys::Performance::now) / 1000.0
}

#[derive(Serialize, Tsify)]
pub struct Frame {
    /// The evaluation count from which playback shows this frame.
    at: u64,
    evaluations: u64,
    failed: u64,
    seconds: f64,
    /// Differs from the frame before at an event for the timeline, which `phase` names.
    stage: u32,
    phase: String,
    caption: String,
    warnings: Vec<String>,
    set: SolutionSet,
    /// The non-domination rank of each solution, or empty.
    ranks: Vec<u32>,
    layers: Vec<Layer>,
    /// Absent while the scale is unknown; see `Scorer`.
    scores: Option<Scores>,
    /// Only the last frame, which is the result, has one.
    fingerprint: Option<String>,
}

/// What a report reads of a run's last [`Frame`].
#[derive(Deserialize)]
struct Ending {
    evaluations: u64,
    failed: u64,
    seconds: f64,
    warnings: Vec<String>,
    set: SolutionSet,
    scores: Option<Scores>,
}

#[derive(Serialize, Tsify)]
pub struct Layer {
    label: &'static str,
    geometry: Geometry,
    tone: Tone,
    points: Floats,
}

#[derive(Serialize, Tsify)]
pub struct Slice {
    frames: Vec<Frame>,
    /// "waiting" means that nothing can be done until lent jobs are delivered.
    #[tsify(type = r#""working" | "waiting" | "finished""#)]
    status: &'static str,
}

#[wasm_bindgen]
pub struct Runner {
    comparison: Comparison,
    run: Run,
    scorer: Option<Scorer>,
    keeps_variables: bool,
    evaluations_per_millisecond: f64,
}

#[wasm_bindgen]
impl Runner {
    /// Starts algorithm number `run` of the link.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, run: usize) -> Result<Self, JsError> {
        let comparison = Comparison::parse(link)?;
        let front = comparison.problem.front(Detail::Reference);
        Ok(Self {
            run: Run::new(&comparison, run, clock),
            scorer: front.map(|front| Scorer::of_front(front, Convention::of(&comparison))),
            keeps_variables: Schedule::new(&comparison).keeps_variables,
            evaluations_per_millisecond: 1e-3 / comparison.seconds_per_evaluation(run),
            comparison,
        })
    }

    /// Computes for about `milliseconds`. Not to be called again once it has finished.
    #[wasm_bindgen(unchecked_return_type = "Slice")]
    pub fn advance(&mut self, milliseconds: f64) -> Js {
        let (deadline, mut frames) = (clock() + milliseconds / 1000.0, Vec::new());
        let status = loop {
            let status = self.run.advance(self.evaluations_per_millisecond as u64);
            if matches!(status, Status::Frame | Status::Finished) {
                frames.push(self.frame(status == Status::Finished));
            }
            match status {
                Status::Finished => break "finished",
                Status::Waiting => break "waiting",
                _ if clock() >= deadline => break "working",
                _ => {}
            }
        };
        to_js(&Slice { frames, status })
    }

    /// About `milliseconds` of jobs for `solve` in another worker, leaving enough for `ways`
    /// workers in all. Empty if the algorithm has nothing to share just now.
    #[wasm_bindgen(unchecked_return_type = "unknown[]")]
    pub fn lend(&mut self, milliseconds: f64, ways: usize) -> Js {
        to_js(&self.run.lend((milliseconds * self.evaluations_per_millisecond) as u64, ways))
    }

    /// Takes back what `solve` returned.
    pub fn deliver(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "unknown[]")] solved: JsValue,
    ) -> Result<(), JsError> {
        self.run.deliver(from_js(solved)?);
        Ok(())
    }

    fn frame(&self, is_result: bool) -> Frame {
        let run::Frame { at, tally, stage, solutions, workings } = self.run.frame();
        let problem = &self.comparison.problem.model;
        let effort = if is_result { Effort::Result } else { Effort::Frame };
        let layers = workings.layers.iter().map(|layer| Layer {
            label: layer.label,
            geometry: layer.geometry,
            tone: layer.tone,
            points: Floats::objectives(problem, layer.points.flat()),
        });
        Frame {
            at,
            evaluations: tally.evaluations,
            failed: tally.failed,
            seconds: tally.seconds,
            stage,
            layers: layers.collect(),
            phase: workings.phase,
            caption: workings.caption,
            warnings: workings.warnings,
            set: SolutionSet::new(problem, &solutions, is_result || self.keeps_variables),
            ranks: workings.ranks,
            scores: self.scorer.as_ref().map(|scorer| scorer.score(&solutions, effort)),
            fingerprint: is_result.then(|| self.run.result().fingerprint()),
        }
    }
}

/// Computes jobs that a `Runner` of the same link lent.
#[wasm_bindgen(unchecked_return_type = "unknown[]")]
pub fn solve(link: &str, #[wasm_bindgen(unchecked_param_type = "unknown[]")] jobs: JsValue) -> Js {
    let (problem, jobs) = (Comparison::parse(link)?.problem.model, from_js::<Vec<_>>(jobs)?);
    to_js(&jobs.into_iter().map(|job| run::solve(&problem, job, clock)).collect::<Vec<_>>())
}

/// What `paretoscope run --json` prints, from each run's last frame with its scores filled in.
#[wasm_bindgen(unchecked_return_type = "Report")]
pub fn report(
    link: &str,
    #[wasm_bindgen(unchecked_param_type = "Frame[]")] results: JsValue,
) -> Js {
    let comparison = Comparison::parse(link)?;
    let parts = from_js::<Vec<Ending>>(results)?.into_iter().map(|frame| {
        let Ending { evaluations, failed, seconds, warnings, .. } = frame;
        let solutions = frame.set.population(&comparison.problem.model);
        let tally = Tally { evaluations, failed, seconds };
        Some((RunResult { tally, solutions, warnings }, frame.scores?))
    });
    let parts: Option<(Vec<_>, Vec<_>)> = parts.collect();
    let (results, scores) = parts.ok_or_else(|| JsError::new("A result has no scores yet."))?;
    let report = Report::scored(&comparison, &results, scores);
    Ok(report.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// The value of a link's `check` key, from its runs' fingerprints in order.
#[wasm_bindgen(js_name = combinedFingerprint)]
pub fn combined_fingerprint(fingerprints: Vec<String>) -> String {
    run::combined_fingerprint(fingerprints.iter().map(String::as_str))
}
