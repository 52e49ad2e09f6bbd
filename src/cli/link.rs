//! Links given as arguments.

use crate::comparison::Comparison;
use crate::link;

/// Unlike the page, the command line runs nothing if any part of a link is refused.
pub fn read_link(text: &str) -> Result<Comparison, String> {
    let link::Resolved { comparison, errors } = link::read(text);
    let messages: Vec<_> = errors.iter().map(ToString::to_string).collect();
    if messages.is_empty() { Ok(comparison) } else { Err(messages.join("\n")) }
}
