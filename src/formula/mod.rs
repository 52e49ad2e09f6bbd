//! The language in which users write their own problems; see `docs/formulas.md`.
//!
//! Text becomes tokens (`lexer`), then statements (`parser`), which are written out (`compiler`)
//! into a list of operations without jumps (`program`). Every evaluation therefore does the same,
//! bounded work, whoever wrote the text.

mod compiler;
mod error;
mod examples;
mod expression;
mod latex;
mod lexer;
mod parser;
mod program;
mod scope;
mod syntax;
#[cfg(test)]
mod tests;
mod vocabulary;

use std::cell::RefCell;

use serde::Serialize;

use self::compiler::Recipe;
pub use self::error::FormulaError;
pub use self::examples::{EXAMPLES, Example};
pub use self::vocabulary::{Term, terms};
use crate::problems::{Problem, ProblemEntry, Size};

/// The link key that holds the text.
pub const KEY: &str = "def";

/// Stands for every formula. It is not in the catalogue, and its sizes are the formula's.
pub static CUSTOM: ProblemEntry = ProblemEntry {
    id: "custom",
    name: "Your problem",
    summary: "A problem that you write yourself.",
    shapes: &[],
    formula: &[],
    source: "",
    objectives: Size::objectives(2),
    variables: |_| Size::variables(1, 1),
    coupled: false,
    params: &[],
    build: |_| unreachable!("a formula's problem comes from compiling it"),
    front: |_, _| None,
};

/// A formula that compiles.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Definition {
    pub text: String,
    /// One displayed line for each statement.
    pub latex: Vec<String>,
    /// The link's own formula, if that was refused and this one stands in for it.
    pub refused: Option<Draft>,
}

/// A formula that does not compile.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Draft {
    pub text: String,
    pub error: FormulaError,
}

/// Stops at the first mistake.
pub fn compile(text: &str) -> Result<(Problem, Definition), FormulaError> {
    // A link is read again for each change of view and each lent job, and a formula can be long.
    thread_local!(static LAST: RefCell<Option<(Recipe, Definition)>> = const { RefCell::new(None) });
    LAST.with_borrow_mut(|last| {
        let (recipe, definition) = match last {
            Some(known) if known.1.text == text => known,
            _ => last.insert(translate(text).map_err(|mistake| FormulaError::new(text, *mistake))?),
        };
        Ok((recipe(), definition.clone()))
    })
}

fn translate(text: &str) -> error::Checked<(Recipe, Definition)> {
    let source = parser::parse(text)?;
    let recipe = compiler::compile(&source)?;
    Ok((recipe, Definition { text: text.to_owned(), latex: latex::lines(&source), refused: None }))
}
