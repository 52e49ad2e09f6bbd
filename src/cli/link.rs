//! Links and files given as arguments.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::comparison::Comparison;
use crate::link;

/// Unlike the page, the command line runs nothing if any part of a link is refused.
pub fn read_link(text: &str) -> Result<Comparison, String> {
    let link::Resolved { comparison, errors } = link::read(text);
    let messages: Vec<_> = errors.iter().map(ToString::to_string).collect();
    if messages.is_empty() { Ok(comparison) } else { Err(messages.join("\n")) }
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
