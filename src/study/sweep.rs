//! `sweep=key:a,b,c`: one column, or one row, for each value of a parameter.

use std::fmt;

use super::keys::{MOST_ALGORITHMS, MOST_PROBLEMS, SWEEP};
use super::resolve::cell;
use crate::comparison::Comparison;
use crate::invalid::{Invalid, nearest};
use crate::link::{Choice, Settings, keys};
use crate::params::Param;

#[derive(Clone)]
pub struct Sweep {
    key: &'static str,
    values: Vec<String>,
    /// Which problems and algorithms have the parameter. If an algorithm does, no problem counts.
    problems: Vec<bool>,
    algos: Vec<bool>,
}

/// What can be swept: the parameters of each algorithm, and those of each problem.
pub struct Sweepable {
    algos: Vec<Vec<Param>>,
    problems: Vec<Vec<Param>>,
}

impl Sweepable {
    /// `settings` are valid.
    pub fn of(settings: &Settings) -> Self {
        let resolved =
            |problem, algo| -> Comparison { cell(problem, algo, &settings.keys).comparison };
        let of_algo = |algo| {
            resolved(settings.problems.first(), Some(algo)).contenders[0].entry.params.to_vec()
        };
        let of_problem = |problem| {
            let problem = resolved(Some(problem), settings.algos.first()).problem;
            let (m, n) = (problem.objective_range, problem.variable_range);
            let sizes = [
                (m.min < m.max).then(|| keys::objectives(m)),
                (n.min < n.max).then(|| keys::variables(n)),
            ];
            sizes.into_iter().flatten().chain(problem.entry.params.iter().copied()).collect()
        };
        Self {
            algos: settings.algos.iter().map(of_algo).collect(),
            problems: settings.problems.iter().map(of_problem).collect(),
        }
    }

    /// Each key once.
    pub fn params(&self) -> Vec<Param> {
        let mut params: Vec<Param> = Vec::new();
        for param in self.algos.iter().chain(&self.problems).flatten() {
            if params.iter().all(|known| known.key != param.key) {
                params.push(*param);
            }
        }
        params
    }
}

impl Sweep {
    /// Keeps the values that work in every cell of the valid `settings`.
    pub fn read(text: &str, settings: &Settings) -> (Option<Self>, Vec<Invalid>) {
        let mut sweep = match Self::parse(text, settings) {
            Ok(sweep) => sweep,
            Err(reason) => return (None, vec![Invalid::new(SWEEP.key, text, reason)]),
        };
        let mut errors = Vec::new();
        for value in std::mem::take(&mut sweep.values) {
            let alone = Self { values: vec![value.clone()], ..sweep.clone() }.apply(settings);
            let refusal = alone.problems.iter().find_map(|problem| {
                let errors_of = |algo| cell(Some(problem), Some(algo), &alone.keys).errors;
                alone.algos.iter().flat_map(errors_of).next()
            });
            match refusal {
                Some(error) => errors.push(error.within("In the sweep")),
                None => sweep.values.push(value),
            }
        }
        ((!sweep.values.is_empty()).then_some(sweep), errors)
    }

    fn parse(text: &str, settings: &Settings) -> Result<Self, String> {
        let (key, values) = text.split_once([':', '=']).unwrap_or((text, ""));
        let values = values.split(',').map(str::trim).filter(|value| !value.is_empty());
        let values: Vec<String> = values.map(str::to_owned).collect();
        if values.is_empty() {
            return Err("must be a parameter and its values, such as eta:0.2,0.4".to_owned());
        }
        let (sweepable, wanted) =
            (Sweepable::of(settings), key.trim().to_lowercase().replace('-', "_"));
        let keys: Vec<_> = sweepable.params().iter().map(|param| param.key).collect();
        let key = *keys.iter().find(|&&key| key == wanted).ok_or_else(|| {
            let hint = nearest(&wanted, keys.iter().copied()).unwrap_or_default();
            format!("no algorithm or problem here has that parameter; the nearest is {hint}")
        })?;

        let has = |params: &Vec<Param>| params.iter().any(|param| param.key == key);
        let algos: Vec<bool> = sweepable.algos.iter().map(has).collect();
        let problems = sweepable.problems.iter().map(|own| !algos.contains(&true) && has(own));
        let sweep = Self { key, values, problems: problems.collect(), algos };
        let swept = sweep.apply(settings);
        if swept.algos.len() > MOST_ALGORITHMS || swept.problems.len() > MOST_PROBLEMS {
            return Err(format!(
                "a study may have at most {MOST_ALGORITHMS} algorithms and {MOST_PROBLEMS} \
                 problems, counting each value"
            ));
        }
        Ok(sweep)
    }

    pub fn apply(&self, settings: &Settings) -> Settings {
        Settings {
            problems: self.spell_out(&settings.problems, &self.problems),
            algos: self.spell_out(&settings.algos, &self.algos),
            keys: settings.keys.clone(),
        }
    }

    fn spell_out(&self, choices: &[Choice], swept: &[bool]) -> Vec<Choice> {
        let variants = |(choice, &swept): (&Choice, &bool)| {
            let with = |value: &String| {
                let mut choice = choice.clone();
                choice.params.retain(|(key, _)| key != self.key);
                choice.params.push((self.key.to_owned(), value.clone()));
                choice
            };
            if swept { self.values.iter().map(with).collect() } else { vec![choice.clone()] }
        };
        choices.iter().zip(swept).flat_map(variants).collect()
    }
}

impl fmt::Display for Sweep {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.key, self.values.join(","))
    }
}
