//! Values on their way to and from JavaScript.

use js_sys::Float64Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::preserve;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::points::Points;
use crate::population::Population;
use crate::problems::{Objective, Problem};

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
        Directions::of(&problem.objectives).outward(values)
    }
}

/// For each objective, whether the user maximises it.
#[derive(Deserialize, Tsify)]
pub struct Directions(Vec<bool>);

impl Directions {
    pub fn of(objectives: &[Objective]) -> Self {
        Self(objectives.iter().map(|objective| objective.maximised).collect())
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Between the user's signs and the core's, either way.
    pub fn flipped(&self, mut values: Vec<f64>) -> Vec<f64> {
        let maximised = values.iter_mut().zip(self.0.iter().cycle()).filter(|(_, is)| **is);
        maximised.for_each(|(value, _)| *value = 0.0 - *value);
        values
    }

    pub fn outward(&self, values: &[f64]) -> Floats {
        Floats::new(&self.flipped(values.to_vec()))
    }

    pub fn inward(&self, values: &Floats) -> Points {
        Points::from_flat(self.count(), self.flipped(values.0.to_vec()))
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
        Self::directed(&Directions::of(&problem.objectives), set, with_variables)
    }

    pub fn directed(directions: &Directions, set: &Population, with_variables: bool) -> Self {
        Self {
            f: directions.outward(set.f.flat()),
            x: Floats::new(if with_variables { set.x.flat() } else { &[] }),
            violation: Floats::new(&set.violation),
        }
    }

    pub fn population(&self, problem: &Problem) -> Population {
        let x = Points::from_flat(problem.bounds.variables(), self.x.0.to_vec());
        Population { x, ..self.without_variables(&Directions::of(&problem.objectives)) }
    }

    pub fn without_variables(&self, directions: &Directions) -> Population {
        let (f, violation) = (directions.inward(&self.f), self.violation.0.to_vec());
        Population { x: Points::new(1), f, violation }
    }
}
