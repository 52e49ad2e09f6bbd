//! Parameters, declared once. Forms, help, validation and links all follow from the declaration.

use std::fmt;

use serde::Serialize;

use crate::invalid::{Invalid, grouped, nearest};

/// What a default may depend on.
#[derive(Clone, Copy, Debug)]
pub struct Context {
    pub objectives: usize,
    pub variables: usize,
    /// The problem declares strong dependencies between its variables.
    pub coupled: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Param {
    /// As written in links: lower case, with `_` between words.
    pub key: &'static str,
    pub label: &'static str,
    /// One or two sentences for a student.
    pub help: &'static str,
    pub range: Range,
    pub default: Fallback,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Range {
    Integer {
        min: u64,
        max: u64,
    },
    Real {
        min: f64,
        max: f64,
    },
    /// One of these words.
    Word {
        words: &'static [&'static str],
    },
    /// Any of these words, separated by commas.
    Words {
        words: &'static [&'static str],
    },
    /// Finite numbers separated by commas.
    Numbers,
    Text {
        longest: usize,
    },
}

/// The range of a parameter that is `on` or `off`.
pub const SWITCH: Range = Range::Word { words: &["on", "off"] };
pub const PROBABILITY: Range = Range::Real { min: 0.0, max: 1.0 };

/// The value of a parameter that the link does not set.
#[derive(Clone, Copy, Debug)]
pub enum Fallback {
    Number(f64),
    Word(&'static str),
    Computed(fn(&Context) -> f64),
    /// No value: the owner works one out, as its help explains.
    Automatic,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Word(&'static str),
    Numbers(Vec<f64>),
    Text(String),
}

impl Value {
    /// The value of an integer parameter.
    pub fn count(&self) -> usize {
        match self {
            Self::Number(number) => *number as usize,
            other => panic!("{other:?} is read as a number"),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => formatter.write_str(&number_text(*number)),
            Self::Word(word) => formatter.write_str(word),
            Self::Text(text) => formatter.write_str(text),
            Self::Numbers(numbers) => {
                let texts: Vec<_> = numbers.iter().copied().map(number_text).collect();
                formatter.write_str(&texts.join(","))
            }
        }
    }
}

/// The shortest text that reads back as the same number.
fn number_text(number: f64) -> String {
    let plain = number == 0.0 || (1e-5..1e15).contains(&number.abs());
    if plain { number.to_string() } else { format!("{number:e}") }
}

fn finite_number(text: &str) -> Option<f64> {
    let number: f64 = text.trim().replace('−', "-").parse().ok()?;
    number.is_finite().then_some(number + 0.0)
}

fn find_word(words: &'static [&'static str], text: &str) -> Option<&'static str> {
    let find = |text: &str| words.iter().copied().find(|word| word.eq_ignore_ascii_case(text));
    find(text.trim()).or_else(|| match text.trim().to_ascii_lowercase().as_str() {
        "1" | "true" | "yes" => find("on"),
        "0" | "false" | "no" => find("off"),
        _ => None,
    })
}

impl Range {
    fn parse(&self, text: &str) -> Option<Value> {
        match *self {
            Self::Integer { min, max } => finite_number(text)
                .filter(|n| n.fract() == 0.0 && (min as f64..=max as f64).contains(n))
                .map(Value::Number),
            Self::Real { min, max } => {
                finite_number(text).filter(|n| (min..=max).contains(n)).map(Value::Number)
            }
            Self::Word { words } => find_word(words, text).map(Value::Word),
            Self::Words { words } => {
                let parts = text.split(',').filter(|part| !part.trim().is_empty());
                let found: Option<Vec<_>> = parts.map(|part| find_word(words, part)).collect();
                found.map(|found| Value::Text(found.join(",")))
            }
            Self::Numbers => {
                text.split(',').map(finite_number).collect::<Option<_>>().map(Value::Numbers)
            }
            Self::Text { longest } => {
                (text.chars().count() <= longest).then(|| Value::Text(text.to_owned()))
            }
        }
    }
}

impl fmt::Display for Range {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Integer { min, max } if min == max => write!(formatter, "{min}"),
            Self::Integer { min, max } => {
                write!(formatter, "a whole number from {} to {}", grouped(min), grouped(max))
            }
            Self::Real { min, max } => {
                write!(formatter, "a number from {} to {}", number_text(min), number_text(max))
            }
            Self::Word { words } => write!(formatter, "one of {}", words.join(", ")),
            Self::Words { words } => write!(formatter, "a list taken from {}", words.join(", ")),
            Self::Numbers => formatter.write_str("numbers separated by commas"),
            Self::Text { longest } => {
                write!(formatter, "at most {} characters", grouped(longest as u64))
            }
        }
    }
}

impl Param {
    pub fn parse(&self, text: &str) -> Result<Value, Invalid> {
        self.range.parse(text).ok_or_else(|| {
            let hint = match self.range {
                Range::Word { words } if words.len() > 2 => nearest(text, words.iter().copied()),
                _ => None,
            };
            let hint = hint.map(|word| format!("; the nearest is {word}")).unwrap_or_default();
            Invalid::new(self.key, text, format_args!("must be {}{hint}", self.range))
        })
    }

    pub fn fallback(&self, context: &Context) -> Option<Value> {
        match self.default {
            Fallback::Number(number) => Some(Value::Number(number)),
            Fallback::Word(word) => Some(Value::Word(word)),
            Fallback::Computed(compute) => Some(Value::Number(compute(context))),
            Fallback::Automatic => None,
        }
    }
}

/// Validated values for a list of declared parameters, with defaults filled in.
///
/// Reading a parameter that was not declared, or as the wrong kind, is a bug and panics.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Params(Vec<(&'static str, Value)>);

impl Params {
    pub fn defaults(declared: &[Param], context: &Context) -> Self {
        Self(declared.iter().filter_map(|p| Some((p.key, p.fallback(context)?))).collect())
    }

    pub fn set(&mut self, key: &'static str, value: Value) {
        match self.0.iter_mut().find(|(known, _)| *known == key) {
            Some(entry) => entry.1 = value,
            None => self.0.push((key, value)),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        self.0.iter().find(|(known, _)| *known == key).map(|(_, value)| value)
    }

    /// The value of a numeric parameter whose default is [`Fallback::Automatic`].
    pub fn optional(&self, param: &Param) -> Option<f64> {
        self.get(param.key).map(|_| self.real(param))
    }

    pub fn real(&self, param: &Param) -> f64 {
        match self.get(param.key) {
            Some(Value::Number(number)) => *number,
            other => panic!("{} is read as a number but holds {other:?}", param.key),
        }
    }

    pub fn count(&self, param: &Param) -> usize {
        self.real(param) as usize
    }

    pub fn word(&self, param: &Param) -> &'static str {
        match self.get(param.key) {
            Some(Value::Word(word)) => word,
            other => panic!("{} is read as a word but holds {other:?}", param.key),
        }
    }

    pub fn is_on(&self, param: &Param) -> bool {
        self.word(param) == "on"
    }
}
