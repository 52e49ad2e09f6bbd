//! The error for input that cannot be used.

use std::fmt;

use serde::Serialize;

/// Why a setting was refused: the key, the value given and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Invalid {
    pub(crate) key: String,
    pub(crate) value: String,
    /// A whole sentence for the user, which includes the key and the value.
    pub(crate) message: String,
}

impl Invalid {
    /// `reason` finishes the sentence "key=value: ...", and names what is allowed.
    pub(crate) fn new(key: &str, value: impl fmt::Display, reason: impl fmt::Display) -> Self {
        let (key, value) = (shortened(key), shortened(&value.to_string()));
        Self { message: format!("{key}={value}: {reason}."), key, value }
    }

    /// Says whose parameter this is.
    pub(crate) fn within(self, owner: &str) -> Self {
        Self { message: format!("{owner}, {}", self.message), ..self }
    }
}

/// Keeps a pasted wall of text from burying the message that quotes it.
fn shortened(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Invalid {}

/// The candidate that `text` most resembles.
pub(crate) fn nearest<'a>(
    text: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let text = shortened(text).to_lowercase();
    let likeness = |candidate: &str| strsim::jaro_winkler(&text, candidate);
    candidates.into_iter().min_by(|a, b| likeness(b).total_cmp(&likeness(a)))
}

/// `1234567` as "1,234,567".
pub(crate) fn grouped(count: u64) -> String {
    let digits = count.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}
