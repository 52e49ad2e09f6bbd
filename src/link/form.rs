//! A comparison described for the page: its forms, labels and schedule.

use serde::Serialize;

use super::{Resolved, Settings, keys};
use crate::comparison::{Comparison, Values};
use crate::formula::Definition;
use crate::invalid::Invalid;
use crate::papers::{self, Published};
use crate::params::{Param, Range};
use crate::problems::{Objective, Size};
use crate::run::Schedule;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Setup {
    /// What was refused. Everything below describes the rest, and can run.
    errors: Vec<Invalid>,
    /// To edit and pass back.
    settings: Settings,
    link: String,
    /// What to append to the page's address.
    address: String,
    /// The link without the keys that leave frames and scores unchanged.
    computation: String,
    problem: ProblemSetup,
    runs: Vec<RunSetup>,
    /// The link's other keys.
    fields: Vec<Field>,
    seed: u32,
    budget: u64,
    /// The evaluation counts at which every run records a frame.
    marks: Vec<u64>,
    /// Of all runs together, on one core.
    estimated_seconds: f64,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ProblemSetup {
    id: &'static str,
    label: String,
    objectives: Vec<Objective>,
    variable_names: Vec<String>,
    lower: Vec<f64>,
    upper: Vec<f64>,
    constraints: usize,
    /// The keys `m` and `n`, where they can be changed.
    sizes: Vec<Field>,
    fields: Vec<Field>,
    /// Present if `id` is "custom".
    definition: Option<Definition>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RunSetup {
    id: &'static str,
    /// As written in the link.
    algo: String,
    label: String,
    size: usize,
    fields: Vec<Field>,
    advice: Option<String>,
    /// What a paper reports for this very setting.
    published: Vec<Published>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Field {
    key: &'static str,
    label: &'static str,
    help: &'static str,
    range: Range,
    /// What the link sets, if anything.
    value: Option<String>,
    /// What holds otherwise; absent where that is worked out automatically.
    default: Option<String>,
}

impl Field {
    fn new(param: &Param, value: Option<String>, default: Option<String>) -> Self {
        let Param { key, label, help, range, .. } = *param;
        Self { key, label, help, range, value, default }
    }

    pub fn all(values: &Values) -> Vec<Self> {
        let field = |param| {
            let own = values.own(param).map(ToString::to_string);
            Self::new(param, own, values.defaults.get(param.key).map(ToString::to_string))
        };
        values.declared.iter().map(field).collect()
    }

    fn size(declare: fn(Size) -> Param, range: Size, size: usize) -> Option<Self> {
        let own = (size != range.default).then(|| size.to_string());
        let field = Self::new(&declare(range), own, Some(range.default.to_string()));
        (range.min < range.max).then_some(field)
    }
}

impl From<Resolved> for Setup {
    fn from(Resolved { comparison, errors }: Resolved) -> Self {
        let spelled_out = comparison.settings(true);
        let mut computation = spelled_out.clone();
        computation.keys.retain(|(key, _)| !keys::PRESENTATION.iter().any(|p| p.key == key));
        Self {
            errors,
            settings: comparison.settings(false),
            link: spelled_out.link(),
            address: spelled_out.address(),
            computation: computation.link(),
            problem: problem_setup(&comparison),
            runs: (0..comparison.contenders.len()).map(|i| run_setup(&comparison, i)).collect(),
            fields: Field::all(&comparison.keys),
            seed: comparison.seed,
            budget: comparison.budget,
            marks: Schedule::new(&comparison).marks,
            estimated_seconds: comparison.estimated_seconds(),
        }
    }
}

fn problem_setup(comparison: &Comparison) -> ProblemSetup {
    let problem = &comparison.problem;
    let sizes = [
        Field::size(keys::objectives, problem.objective_range, problem.instance.objectives),
        Field::size(keys::variables, problem.variable_range, problem.instance.variables),
    ];
    ProblemSetup {
        id: problem.entry.id,
        label: problem.label(),
        objectives: problem.model.objectives.clone(),
        variable_names: problem.model.variable_names.clone(),
        lower: problem.model.bounds.lower.clone(),
        upper: problem.model.bounds.upper.clone(),
        constraints: problem.model.constraints,
        sizes: sizes.into_iter().flatten().collect(),
        fields: Field::all(&problem.values),
        definition: problem.definition.as_deref().cloned(),
    }
}

fn run_setup(comparison: &Comparison, run: usize) -> RunSetup {
    let contender = &comparison.contenders[run];
    RunSetup {
        id: contender.entry.id,
        algo: contender.choice().to_string(),
        label: contender.label(),
        size: contender.plan.size,
        fields: Field::all(&contender.values),
        advice: comparison.advice(run),
        published: papers::published(comparison, run),
    }
}
