//! From settings to a comparison that can run.
//!
//! A setting that is refused is reported and replaced by its default, and the rest stay. Each
//! value is the link's if it has one, else the preset's, else the declared default.

use std::sync::Arc;

use super::keys::{self, EVALS, HV, KEYS, PRESET, REF, SEED};
use super::query::Pairs;
use super::{Choice, Settings, names};
use crate::algorithms::AlgorithmEntry;
use crate::comparison::{ChosenProblem, Comparison, Contender, Values};
use crate::formula::{self, CUSTOM, Draft, EXAMPLES};
use crate::invalid::{Invalid, grouped, nearest};
use crate::limits;
use crate::papers::Preset;
use crate::params::{Context, Param, Params, Value};
use crate::problems::{Instance, ProblemEntry, Size};

const DEFAULT_PROBLEM: &str = "med";
const DEFAULT_ALGORITHMS: &[&str] = &["tptd", "nsga3", "moead-de"];

/// More than this many messages help nobody.
const MOST_ERRORS: usize = 12;

pub struct Resolved {
    pub comparison: Comparison,
    pub errors: Vec<Invalid>,
}

pub fn resolve(settings: &Settings) -> Resolved {
    let mut resolver = Resolver { preset: None, errors: Vec::new() };
    let comparison = resolver.comparison(settings);
    resolver.errors.truncate(MOST_ERRORS);
    Resolved { comparison, errors: resolver.errors }
}

struct Resolver {
    preset: Option<&'static Preset>,
    errors: Vec<Invalid>,
}

impl Resolver {
    fn comparison(&mut self, settings: &Settings) -> Comparison {
        let keys = settings.keys.iter().filter(|(key, _)| key != formula::KEY);
        let (sizes, others): (Pairs, Pairs) =
            keys.cloned().partition(|(key, _)| key == "m" || key == "n");
        let preset = settings.get(PRESET.key).and_then(|text| PRESET.parse(text).ok());
        self.preset = preset.and_then(|id| Preset::find(&id.to_string()));

        let problem = self.problem(&settings.problems, &sizes, settings.get(formula::KEY));
        let context = problem.context();
        let contenders = self.contenders(&settings.algos, &context);

        let scale = self.preset.map(|preset| (HV.key, preset.id.to_owned()));
        let mut keys = self.values(&KEYS, &context, scale.as_slice(), &others, None);
        if let Some(Value::Numbers(point)) = keys.get(&REF)
            && point.len() != context.objectives
        {
            let reason = format!("must be {} numbers, one for each objective", context.objectives);
            self.errors.push(Invalid::new(REF.key, Value::Numbers(point.clone()), reason));
            keys.unset(REF.key);
        }
        let budget = self.budget(&mut keys, &contenders, &context);
        let seed = keys.params().real(&SEED) as u32;
        Comparison { problem, contenders, keys, seed, budget }
    }

    fn problem(&mut self, choices: &[Choice], sizes: &Pairs, text: Option<&str>) -> ChosenProblem {
        if let Some(second) = choices.get(1) {
            let reason = "a comparison has one problem; only a study takes several";
            self.errors.push(Invalid::new("problem", second, reason));
        }
        let chosen = choices.first().and_then(|choice| {
            Some((self.keep(names::problem(&choice.id))?, choice.params.as_slice()))
        });
        let (entry, params) = chosen.unwrap_or_else(|| {
            let id = self.preset.map_or(DEFAULT_PROBLEM, |preset| preset.problem);
            let id = if text.is_some() { CUSTOM.id } else { id };
            (names::problem(id).expect("default problems exist"), &[])
        });
        let mut given = [sizes.as_slice(), params].concat();
        if entry.id == CUSTOM.id {
            return self.custom(text, &given);
        } else if let Some(text) = text {
            let reason = format!("a formula goes with problem=custom, not with {}", entry.id);
            self.errors.push(Invalid::new(
                formula::KEY,
                text.lines().next().unwrap_or_default(),
                reason,
            ));
        }
        loop {
            let mut attempt = Resolver { errors: Vec::new(), ..*self };
            match attempt.instantiate(entry, &given) {
                Ok(problem) => {
                    self.errors.append(&mut attempt.errors);
                    return problem;
                }
                Err(error) => {
                    assert!(!given.is_empty(), "{} refuses its defaults: {error}", entry.id);
                    drop_culprit(&mut given, &error);
                    self.errors.push(error.within(entry.name));
                }
            }
        }
    }

    /// The first example stands in for a formula that is missing or refused.
    fn custom(&mut self, text: Option<&str>, given: &Pairs) -> ChosenProblem {
        let own = match text {
            Some(text) => formula::compile(text).map_err(|error| {
                let reason = error.to_string();
                let line = text.lines().nth(error.start.line - 1).unwrap_or_default();
                self.errors.push(Invalid::new(formula::KEY, line, reason.trim_end_matches('.')));
                Some(Draft { text: text.to_owned(), error })
            }),
            None => {
                let reason = "it needs its formula in def; the link may be cut short";
                self.errors.push(Invalid::new("problem", CUSTOM.id, reason));
                Err(None)
            }
        };
        let is_own = own.is_ok();
        let (model, definition) = own.unwrap_or_else(|refused| {
            let (model, example) = formula::compile(EXAMPLES[0].text).expect("examples compile");
            (model, formula::Definition { refused, ..example })
        });
        let (objectives, variables) = (model.objectives.len(), model.bounds.variables());
        let (objective_range, variable_range) = (Size::fixed(objectives), Size::fixed(variables));
        let sizes = [keys::objectives(objective_range), keys::variables(variable_range)];
        for (key, text) in given.iter().filter(|_| is_own).take(MOST_ERRORS) {
            let checked = match sizes.iter().find(|size| size.key == key) {
                Some(size) => size.parse(text),
                None => Err(unknown_key(key, text, CUSTOM.params, true)),
            };
            self.keep(checked.map_err(|error| error.within(CUSTOM.name)));
        }
        ChosenProblem {
            entry: &CUSTOM,
            instance: Instance { objectives, variables, params: Params::default() },
            values: Values {
                declared: CUSTOM.params,
                defaults: Params::default(),
                given: Vec::new(),
            },
            objective_range,
            variable_range,
            model: Arc::new(model),
            definition: Some(Arc::new(definition)),
        }
    }

    fn instantiate(
        &mut self,
        entry: &'static ProblemEntry,
        given: &Pairs,
    ) -> Result<ChosenProblem, Invalid> {
        let preset = self.preset.map_or(Vec::new(), |preset| (preset.problem_settings)(entry.id));
        // Each of m, n and the parameters has a range or default that depends on those before it.
        let mut size = |declare: fn(Size) -> Param, mut size: Size| {
            let param = declare(size);
            let read = |text: &str| param.parse(text).map(|value| value.count());
            let usual = preset.iter().find(|(key, _)| *key == param.key);
            size.default = usual.and_then(|(_, text)| read(text).ok()).unwrap_or(size.default);
            let own = given.iter().rev().find(|(key, _)| key == param.key);
            let own =
                own.and_then(|(_, text)| self.keep(read(text).map_err(|e| e.within(entry.name))));
            (size, own.unwrap_or(size.default))
        };
        let (objective_range, objectives) = size(keys::objectives, entry.objectives);
        let (variable_range, variables) = size(keys::variables, (entry.variables)(objectives));

        let context = Context { objectives, variables, coupled: entry.coupled };
        let own: Pairs =
            given.iter().filter(|(key, _)| key != "m" && key != "n").cloned().collect();
        let values = self.values(entry.params, &context, &preset, &own, Some(entry.name));
        let instance = Instance { objectives, variables, params: values.params() };
        let model = Arc::new((entry.build)(&instance)?);
        Ok(ChosenProblem {
            entry,
            instance,
            values,
            objective_range,
            variable_range,
            model,
            definition: None,
        })
    }

    fn contenders(&mut self, choices: &[Choice], context: &Context) -> Vec<Contender> {
        if let Some(extra) = choices.get(limits::PANELS) {
            let reason = format!("at most {} algorithms can be compared", limits::PANELS);
            self.errors.push(Invalid::new("algo", extra, reason));
        }
        let mut contenders = Vec::new();
        for choice in choices.iter().take(limits::PANELS) {
            if let Some(entry) = self.keep(names::algorithm(&choice.id)) {
                contenders.extend(self.contender(entry, choice.params.clone(), context));
            }
        }
        if contenders.is_empty() {
            let ids = self.preset.map_or(DEFAULT_ALGORITHMS, |preset| preset.algorithms);
            for entry in ids.iter().filter_map(|id| names::algorithm(id).ok()) {
                contenders.extend(self.contender(entry, Pairs::new(), context));
            }
        }
        contenders
    }

    /// `None` if the algorithm cannot run on this problem even with its defaults.
    fn contender(
        &mut self,
        entry: &'static AlgorithmEntry,
        given: Pairs,
        context: &Context,
    ) -> Option<Contender> {
        let preset = self.preset.map_or(Vec::new(), |p| (p.algorithm_settings)(entry, context));
        let mut values = self.values(entry.params, context, &preset, &given, Some(entry.name));
        loop {
            match (entry.plan)(&values.params(), context) {
                Ok(plan) => return Some(Contender { entry, values, plan }),
                Err(error) => {
                    let hopeless = values.given.is_empty();
                    drop_culprit(&mut values.given, &error);
                    self.errors.push(error.within(entry.name));
                    if hopeless {
                        return None;
                    }
                }
            }
        }
    }

    fn budget(&mut self, keys: &mut Values, contenders: &[Contender], context: &Context) -> u64 {
        let neediest = contenders.iter().max_by_key(|contender| contender.plan.least_budget);
        let (name, least) = neediest.map_or(("", 1), |c| (c.entry.name, c.plan.least_budget));
        let own = contenders.iter().map(|contender| contender.plan.default_budget).max();
        let usual = self.preset.and_then(|preset| (preset.budget)(context)).or(own);
        let usual = usual.unwrap_or(least).clamp(least, limits::EVALUATIONS);
        keys.defaults.set(EVALS.key, Value::Number(usual as f64));

        let budget = keys.params().real(&EVALS) as u64;
        if budget >= least {
            return budget;
        }
        let reason = format!("{name} needs at least {least} to complete one generation");
        let reason = format!("{reason}; the default is {}", grouped(usual));
        self.errors.push(Invalid::new(EVALS.key, budget, reason));
        keys.unset(EVALS.key);
        usual
    }

    /// Validates `given` against `declared`. Keys of `preset` that are not declared are skipped.
    fn values(
        &mut self,
        declared: &'static [Param],
        context: &Context,
        preset: &[(&'static str, String)],
        given: &Pairs,
        owner: Option<&str>,
    ) -> Values {
        let find = |key: &str| declared.iter().find(|param| param.key == key.replace('-', "_"));
        let mut defaults = Params::defaults(declared, context);
        for (param, text) in preset.iter().filter_map(|(key, text)| Some((find(key)?, text))) {
            defaults.set(param.key, param.parse(text).expect("presets are valid"));
        }
        let mut values = Values { declared, defaults, given: Vec::new() };
        for (key, text) in given {
            let parsed = match find(key) {
                Some(param) => param.parse(text).map(|value| (param.key, value)),
                None if self.errors.len() > MOST_ERRORS => continue,
                None => Err(unknown_key(key, text, declared, owner.is_some())),
            };
            let owned = |error: Invalid| owner.into_iter().fold(error, Invalid::within);
            if let Some((key, value)) = self.keep(parsed.map_err(owned)) {
                values.unset(key);
                values.given.push((key, value));
            }
        }
        values
    }

    fn keep<T>(&mut self, result: Result<T, Invalid>) -> Option<T> {
        result.map_err(|error| self.errors.push(error)).ok()
    }
}

/// Removes the setting that `error` names, or else the last one, so that retrying ends.
fn drop_culprit<K: AsRef<str>, V>(given: &mut Vec<(K, V)>, error: &Invalid) {
    let culprit = match given.iter().any(|(key, _)| key.as_ref() == error.key) {
        true => Some(error.key.clone()),
        false => given.last().map(|(key, _)| key.as_ref().to_owned()),
    };
    given.retain(|(key, _)| Some(key.as_ref()) != culprit.as_deref());
}

fn unknown_key(key: &str, text: &str, declared: &[Param], is_parameter: bool) -> Invalid {
    let keys = || declared.iter().map(|param| param.key);
    let reason = if is_parameter {
        let all = keys().collect::<Vec<_>>().join(", ");
        match nearest(key, keys()) {
            Some(hint) => format!("no such parameter; the nearest is {hint} (it takes {all})"),
            None => "it takes no parameters".to_owned(),
        }
    } else {
        let hint = nearest(key, keys().chain(["problem", "algo", "m", "n", formula::KEY]))
            .unwrap_or_default();
        format!("no such key; the nearest is {hint}")
    };
    Invalid::new(key, text, reason)
}
