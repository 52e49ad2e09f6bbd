//! What the fuzzers in `fuzz/` call. Each function panics only if it has found a bug.

use crate::import::{self, ImportOptions};
use crate::indicators::Effort;
use crate::link::{self, form::Setup};
use crate::scoring::{Convention, Scorer};
use crate::{formula, limits};

/// A formula compiles to a problem within the limits, or is refused at a place in its text.
pub fn formula(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    match formula::compile(&text) {
        Ok((problem, _)) => {
            assert!((1..=limits::VARIABLES).contains(&problem.bounds.variables()));
            assert!(
                problem
                    .bounds
                    .ranges()
                    .all(|(low, high)| (0.0..f64::INFINITY).contains(&(high - low)))
            );
            let (f, _) = problem.inspect(&problem.bounds.upper);
            assert!((limits::MIN_OBJECTIVES..=limits::OBJECTIVES).contains(&f.len()));
        }
        Err(error) => assert!(text.get(error.start.byte..error.end.byte).is_some()),
    }
}

/// Any text gives a comparison whose own link reads back unchanged.
pub fn link(bytes: &[u8]) {
    let first = link::read(&String::from_utf8_lossy(bytes));
    let again = link::read(&first.comparison.settings(true).address());
    assert_eq!(again.errors, []);
    assert_eq!(again.comparison.link(), first.comparison.link());
    drop(Setup::from(first));
}

/// A file is refused, or gives finite solutions that can be scored.
pub fn file(bytes: &[u8]) {
    let chosen = ImportOptions { header: Some(true), skip: 1, ..ImportOptions::default() };
    for options in [ImportOptions::default(), chosen] {
        let Ok(table) = import::read(bytes, options) else { continue };
        let Ok(imported) = table.select(&table.suggestion) else { continue };
        for (set, run) in imported.sets.iter().zip(&table.runs) {
            assert_eq!(set.solutions.len() + set.skipped, run.size);
            assert!(set.solutions.f.flat().iter().all(|value| value.is_finite()));
        }
        let first = &imported.sets[0].solutions;
        let scorer = Scorer::of_results(imported.objectives.len(), [first], Convention::Share);
        assert!(scorer.score(first, Effort::Frame).hv >= 0.0);
    }
}
