//! From settings to a study that can run.
//!
//! Each pair of a problem and an algorithm is resolved as the playground would resolve it. What
//! any pair refuses is reported and dropped for all, so that a column means one thing in every row.

use std::sync::{Arc, OnceLock};

use super::keys::{BASELINE, KEYS, MOST_ALGORITHMS, MOST_JOBS, MOST_PROBLEMS, RUNS, SWEEP};
use super::sweep::Sweep;
use super::{Row, Study};
use crate::comparison::{Comparison, Values};
use crate::formula::{CUSTOM, KEY as DEFINITION};
use crate::invalid::{Invalid, grouped, nearest};
use crate::link::keys::{self as shared, EVALS};
use crate::link::{self, Choice, Resolved, Settings};
use crate::params::{Params, Value};

type Pairs = Vec<(String, String)>;

/// More than this many messages help nobody.
const MOST_ERRORS: usize = 12;

/// Runs on any problem, so that a problem can be judged by itself.
const STAND_IN: &str = "nsga2";

pub struct ResolvedStudy {
    pub study: Study,
    pub errors: Vec<Invalid>,
}

/// Reads a link as far as it is valid.
pub fn read(link: &str) -> ResolvedStudy {
    let (settings, errors) = Settings::parse(link);
    Resolver { errors }.study(&settings)
}

pub fn resolve(settings: &Settings) -> ResolvedStudy {
    Resolver { errors: Vec::new() }.study(settings)
}

fn is_size(key: &str) -> bool {
    key == "m" || key == "n"
}

fn is_custom(problem: &Choice) -> bool {
    problem.id.eq_ignore_ascii_case(CUSTOM.id)
}

/// The problem with its sizes among its parameters, where each row can have its own.
pub(super) fn problem_choice(comparison: &Comparison, spelled_out: bool) -> Choice {
    let mut choice = comparison.problem.choice();
    let is_given = |key: &str| comparison.problem.values.given.iter().any(|(own, _)| *own == key);
    choice.params.retain(|(key, _)| spelled_out || is_given(key));
    let keys = comparison.settings(spelled_out).keys;
    choice.params.extend(keys.into_iter().filter(|(key, _)| is_size(key)));
    choice
}

/// Resolves one cell. Without a problem or an algorithm, the playground's defaults stand in.
pub(super) fn cell(problem: Option<&Choice>, algo: Option<&Choice>, keys: &Pairs) -> Resolved {
    let applies = |key: &str| key != DEFINITION || problem.is_some_and(is_custom);
    link::resolve(&Settings {
        problems: problem.into_iter().cloned().collect(),
        algos: algo.into_iter().cloned().collect(),
        keys: keys.iter().filter(|(key, _)| applies(key)).cloned().collect(),
    })
}

struct Resolver {
    errors: Vec<Invalid>,
}

impl Resolver {
    fn study(mut self, given: &Settings) -> ResolvedStudy {
        let (mut own, mut presentation, mut keys) = (Vec::new(), Pairs::new(), Pairs::new());
        for (key, text) in &given.keys {
            if let Some(param) = KEYS.iter().find(|param| param.key == key) {
                own.retain(|(known, _)| *known != param.key);
                let value = param.parse(text).map_err(|error| self.report([error]));
                own.extend(value.ok().map(|value| (param.key, value)));
            } else if key == "page" || shared::PRESENTATION.iter().any(|param| param.key == key) {
                presentation.push((key.clone(), text.clone()));
            } else if let Some(error) = unknown_key(key, text) {
                self.report([error]);
            } else {
                keys.push((key.clone(), text.clone()));
            }
        }
        let settings = self.valid_part(given, keys);

        let context =
            cell(settings.problems.first(), None, &settings.keys).comparison.problem.context();
        let mut own =
            Values { declared: KEYS, defaults: Params::defaults(KEYS, &context), given: own };
        let swept = self.swept(&settings, &mut own);
        let rows: Vec<_> = swept.problems.iter().map(|problem| row(problem, &swept)).collect();
        self.fit_to_table(&mut own, rows.len(), swept.algos.len());
        ResolvedStudy { study: Study { settings, own, presentation, rows }, errors: self.errors }
    }

    /// The problems, algorithms and keys that work in every cell, in their usual spelling.
    fn valid_part(&mut self, given: &Settings, mut keys: Pairs) -> Settings {
        let mut problems = self.problems(&given.problems, &keys);
        keys.retain(|(key, _)| {
            !is_size(key) && (key != DEFINITION || problems.iter().any(is_custom))
        });

        let mut algos = self.at_most(MOST_ALGORITHMS, "algo", "algorithms", &given.algos).to_vec();
        algos =
            algos.iter().filter_map(|algo| self.algorithm(algo, &problems, &mut keys)).collect();
        if algos.is_empty() {
            let usual = cell(problems.first(), None, &keys).comparison.contenders;
            let usual = usual.iter().map(|contender| contender.choice());
            algos = usual.filter_map(|algo| self.algorithm(&algo, &problems, &mut keys)).collect();
        }
        if algos.is_empty() {
            // No usual algorithm suits all of these problems; the playground's defaults always run.
            let usual = cell(None, None, &Pairs::new()).comparison.settings(false);
            Settings { problems, algos, keys } = usual;
        }
        Settings { problems, algos, keys }
    }

    fn problems(&mut self, given: &[Choice], keys: &Pairs) -> Vec<Choice> {
        // The other keys depend on the algorithms, and are judged with them.
        let decides = |key: &str| is_size(key) || key == DEFINITION || key == shared::PRESET.key;
        let keys: Pairs = keys.iter().filter(|(key, _)| decides(key)).cloned().collect();
        // As in the playground, a formula alone is a problem.
        let implied = [Choice::parse(CUSTOM.id)];
        let is_implied = given.is_empty() && keys.iter().any(|(key, _)| key == DEFINITION);
        let given = if is_implied { &implied } else { given };
        let given = self.at_most(MOST_PROBLEMS, "problem", "problems", given);
        let unused = keys.iter().find(|(key, _)| key == DEFINITION && !given.iter().any(is_custom));
        let reason = "only problem=custom takes a formula";
        self.report(unused.map(|(key, text)| Invalid::new(key, text, reason)));
        let mut check = |problem: Option<&Choice>| {
            let Resolved { comparison, errors } =
                cell(problem, Some(&Choice::parse(STAND_IN)), &keys);
            let unusable = errors.iter().any(|e| e.key == "problem" || e.key == DEFINITION);
            self.report(errors);
            (problem.is_none() || !unusable).then(|| problem_choice(&comparison, false))
        };
        let problems: Vec<_> = given.iter().filter_map(|problem| check(Some(problem))).collect();
        if problems.is_empty() { check(None).into_iter().collect() } else { problems }
    }

    /// `None` if it is unknown or cannot run on some problem. Drops the keys that it refuses.
    fn algorithm(
        &mut self,
        algo: &Choice,
        problems: &[Choice],
        keys: &mut Pairs,
    ) -> Option<Choice> {
        problems.iter().try_fold(algo.clone(), |algo, problem| {
            let Resolved { comparison, errors } = cell(Some(problem), Some(&algo), keys);
            let [contender] = comparison.contenders.as_slice() else {
                // The defaults took its place, and what they make of the keys does not matter.
                self.report(errors.into_iter().filter(|error| error.key != EVALS.key));
                return None;
            };
            self.report(errors);
            let valid = comparison.settings(false).keys.into_iter();
            keys.retain(|(key, _)| key == DEFINITION);
            keys.splice(..0, valid.filter(|(key, _)| !is_size(key) && key != DEFINITION));
            Some(contender.choice())
        })
    }

    /// The settings with the sweep spelled out. `own` keeps only its valid values.
    fn swept(&mut self, settings: &Settings, own: &mut Values) -> Settings {
        let Some(text) = own.own(&SWEEP).map(Value::to_string) else { return settings.clone() };
        own.unset(SWEEP.key);
        let (sweep, errors) = Sweep::read(&text, settings);
        self.report(errors);
        let Some(sweep) = sweep else { return settings.clone() };
        own.given.push((SWEEP.key, Value::Text(sweep.to_string())));
        sweep.apply(settings)
    }

    fn fit_to_table(&mut self, own: &mut Values, rows: usize, columns: usize) {
        let (runs, most) = (own.params().count(&RUNS), MOST_JOBS / (rows * columns));
        if runs > most {
            let limit = grouped(MOST_JOBS as u64);
            let reason = format!("a study may have {limit} runs in all, so at most {most} here");
            self.report([Invalid::new(RUNS.key, runs, reason)]);
            own.unset(RUNS.key);
        }
        let baseline = own.params().count(&BASELINE);
        if baseline > columns {
            let reason = format!("must be a column from 1 to {columns}");
            self.report([Invalid::new(BASELINE.key, baseline, reason)]);
            own.unset(BASELINE.key);
        }
    }

    fn at_most<'a>(
        &mut self,
        most: usize,
        key: &str,
        noun: &str,
        all: &'a [Choice],
    ) -> &'a [Choice] {
        let reason = format!("a study may have at most {most} {noun}");
        self.report(all.get(most).map(|extra| Invalid::new(key, extra, reason)));
        &all[..most.min(all.len())]
    }

    fn report(&mut self, errors: impl IntoIterator<Item = Invalid>) {
        for error in errors {
            if self.errors.len() < MOST_ERRORS && !self.errors.contains(&error) {
                self.errors.push(error);
            }
        }
    }
}

fn unknown_key(key: &str, text: &str) -> Option<Invalid> {
    let declared = || shared::KEYS.iter().chain(KEYS).map(|param| param.key);
    let known = || declared().chain(["problem", "algo", "m", "n", DEFINITION]);
    (!known().any(|known| known == key)).then(|| {
        let hint = nearest(key, known()).unwrap_or_default();
        Invalid::new(key, text, format_args!("no such key; the nearest is {hint}"))
    })
}

/// Pins the budget that these algorithms would share in the playground: the largest of their own.
fn row(problem: &Choice, settings: &Settings) -> Arc<Row> {
    let alone = |algo| cell(Some(problem), Some(algo), &settings.keys).comparison;
    let mut cells: Vec<Comparison> = settings.algos.iter().map(alone).collect();
    let budget = cells.iter().map(|cell| cell.budget).max().unwrap_or_default();
    for cell in &mut cells {
        cell.budget = budget;
        cell.keys.unset(EVALS.key);
        cell.keys.given.push((EVALS.key, Value::Number(budget as f64)));
    }
    Arc::new(Row { cells, scorer: OnceLock::new() })
}
