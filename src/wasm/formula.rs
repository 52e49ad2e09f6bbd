//! What the editor needs to know of the formula language, and of one text.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Js, to_js};
use crate::formula::{self, EXAMPLES, Example, Term};
use crate::problems::Objective;

#[derive(Serialize, Tsify)]
pub struct Language {
    terms: Vec<Term>,
    examples: &'static [Example],
}

#[wasm_bindgen(js_name = formulaLanguage, unchecked_return_type = "Language")]
pub fn formula_language() -> Js {
    to_js(&Language { terms: formula::terms(), examples: EXAMPLES })
}

/// How a formula was understood.
#[derive(Serialize, Tsify)]
pub struct Outline {
    /// One displayed line for each statement.
    latex: Vec<String>,
    objectives: Vec<Objective>,
    variables: usize,
    constraints: usize,
}

#[wasm_bindgen(js_name = checkFormula, unchecked_return_type = "Outline | FormulaError")]
pub fn check_formula(text: &str) -> Js {
    match formula::compile(text) {
        Ok((problem, definition)) => to_js(&Outline {
            latex: definition.latex,
            variables: problem.bounds.variables(),
            constraints: problem.constraints,
            objectives: problem.objectives,
        }),
        Err(error) => to_js(&error),
    }
}
