//! A link's contents as text, sorted into problems, algorithms and other keys.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::query::{self, Pairs};
use crate::invalid::Invalid;

const VERSION: &str = "1";

/// Holds only what is set: anything absent has its default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Settings {
    /// One in a comparison, several in a study.
    pub problems: Vec<Choice>,
    pub algos: Vec<Choice>,
    pub keys: Vec<(String, String)>,
}

/// `id` or `id:key=value,...`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Choice {
    pub id: String,
    pub params: Vec<(String, String)>,
}

impl Choice {
    pub fn parse(text: &str) -> Self {
        let (id, params) = text.split_once(':').unwrap_or((text, ""));
        let params = params.split(',').filter(|param| !param.trim().is_empty()).map(|param| {
            let (key, value) = param.split_once('=').unwrap_or((param, ""));
            (key.trim().to_lowercase(), value.trim().to_owned())
        });
        Self { id: id.trim().to_owned(), params: params.collect() }
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.id)?;
        for (index, (key, value)) in self.params.iter().enumerate() {
            write!(formatter, "{}{key}={value}", if index == 0 { ':' } else { ',' })?;
        }
        Ok(())
    }
}

impl Settings {
    /// Splits a link up without judging its values.
    pub fn parse(link: &str) -> (Self, Vec<Invalid>) {
        let (mut settings, mut errors) = (Self::default(), Vec::new());
        for (key, value) in query::parse(link, &mut errors) {
            match key.as_str() {
                "problem" => settings.problems.push(Choice::parse(&value)),
                "algo" | "algorithm" => settings.algos.push(Choice::parse(&value)),
                "v" if value.trim() == VERSION => {}
                "v" => errors.push(Invalid::new(
                    "v",
                    value,
                    "this release reads only v=1; the link may come from a newer one",
                )),
                _ => settings.keys.push((key, value)),
            }
        }
        (settings, errors)
    }

    /// The last value given for `key`.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.keys.iter().rev().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }

    /// The query string, without a leading `?`.
    pub fn link(&self) -> String {
        let pair = |key: &str, value: &dyn fmt::Display| (key.to_owned(), value.to_string());
        let (sizes, others): (Pairs, Pairs) =
            self.keys.iter().cloned().partition(|(key, _)| key == "m" || key == "n");
        let mut pairs = vec![pair("v", &VERSION)];
        pairs.extend(self.problems.iter().map(|problem| pair("problem", problem)));
        pairs.extend(sizes);
        pairs.extend(self.algos.iter().map(|algo| pair("algo", algo)));
        pairs.extend(others);
        query::write(&pairs)
    }

    /// What to append to the page's address: starts with `?`, or with `#` if it is long.
    pub fn address(&self) -> String {
        query::address(&self.link())
    }
}
