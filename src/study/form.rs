//! A study described for the page: its forms, size and cost.

use serde::Serialize;

use super::resolve::cell;
use super::sweep::Sweepable;
use super::{Question, ResolvedStudy};
use crate::invalid::Invalid;
use crate::link::Settings;
use crate::link::form::{Field, Setup};
use crate::link::keys::HV;
use crate::params::{Param, Params, Range};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct StudySetup {
    /// What was refused. Everything below describes the rest, and can run.
    errors: Vec<Invalid>,
    /// To edit and pass back. Each problem holds its own `m` and `n`.
    settings: Settings,
    /// Without the page's presentation keys.
    link: String,
    /// What to append to the page's address.
    address: String,
    /// Records stay valid for as long as this stays the same.
    identity: String,
    /// For each of `settings.problems`, the playground's forms for it and the first algorithm.
    problems: Vec<Setup>,
    /// For each of `settings.algos`, with the defaults that it has on the first problem.
    algorithms: Vec<AlgorithmForm>,
    /// The link's other keys: a study's own, then the playground's.
    fields: Vec<Field>,
    sweepable: Vec<SweepOption>,
    question: Question,
    /// Runs in all.
    jobs: usize,
    /// Of all runs together, with their plots, on one core.
    estimated_seconds: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct AlgorithmForm {
    id: &'static str,
    label: String,
    fields: Vec<Field>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct SweepOption {
    key: &'static str,
    label: &'static str,
    range: Range,
}

impl From<ResolvedStudy> for StudySetup {
    fn from(ResolvedStudy { study, errors }: ResolvedStudy) -> Self {
        let Settings { problems, algos, keys } = &study.settings;
        let algorithm = |algo| {
            let contender = &cell(problems.first(), Some(algo), keys).comparison.contenders[0];
            let fields = Field::all(&contender.values);
            AlgorithmForm { id: contender.entry.id, label: contender.label(), fields }
        };
        let mut shared = cell(problems.first(), algos.first(), keys).comparison.keys;
        // Each problem has its own automatic budget.
        let context = study.rows[0].first().problem.context();
        let scale = shared.defaults.get(HV.key).cloned();
        shared.defaults = Params::defaults(shared.declared, &context);
        scale.into_iter().for_each(|scale| shared.defaults.set(HV.key, scale));

        let sweepable = Sweepable::of(&study.settings).params().into_iter();
        let (mut settings, jobs) = (study.settings(), study.jobs());
        settings.keys.extend(study.presentation.iter().cloned());
        Self {
            errors,
            link: study.link(),
            address: settings.address(),
            settings,
            identity: study.identity(),
            problems: problems.iter().map(|p| cell(Some(p), algos.first(), keys).into()).collect(),
            algorithms: algos.iter().map(algorithm).collect(),
            fields: [&study.own, &shared].into_iter().flat_map(Field::all).collect(),
            sweepable: sweepable
                .map(|Param { key, label, range, .. }| SweepOption { key, label, range })
                .collect(),
            question: study.question(),
            jobs: jobs.len(),
            estimated_seconds: jobs.iter().map(|&j| study.estimated_seconds_with_plots(j)).sum(),
        }
    }
}
