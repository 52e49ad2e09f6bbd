//! What one cell holds.

use std::ops::RangeInclusive;

use super::Decimal;
use crate::{limits, math};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    Empty,
    /// NaN where a tool wrote its word for "no value".
    Number(f64),
    Text,
}

const NO_VALUE: &[&str] = &[
    "na",
    "n/a",
    "<na>",
    "null",
    "none",
    "missing",
    "-",
    "–",
    "—",
    "∞",
    "-∞",
    "-nan(ind)",
    "#n/a",
    "#div/0!",
    "#num!",
    "#value!",
    "#ref!",
];

/// East Asian keyboards' forms of the ASCII characters.
const FULL_WIDTH: RangeInclusive<char> = '！'..='～';

/// How spreadsheets label a row that sums up those above it.
const SUMMARIES: &[&str] =
    &["total", "totals", "grand total", "sum", "mean", "average", "median", "std"];

/// Longer than any double written out in full.
const LONGEST_NUMBER: usize = 1_100;

impl Cell {
    pub fn read(text: &str, decimal: Decimal) -> Self {
        if text.is_empty() {
            Self::Empty
        } else if let Some(number) = number(text, decimal) {
            Self::Number(number)
        } else if means_no_value(text) {
            Self::Number(f64::NAN)
        } else {
            Self::Text
        }
    }

    /// With whichever decimal mark makes it a number.
    pub fn guess(text: &str) -> Self {
        match Self::read(text, Decimal::Point) {
            Self::Text => Self::read(text, Decimal::Comma),
            cell => cell,
        }
    }
}

pub fn means_no_value(text: &str) -> bool {
    NO_VALUE.iter().any(|word| word.eq_ignore_ascii_case(text))
}

pub fn means_summary(text: &str) -> bool {
    SUMMARIES.iter().any(|word| word.eq_ignore_ascii_case(text.trim_end_matches(':')))
}

/// Also reads typographic signs, Fortran's exponents and digits grouped in threes.
pub fn number(text: &str, decimal: Decimal) -> Option<f64> {
    let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    if text.len() > LONGEST_NUMBER {
        return None;
    }
    if text.contains(|c| FULL_WIDTH.contains(&c)) {
        let narrow =
            |c| if FULL_WIDTH.contains(&c) { char::from((c as u32 - 0xfee0) as u8) } else { c };
        return number(&text.chars().map(narrow).collect::<String>(), decimal);
    }
    if (mark == '.' || !text.contains('.'))
        && let Ok(number) = text.parse()
    {
        return Some(number);
    }
    let unsigned = text.strip_prefix(['-', '−', '–', '+']).unwrap_or(text);
    if !unsigned.starts_with(|c: char| c.is_ascii_digit() || c == mark) {
        return None;
    }
    // A plain space is left out: "10 200" is far more often two numbers.
    let groups = [other, '\'', '’', '\u{a0}', '\u{202f}', '\u{2009}'];
    let (whole, rest) = unsigned.split_at(unsigned.find(mark).unwrap_or(unsigned.len()));
    if let Some((first, others)) = whole.split_once(groups)
        && !((1..=3).contains(&first.len())
            && !first.starts_with('0')
            && others.split(groups).all(|g| g.len() == 3 && g.bytes().all(|b| b.is_ascii_digit())))
    {
        return None;
    }
    if rest.contains(other) {
        return None;
    }
    let usual =
        text.chars().filter(|c| rest.contains(*c) || !groups.contains(c)).map(|c| match c {
            '−' | '–' => '-',
            'D' | 'd' => 'e',
            ',' => '.',
            c => c,
        });
    usual.collect::<String>().parse().ok()
}

/// The violation in a list of constraint values, which Optuna writes as `(0.5, -1.0)`.
pub fn violation(text: &str) -> Option<f64> {
    let list = text.strip_prefix(['(', '['])?.strip_suffix([')', ']'])?;
    let values = list.split(',').map(str::trim).filter(|value| !value.is_empty());
    values.map(|value| value.parse().ok().map(|g| math::max(g, 0.0))).sum()
}

/// On one line and short enough to show.
pub fn label(text: &str) -> String {
    let printable = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    printable.take(limits::NAME_LENGTH).collect()
}
