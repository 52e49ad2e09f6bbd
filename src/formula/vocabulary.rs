//! The functions, constants and keywords, with their help.

use std::f64::consts::{E, PI};

use serde::Serialize;

use crate::math;

pub struct Function {
    /// The first is its own; the others are accepted from other languages.
    pub names: &'static [&'static str],
    /// Empty for the usual `name(x)`.
    usage: &'static str,
    help: &'static str,
    pub form: Form,
    /// Roughly how long one application takes.
    pub nanoseconds: f64,
}

#[derive(Clone, Copy)]
pub enum Form {
    One(fn(f64) -> f64),
    Two(fn(f64, f64) -> f64),
    /// Takes any number of values, or an index range and one expression.
    Fold(Fold),
    Choice,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fold {
    Sum,
    Product,
    Mean,
    Least,
    Greatest,
}

const fn one(
    names: &'static [&'static str],
    apply: fn(f64) -> f64,
    nanoseconds: f64,
    help: &'static str,
) -> Function {
    Function { names, usage: "", help, form: Form::One(apply), nanoseconds }
}

const fn other(
    names: &'static [&'static str],
    form: Form,
    usage: &'static str,
    help: &'static str,
) -> Function {
    Function { names, usage, help, form, nanoseconds: 40.0 }
}

/// With the sign of the divisor, as in Python and MATLAB.
pub fn modulo(a: f64, b: f64) -> f64 {
    a - b * (a / b).floor()
}

fn sign(x: f64) -> f64 {
    if x == 0.0 { 0.0 } else { x.signum() }
}

#[rustfmt::skip]
static FUNCTIONS: &[Function] = &[
    other(&["sum", "∑"], Form::Fold(Fold::Sum), "sum(i = 1..n, x[i])", "The sum over a range, or of several values."),
    other(&["prod", "∏", "product"], Form::Fold(Fold::Product), "prod(i = 1..n, x[i])", "The product over a range, or of several values."),
    other(&["mean", "average"], Form::Fold(Fold::Mean), "mean(i = 1..n, x[i])", "The mean over a range, or of several values."),
    other(&["min", "minimum"], Form::Fold(Fold::Least), "min(a, b)", "The least of several values, or over a range."),
    other(&["max", "maximum"], Form::Fold(Fold::Greatest), "max(a, b)", "The greatest of several values, or over a range."),
    other(&["if", "where", "ifelse"], Form::Choice, "if(x > 0, a, b)", "a where the condition holds, and b elsewhere."),
    one(&["sqrt", "√"], f64::sqrt, 5.0, "The square root."),
    one(&["cbrt"], libm::cbrt, 20.0, "The cube root."),
    one(&["abs", "fabs"], f64::abs, 3.0, "The absolute value."),
    one(&["sign", "sgn"], sign, 3.0, "-1, 0 or 1."),
    one(&["exp"], math::exp, 15.0, "e to the power of x."),
    one(&["ln", "log"], math::ln, 15.0, "The natural logarithm; also written log."),
    one(&["log10"], libm::log10, 20.0, "The logarithm to base 10."),
    one(&["log2"], libm::log2, 20.0, "The logarithm to base 2."),
    one(&["sin"], math::sin, 20.0, "The sine, of radians."),
    one(&["cos"], math::cos, 20.0, "The cosine, of radians."),
    one(&["tan"], libm::tan, 25.0, "The tangent, of radians."),
    one(&["asin", "arcsin"], math::asin, 20.0, "The inverse sine."),
    one(&["acos", "arccos"], libm::acos, 20.0, "The inverse cosine."),
    one(&["atan", "arctan"], libm::atan, 20.0, "The inverse tangent."),
    one(&["sinh"], libm::sinh, 30.0, "The hyperbolic sine."),
    one(&["cosh"], libm::cosh, 30.0, "The hyperbolic cosine."),
    one(&["tanh"], math::tanh, 30.0, "The hyperbolic tangent."),
    one(&["erf"], libm::erf, 30.0, "The error function."),
    one(&["floor"], f64::floor, 5.0, "Rounds down."),
    one(&["ceil"], f64::ceil, 5.0, "Rounds up."),
    one(&["round"], libm::round, 5.0, "Rounds to the nearest whole number; halves away from 0."),
    other(&["pow", "power"], Form::Two(math::pow), "pow(x, y)", "x to the power of y."),
    other(&["mod"], Form::Two(modulo), "mod(x, y)", "The remainder of x / y, with the sign of y."),
    other(&["atan2", "arctan2"], Form::Two(libm::atan2), "atan2(y, x)", "The angle of the point (x, y)."),
    other(&["hypot"], Form::Two(libm::hypot), "hypot(x, y)", "The length of the vector (x, y)."),
];

impl Function {
    pub fn find(name: &str) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|f| f.names.iter().any(|known| known.eq_ignore_ascii_case(name)))
    }

    pub fn all_names() -> impl Iterator<Item = &'static str> {
        FUNCTIONS.iter().flat_map(|function| function.names).copied()
    }

    pub fn usage(&self) -> String {
        if self.usage.is_empty() { format!("{}(x)", self.names[0]) } else { self.usage.to_owned() }
    }
}

/// A user's own name takes precedence over these.
pub fn constant(name: &str) -> Option<f64> {
    match name {
        "pi" | "π" | "PI" | "Pi" => Some(PI),
        "e" => Some(E),
        _ => None,
    }
}

/// Name, usage and help.
const KEYWORDS: &[[&str; 3]] = &[
    [
        "var",
        "var x[1..n] in [0, 1]",
        "Declares a variable, or a numbered row of them, with bounds.",
    ],
    ["let", "let g = 1 + x", "Names a value, or a list of them, for the lines below."],
    ["min", "min cost = x", "An objective to minimise."],
    ["max", "max profit = x", "An objective to maximise."],
    ["subject to", "subject to x + y <= 1", "A constraint, with <=, >= or =."],
    ["within", "subject to x + y = 1 within 0.01", "The tolerance of an equality."],
    ["for", "subject to x[i] <= 1 for i = 1..n", "Repeats a constraint over a range."],
    ["in", "var x in [0, 1]", "Comes before a variable's bounds."],
    ["if", "if x > 0 then a else b", "a where the condition holds, and b elsewhere."],
    ["then", "if x > 0 then a else b", "Comes before the value where the condition holds."],
    ["else", "if x > 0 then a else b", "Comes before the value where the condition fails."],
    ["and", "x > 0 and y > 0", "Holds if both conditions do."],
    ["or", "x > 0 or y > 0", "Holds if either condition does."],
    ["not", "not x > 0", "Holds if the condition does not."],
];

/// The keyword that a word spells, whatever its case. "subject to" is matched by its first half.
pub fn keyword(word: &str) -> Option<&'static str> {
    match word.to_ascii_lowercase().as_str() {
        "minimize" | "minimise" => Some("min"),
        "maximize" | "maximise" => Some("max"),
        "subject" => Some("subject to"),
        word => KEYWORDS.iter().map(|[name, ..]| *name).find(|name| *name == word),
    }
}

/// A word of the language, for completion and highlighting.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Term {
    pub name: &'static str,
    #[cfg_attr(feature = "wasm", tsify(type = r#""keyword" | "function" | "constant""#))]
    pub kind: &'static str,
    pub usage: String,
    pub help: &'static str,
}

pub fn terms() -> Vec<Term> {
    let term = |kind, [name, usage, help]: [&'static str; 3]| Term {
        name,
        kind,
        usage: usage.to_owned(),
        help,
    };
    let constants = [["pi", "pi", "3.14159…; also written π."], ["e", "e", "2.71828…"]];
    let functions = FUNCTIONS.iter().map(|f| Term {
        name: f.names[0],
        kind: "function",
        usage: f.usage(),
        help: f.help,
    });
    let keywords = KEYWORDS.iter().map(|&entry| term("keyword", entry));
    keywords.chain(functions).chain(constants.map(|entry| term("constant", entry))).collect()
}
