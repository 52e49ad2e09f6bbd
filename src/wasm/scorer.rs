//! Scoring on demand: for a scale that is only known once results are, and for inspection.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Floats, Js, SolutionSet, from_js, to_js};
use crate::comparison::Comparison;
use crate::indicators::Effort;
use crate::scoring;

#[derive(Serialize, Tsify)]
pub struct Scale {
    ideal: Floats,
    nadir: Floats,
    reference: Floats,
    description: String,
}

#[derive(Serialize, Tsify)]
pub struct Contributions {
    /// The hypervolume that would be lost with each solution.
    values: Floats,
    estimated: bool,
}

#[wasm_bindgen]
pub struct Scorer {
    comparison: Comparison,
    inner: scoring::Scorer,
}

#[wasm_bindgen]
impl Scorer {
    /// `sets` are all the results shown together. They matter only if the front is unknown.
    #[wasm_bindgen(constructor)]
    pub fn new(
        link: &str,
        #[wasm_bindgen(unchecked_param_type = "SolutionSet[]")] sets: JsValue,
    ) -> Result<Self, JsError> {
        let comparison = Comparison::parse(link)?;
        let sets: Vec<SolutionSet> = from_js(sets)?;
        let sets: Vec<_> = sets.iter().map(|s| s.population(&comparison.problem.model)).collect();
        Ok(Self { inner: scoring::Scorer::new(&comparison, &sets), comparison })
    }

    #[wasm_bindgen(unchecked_return_type = "Scale")]
    pub fn scale(&self) -> Js {
        let (problem, scale) = (&self.comparison.problem.model, &self.inner.scale);
        to_js(&Scale {
            ideal: Floats::objectives(problem, &scale.ideal),
            nadir: Floats::objectives(problem, &scale.nadir),
            reference: Floats::objectives(problem, &scale.reference()),
            description: scale.description(),
        })
    }

    /// A run's result gets more time than its other frames before hypervolume is estimated.
    #[wasm_bindgen(unchecked_return_type = "Scores")]
    pub fn score(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SolutionSet")] set: JsValue,
        is_result: bool,
    ) -> Js {
        let set = from_js::<SolutionSet>(set)?.population(&self.comparison.problem.model);
        to_js(&self.inner.score(&set, if is_result { Effort::Result } else { Effort::Frame }))
    }

    #[wasm_bindgen(unchecked_return_type = "Contributions")]
    pub fn contributions(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SolutionSet")] set: JsValue,
    ) -> Js {
        let set = from_js::<SolutionSet>(set)?.population(&self.comparison.problem.model);
        let found = self.inner.contributions(&set);
        to_js(&Contributions { values: Floats::new(&found.values), estimated: found.estimated })
    }

    /// The index of the solution that suits `weights` best, or without them of the knee point.
    pub fn compromise(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SolutionSet")] set: JsValue,
        weights: Option<Vec<f64>>,
    ) -> Result<Option<usize>, JsError> {
        let set = from_js::<SolutionSet>(set)?.population(&self.comparison.problem.model);
        Ok(self.inner.compromise(&set, weights.as_deref()))
    }
}
