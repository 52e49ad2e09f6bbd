//! Formulas to start from. Between them they show the whole language.

use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Example {
    pub name: &'static str,
    /// What it shows of the language.
    pub summary: &'static str,
    pub text: &'static str,
}

/// The first also stands in for a link's formula that is missing or refused.
pub static EXAMPLES: &[Example] = &[
    Example {
        name: "ZDT1 with a constraint",
        summary: "Numbered variables, a sum and a constraint.",
        text: "\
# ZDT1 with a constraint
var x[1..30] in [0, 1]
let g = 1 + 9 * sum(i = 2..30, x[i]) / 29
min cost = x[1]
min risk = g * (1 - sqrt(x[1] / g))
subject to x[1] + x[2] >= 0.1
",
    },
    Example {
        name: "A tin can",
        summary: "Named variables, and an objective to maximise.",
        text: "\
# The most soup in the least metal. Lengths are in cm.
var radius in [2, 8]
var height in [3, 20]
min \"metal (cm²)\" = 2 * pi * radius * (radius + height)
max \"volume (ml)\" = pi * radius^2 * height
subject to radius <= 5.5   # it must fit in a hand
",
    },
    Example {
        name: "A portfolio",
        summary: "Lists of data, and an equality with its tolerance.",
        text: "\
# Four made-up, independent assets
var share[1..4] in [0, 1]
let gain = [2, 4, 7, 11]
let spread = [1, 5, 12, 25]
max yield = sum(i = 1..4, gain[i] * share[i])
min risk = sqrt(sum(i = 1..4, (spread[i] * share[i])^2))
subject to sum(share) = 1 within 0.01
",
    },
    Example {
        name: "A front in two pieces",
        summary: "Conditionals, in Schaffer's second problem.",
        text: "\
var x in [-5, 10]
min f1 = if x <= 1 then -x
    else if x <= 3 then x - 2
    else if x <= 4 then 4 - x
    else x - 4
min f2 = (x - 5)^2
",
    },
    Example {
        name: "DTLZ2 with any number of objectives",
        summary: "A row of objectives and a product. Change m.",
        text: "\
let m = 3
let n = m + 9
var x[1..n] in [0, 1]
let g = sum(i = m..n, (x[i] - 0.5)^2)
let theta[i = 1..m - 1] = x[i] * pi / 2
let turn[j = 1..m] = if j = 1 then 1 else sin(theta[m - j + 1])
min f[j = 1..m] = (1 + g) * turn[j] * prod(i = 1..m - j, cos(theta[i]))
",
    },
];
