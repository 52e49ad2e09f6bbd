//! Mistakes in a formula, and where they are.

use std::fmt;

use serde::Serialize;

/// Byte offsets into the text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

pub struct Mistake {
    span: Span,
    message: String,
    fix: Option<String>,
}

/// Boxed, so that the frames of the recursive functions stay small.
pub type Checked<T> = Result<T, Box<Mistake>>;

impl Span {
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn mistake(self, message: impl fmt::Display) -> Box<Mistake> {
        Box::new(Mistake { span: self, message: message.to_string(), fix: None })
    }

    /// `fix` should replace the span.
    pub fn fixable(self, message: impl fmt::Display, fix: impl fmt::Display) -> Box<Mistake> {
        Box::new(Mistake { span: self, message: message.to_string(), fix: Some(fix.to_string()) })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct FormulaError {
    /// Whole sentences, without the place.
    pub message: String,
    pub start: Place,
    /// Just after the mistake. It equals `start` where something is missing.
    pub end: Place,
    /// What probably belongs between `start` and `end` instead.
    pub fix: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Place {
    /// The offset in UTF-8.
    pub byte: usize,
    /// The offset in a JavaScript string.
    pub utf16: usize,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
}

impl Place {
    fn new(text: &str, byte: usize) -> Self {
        let before = &text[..byte];
        let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let column = before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count() + 1;
        Self { byte, utf16: before.encode_utf16().count(), line: breaks + 1, column }
    }
}

impl FormulaError {
    pub(super) fn new(text: &str, Mistake { span, message, fix }: Mistake) -> Self {
        Self { message, start: Place::new(text, span.start), end: Place::new(text, span.end), fix }
    }
}

impl fmt::Display for FormulaError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "line {}, column {}: {}",
            self.start.line, self.start.column, self.message
        )
    }
}

/// The candidate that `text` is probably a slip for.
pub fn meant<'a>(text: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let text = text.to_lowercase();
    let slips = candidates.map(|name| (strsim::osa_distance(&text, &name.to_lowercase()), name));
    let (count, name) = slips.min_by_key(|&(count, _)| count)?;
    (count <= (text.chars().count() + 1) / 3).then_some(name)
}
