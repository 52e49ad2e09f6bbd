//! Studies: their forms, their runs and their results. A run crosses as its line of the study file.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Js, from_js, to_js};
use super::runner::clock;
use crate::study::form::StudySetup;
use crate::study::{self, ResolvedStudy, Results, Study, StudyJob, Trial, file, ready};

/// Reads a study's address or query string as far as it is valid.
#[wasm_bindgen(js_name = readStudy, unchecked_return_type = "StudySetup")]
pub fn read_study(link: &str) -> Js {
    to_js(&StudySetup::from(study::read(link)))
}

/// Validates a study's edited settings just as its link would be.
#[wasm_bindgen(js_name = checkStudy, unchecked_return_type = "StudySetup")]
pub fn check_study(#[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue) -> Js {
    to_js(&StudySetup::from(study::resolve(&from_js(settings)?)))
}

#[wasm_bindgen(js_name = readyStudies, unchecked_return_type = "ReadyStudy[]")]
pub fn ready_studies() -> Js {
    to_js(&ready::all())
}

fn valid(link: &str) -> Result<Study, JsError> {
    let ResolvedStudy { study, errors } = study::read(link);
    errors.into_iter().next().map_or(Ok(study), |error| Err(error.into()))
}

fn thrown(reason: String) -> JsError {
    JsError::new(&reason)
}

/// Makes a study's runs one after another, and builds each true front only once.
#[wasm_bindgen]
pub struct StudyRunner {
    study: Study,
    trial: Option<Trial>,
}

#[wasm_bindgen]
impl StudyRunner {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Result<Self, JsError> {
        Ok(Self { study: valid(link)?, trial: None })
    }

    pub fn begin(&mut self, problem: usize, algorithm: usize, seed: u32) {
        let job = StudyJob { problem, algorithm, seed };
        self.trial = Some(Trial::new(&self.study, job, true, clock));
    }

    /// Computes for about `milliseconds`, and returns the run's line if it has finished.
    pub fn advance(&mut self, milliseconds: f64) -> Option<String> {
        let (trial, deadline) = (self.trial.as_mut()?, clock() + milliseconds / 1000.0);
        let work = trial.evaluations_in(0.002);
        while clock() < deadline {
            if let Some(record) = trial.advance(work) {
                self.trial = None;
                return Some(file::line(&record));
            }
        }
        None
    }

    /// How much of the present run is done, from 0 to 1.
    pub fn share(&self) -> f64 {
        self.trial.as_ref().map_or(0.0, Trial::share)
    }
}

#[derive(Serialize, Tsify)]
pub struct PendingRun {
    job: StudyJob,
    /// A rough estimate.
    seconds: f64,
}

#[wasm_bindgen]
pub struct StudyResults(Results);

#[wasm_bindgen]
impl StudyResults {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Result<Self, JsError> {
        Ok(Self(Results::new(valid(link)?)))
    }

    #[wasm_bindgen(js_name = fromFile)]
    pub fn from_file(text: &str) -> Result<Self, JsError> {
        file::parse(text).and_then(file::Contents::into_results).map(Self).map_err(thrown)
    }

    pub fn link(&self) -> String {
        self.0.study.link()
    }

    /// Takes a link that differs only in what it asks of the same runs.
    pub fn ask(&mut self, link: &str) -> Result<(), JsError> {
        self.0.study = valid(link)?;
        Ok(())
    }

    /// Adds every run that fits, and says what was wrong with the first that did not.
    pub fn add(&mut self, lines: &str) -> Option<String> {
        let records: Vec<_> = lines.lines().map(|line| serde_json::from_str(line).ok()).collect();
        let damage = records.contains(&None).then(|| "a run is damaged.".to_owned());
        self.0.add(records.into_iter().flatten()).err().or(damage)
    }

    #[wasm_bindgen(unchecked_return_type = "PendingRun[]")]
    pub fn pending(&self) -> Js {
        let run = |job| PendingRun { job, seconds: self.0.study.estimated_seconds_with_plots(job) };
        to_js(&self.0.pending().into_iter().map(run).collect::<Vec<_>>())
    }

    #[wasm_bindgen(unchecked_return_type = "Analysis")]
    pub fn analyse(&self) -> Js {
        to_js(&self.analysis()?)
    }

    #[wasm_bindgen(unchecked_return_type = "ProblemPlots")]
    pub fn plots(&self, problem: usize) -> Js {
        to_js(&self.0.plots(problem, &self.0.study.question().indicator).map_err(thrown)?)
    }

    /// The playground's address of one run.
    pub fn replay(&self, problem: usize, algorithm: usize, seed: u32) -> String {
        self.0.replay(StudyJob { problem, algorithm, seed }).address()
    }

    pub fn write(
        &self,
        #[wasm_bindgen(unchecked_param_type = r#""csv" | "markdown" | "latex" | "file""#)]
        format: &str,
    ) -> Result<String, JsError> {
        Ok(match format {
            "csv" => self.0.csv(),
            "markdown" => self.analysis()?.markdown(),
            "latex" => self.analysis()?.latex(),
            _ => file::write(&self.0),
        })
    }

    fn analysis(&self) -> Result<study::Analysis, JsError> {
        self.0.analyse(&self.0.study.question()).map_err(thrown)
    }
}
