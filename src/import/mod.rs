//! Reading the result files of other tools, and our own exports.
//!
//! [`read`] turns bytes into a [`Table`] and says what it detected; [`Table::select`] turns chosen
//! columns into solution sets. The content decides the layout, never the file's name. Where it
//! cannot, the error names the [`Setting`] that does. Time and memory are linear in the file's
//! size and capped by [`crate::limits`].

mod cell;
mod columns;
mod decode;
mod delimited;
mod layout;
mod records;
mod report;
mod selection;
mod table;
#[cfg(test)]
mod tests;

use std::fmt;

use serde::{Deserialize, Serialize};

pub use self::decode::text;
pub use self::selection::{Goal, Imported, ImportedSet, Selection};
pub use self::table::Table;
use crate::invalid::grouped;

/// Overrides for what is otherwise detected.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct ImportOptions {
    pub separator: Option<Separator>,
    pub decimal: Option<Decimal>,
    /// Whether the first row of the table holds names.
    pub header: Option<bool>,
    pub runs: Option<Runs>,
    /// Lines to leave out at the top.
    pub skip: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Separator {
    Semicolon,
    Tab,
    Comma,
    Bar,
    Space,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Decimal {
    Point,
    Comma,
}

/// What tells a file's runs apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Runs {
    /// The whole file is one run
    One,
    /// Empty lines, comments and repeated headers separate runs
    Gaps,
    /// Columns such as run, algorithm or seed name each row's run
    Columns,
}

/// A field of [`ImportOptions`] or of [`Selection`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Setting {
    Decimal,
    Header,
    Runs,
    Skip,
    Objectives,
    Constraints,
}

/// Something that the user should know about a file: why it was refused, or how it was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Remark {
    /// Whole sentences, with the line where there is one.
    pub message: String,
    /// What the user can set to settle it.
    pub setting: Option<Setting>,
}

impl Remark {
    fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), setting: None }
    }

    fn at(line: usize, message: impl fmt::Display) -> Self {
        Self::new(format_args!("Line {line}: {message}"))
    }

    fn over(limit: usize, what: &str) -> Self {
        Self::new(format_args!("A file may hold at most {} {what}.", grouped(limit as u64)))
    }

    fn settled_by(self, setting: Setting) -> Self {
        Self { setting: Some(setting), ..self }
    }
}

pub fn read(bytes: &[u8], options: ImportOptions) -> Result<Table, Remark> {
    let (text, encoding) = decode::text(bytes)?;
    let mut table = if report::is_json(&text) {
        report::read(&text)?
    } else {
        delimited::read(&text, options)?
    };
    table.detected.encoding = encoding;
    Ok(table)
}
