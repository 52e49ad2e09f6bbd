//! Finding problems and algorithms by the names people really type.

use crate::algorithms::{ALGORITHMS, AlgorithmEntry};
use crate::formula::CUSTOM;
use crate::invalid::{Invalid, nearest};
use crate::problems::{PROBLEMS, ProblemEntry};

pub fn problem(text: &str) -> Result<&'static ProblemEntry, Invalid> {
    if bare(text) == CUSTOM.id {
        return Ok(&CUSTOM);
    }
    find("problem", text, PROBLEMS, |entry| (entry.id, entry.name))
}

pub fn algorithm(text: &str) -> Result<&'static AlgorithmEntry, Invalid> {
    find("algo", text, ALGORITHMS, |entry| (entry.id, entry.name))
}

/// Matches an id or a display name, whatever its case and punctuation: `NSGA-II` is `nsga2`.
fn find<T: 'static>(
    key: &str,
    text: &str,
    entries: &[&'static T],
    names: impl Fn(&T) -> (&'static str, &'static str),
) -> Result<&'static T, Invalid> {
    let wanted = bare(text);
    // `moead-d` is what is left of `moead-de`, though without punctuation it spells MOEA/DD.
    let typed = text.to_lowercase();
    let is_cut_short = entries.iter().any(|entry| names(entry).0.starts_with(&typed));
    let found = entries.iter().find(|entry| {
        let (id, name) = names(entry);
        bare(id) == wanted || (bare(name) == wanted && !is_cut_short)
    });
    found.copied().ok_or_else(|| {
        let ids = || entries.iter().map(|entry| names(entry).0);
        let hint = nearest(text, ids()).unwrap_or_default();
        let choices = match entries.len() {
            ..=20 => ids().collect::<Vec<_>>().join(", "),
            count => format!("the {count} in the catalogue"),
        };
        Invalid::new(key, text, format_args!("must be one of {choices}; the nearest is {hint}"))
    })
}

fn bare(name: &str) -> String {
    let spelled = name.to_lowercase().replace('*', "star").replace('+', "plus");
    spelled.chars().filter(|c| c.is_alphanumeric()).collect()
}
