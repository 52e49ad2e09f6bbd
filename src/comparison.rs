//! A validated link: one problem, the algorithms to run on it, a seed and a budget.

use std::sync::Arc;

use crate::algorithms::{AlgorithmEntry, Plan, Task};
use crate::formula::{self, Definition};
use crate::invalid::{Invalid, grouped};
use crate::link::{self, Choice, Settings, keys};
use crate::params::{Context, Param, Params, Value};
use crate::problems::{Detail, Front, Instance, Problem, ProblemEntry, Size};

/// Everything that a link describes, checked and ready to run.
#[derive(Clone)]
pub struct Comparison {
    pub(crate) problem: ChosenProblem,
    pub(crate) contenders: Vec<Contender>,
    /// The values of [`keys::KEYS`].
    pub(crate) keys: Values,
    pub(crate) seed: u32,
    pub(crate) budget: u64,
}

/// The values of some declared parameters, with what the link set kept apart from the defaults.
#[derive(Clone)]
pub(crate) struct Values {
    pub declared: &'static [Param],
    pub defaults: Params,
    pub given: Vec<(&'static str, Value)>,
}

#[derive(Clone)]
pub(crate) struct ChosenProblem {
    pub entry: &'static ProblemEntry,
    pub instance: Instance,
    pub values: Values,
    pub objective_range: Size,
    pub variable_range: Size,
    pub model: Arc<Problem>,
    /// The text of a user's own problem.
    pub definition: Option<Arc<Definition>>,
}

#[derive(Clone)]
pub(crate) struct Contender {
    pub entry: &'static AlgorithmEntry,
    pub values: Values,
    pub plan: Plan,
}

impl Values {
    pub fn params(&self) -> Params {
        let mut params = self.defaults.clone();
        self.given.iter().for_each(|(key, value)| params.set(key, value.clone()));
        params
    }

    pub fn own(&self, param: &Param) -> Option<&Value> {
        self.given.iter().find(|(key, _)| *key == param.key).map(|(_, value)| value)
    }

    pub fn get(&self, param: &Param) -> Option<&Value> {
        self.own(param).or_else(|| self.defaults.get(param.key))
    }

    pub fn unset(&mut self, key: &str) {
        self.given.retain(|(known, _)| *known != key);
    }

    /// As text, in the order of declaration: what is set, and the defaults that `spelled` wants.
    fn pairs(&self, spelled: impl Fn(&Param) -> bool) -> Vec<(String, String)> {
        let value = |param| if spelled(param) { self.get(param) } else { self.own(param) };
        let pairs = self.declared.iter().filter_map(|param| Some((param.key, value(param)?)));
        pairs.map(|(key, value)| (key.to_owned(), value.to_string())).collect()
    }
}

/// "TPTD (eta = 0.2)".
fn label(name: &str, params: &[(String, String)]) -> String {
    let params: Vec<_> = params.iter().map(|(key, value)| format!("{key} = {value}")).collect();
    if params.is_empty() { name.to_owned() } else { format!("{name} ({})", params.join(", ")) }
}

impl ChosenProblem {
    pub fn context(&self) -> Context {
        let Instance { objectives, variables, .. } = self.instance;
        Context { objectives, variables, coupled: self.entry.coupled }
    }

    pub fn front(&self, detail: Detail) -> Option<Front> {
        (self.entry.front)(&self.instance, detail)
    }

    /// With all its parameters, so that a link says in full what problem it is about.
    pub fn choice(&self) -> Choice {
        Choice { id: self.entry.id.to_owned(), params: self.values.pairs(|_| true) }
    }

    pub fn label(&self) -> String {
        label(self.entry.name, &self.choice().params)
    }
}

impl Contender {
    pub fn choice(&self) -> Choice {
        let given = self.values.given.iter();
        let params = given.map(|(key, value)| ((*key).to_owned(), value.to_string())).collect();
        Choice { id: self.entry.id.to_owned(), params }
    }

    pub fn label(&self) -> String {
        label(self.entry.name, &self.choice().params)
    }
}

impl Comparison {
    /// Reads a whole link or just its query string.
    ///
    /// # Errors
    /// The first setting that is not valid.
    pub fn parse(link: &str) -> Result<Self, Invalid> {
        let link::Resolved { comparison, errors } = link::read(link);
        errors.into_iter().next().map_or(Ok(comparison), Err)
    }

    /// The query string that describes this comparison, in its usual spelling.
    pub fn link(&self) -> String {
        self.settings(true).link()
    }

    /// With `spelled_out`, the problem's sizes and parameters are included even where they are
    /// the defaults. Without, such defaults are left out, so that they follow later edits.
    pub(crate) fn settings(&self, spelled_out: bool) -> Settings {
        let ChosenProblem { instance, objective_range, variable_range, values, .. } = &self.problem;
        let mut problem = self.problem.choice();
        problem.params.retain(|(key, text)| {
            spelled_out || values.defaults.get(key).is_none_or(|usual| usual.to_string() != *text)
        });
        let sizes = [
            ("m", objective_range, instance.objectives),
            ("n", variable_range, instance.variables),
        ];
        let sizes = sizes.into_iter().filter(|(_, range, size)| {
            *size != range.default || (spelled_out && range.min < range.max)
        });
        let mut keys: Vec<_> = sizes.map(|(key, _, n)| (key.to_owned(), n.to_string())).collect();
        keys.extend(self.keys.pairs(|param| param.key == keys::SEED.key));
        keys.extend(self.problem.definition.iter().map(|d| (formula::KEY.into(), d.text.clone())));
        let algos = self.contenders.iter().map(Contender::choice).collect();
        Settings { problems: vec![problem], algos, keys }
    }

    pub(crate) fn task(&self) -> Task {
        Task {
            bounds: self.problem.model.bounds.clone(),
            objectives: self.problem.instance.objectives,
            budget: self.budget,
            seed: self.seed.into(),
        }
    }

    /// A rough estimate of the time that one evaluation of a run takes, all told.
    pub(crate) fn seconds_per_evaluation(&self, run: usize) -> f64 {
        1e-9 * (self.contenders[run].plan.nanoseconds + self.problem.model.nanoseconds)
    }

    /// A rough estimate of the computing time of all runs together.
    pub(crate) fn estimated_seconds(&self) -> f64 {
        let runs = 0..self.contenders.len();
        runs.map(|run| self.seconds_per_evaluation(run) * self.budget as f64).sum()
    }

    /// What the user should know about a run before it starts.
    pub(crate) fn advice(&self, run: usize) -> Option<String> {
        let Contender { entry, plan, .. } = &self.contenders[run];
        (self.budget < plan.advised_budget).then(|| {
            format!(
                "{} evaluations are too few for {} to converge here; it needs about {} or more.",
                grouped(self.budget),
                entry.name,
                grouped(plan.advised_budget)
            )
        })
    }
}
