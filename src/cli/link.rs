//! Links and files given as arguments.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::comparison::Comparison;
use crate::link::{self, Resolved, Settings};
use crate::{formula, import, limits};

/// How many characters of a line an error shows.
const SHOWN: usize = 120;

#[derive(clap::Args)]
pub struct Source {
    /// A whole link or its query string, in quotes, such as 'problem=dtlz2&m=3'
    #[arg(required_unless_present = "def")]
    link: Option<String>,
    /// A file with the formula of your own problem
    #[arg(long, value_name = "FILE")]
    def: Option<PathBuf>,
}

/// Unlike the page, the command line runs nothing if any part of a link is refused.
pub fn read_link(source: &Source) -> Result<Comparison, String> {
    let (mut settings, refused) = Settings::parse(source.link.as_deref().unwrap_or_default());
    if let Some(path) = &source.def {
        settings.keys.push((formula::KEY.to_owned(), read_formula(path)?));
    }
    let Resolved { comparison, errors } = link::resolve(&settings);
    let messages: Vec<_> = refused.iter().chain(&errors).map(ToString::to_string).collect();
    if messages.is_empty() { Ok(comparison) } else { Err(messages.join("\n")) }
}

/// The text of a formula that compiles. A mistake is shown with its line, underlined.
pub fn read_formula(path: &Path) -> Result<String, String> {
    let in_file = |message: String| format!("{}: {message}", path.display());
    // Enough for the longest formula in any encoding; what is cut off here is refused below.
    let bytes = read_file(path, 4 * limits::FORMULA_BYTES + 7).map_err(in_file)?;
    let not_text = |_| in_file("This is not a text file with a formula.".to_owned());
    let text = import::text(&bytes).map_err(not_text)?.0.replace("\r\n", "\n").replace('\r', "\n");
    let Err(error) = formula::compile(&text) else { return Ok(text) };
    let (start, end) = (error.start, error.end);
    let skipped = start.column.saturating_sub(SHOWN / 2);
    let line = text.lines().nth(start.line - 1).unwrap_or_default().chars().skip(skipped);
    let line: String = line.take(SHOWN).map(|c| if c.is_control() { ' ' } else { c }).collect();
    let width = if end.line == start.line { end.column - start.column } else { 1 };
    let marks = " ".repeat(start.column - 1 - skipped) + &"^".repeat(width.clamp(1, SHOWN / 2));
    Err(format!("{}, {error}\n  {line}\n  {marks}", path.display()))
}

/// Reads one byte more than `limit` at most: enough for the parser to refuse it by name.
/// The path `-` is standard input.
pub fn read_file(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let (mut bytes, most) = (Vec::new(), limit as u64 + 1);
    let read = if path == Path::new("-") {
        io::stdin().lock().take(most).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    read.map(|_| bytes).map_err(|error| format!("{error}."))
}
