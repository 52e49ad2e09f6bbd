//! Values on their way to and from JavaScript.

use js_sys::Float64Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::points::Points;
use crate::population::Population;
use crate::problems::Problem;

pub type Js = Result<JsValue, JsError>;

pub fn to_js(value: &impl Serialize) -> Js {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsError> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Floats(
    #[serde(with = "preserve")]
    #[tsify(type = "Float64Array")]
    Float64Array,
);

impl Floats {
    pub fn new(values: &[f64]) -> Self {
        Self(values.into())
    }

    /// Objective vectors, in the user's signs.
    pub fn objectives(problem: &Problem, values: &[f64]) -> Self {
        let mut values = values.to_vec();
        problem.flip_maximised(&mut values);
        Self::new(&values)
    }
}

/// Solution `i` has objectives `f[i*m..]`, variables `x[i*n..]` and is feasible if
/// `violation[i]` is 0. `x` is empty where history is too large to keep it.
#[derive(Serialize, Deserialize, Tsify)]
pub struct SolutionSet {
    f: Floats,
    x: Floats,
    violation: Floats,
}

impl SolutionSet {
    pub fn new(problem: &Problem, set: &Population, with_variables: bool) -> Self {
        Self {
            f: Floats::objectives(problem, set.f.flat()),
            x: Floats::new(if with_variables { set.x.flat() } else { &[] }),
            violation: Floats::new(&set.violation),
        }
    }

    pub fn population(&self, problem: &Problem) -> Population {
        let mut f = Points::from_flat(problem.objectives.len(), self.f.0.to_vec());
        problem.flip_maximised(f.flat_mut());
        let x = Points::from_flat(problem.bounds.variables(), self.x.0.to_vec());
        Population { x, f, violation: self.violation.0.to_vec() }
    }
}
