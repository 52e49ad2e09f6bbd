//! Links: the one description of what is run and shown, for the page and the command line.
//!
//! Text becomes key-value pairs (`query`), then [`Settings`], which are still text and which
//! forms edit, then a validated [`Comparison`](crate::Comparison) (`resolve`).

pub mod form;
pub mod keys;
mod names;
mod query;
mod resolve;
mod settings;
#[cfg(test)]
mod tests;

pub use resolve::{Resolved, resolve};
pub use settings::{Choice, Settings};

/// Reads a link as far as it is valid.
pub fn read(link: &str) -> Resolved {
    let (settings, mut errors) = Settings::parse(link);
    let mut resolved = resolve(&settings);
    errors.append(&mut resolved.errors);
    Resolved { errors, ..resolved }
}
