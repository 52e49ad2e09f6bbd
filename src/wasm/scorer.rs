//! Scoring on demand: for a scale that is only known once results are, and for inspection.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Directions, Floats, Js, SolutionSet, from_js, to_js};
use crate::comparison::Comparison;
use crate::indicators::Effort;
use crate::problems::Detail;
use crate::scoring::{self, Convention};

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

/// All that a scale can follow from.
#[derive(Deserialize, Tsify)]
pub struct Basis {
    directions: Directions,
    /// Gives the true front and the convention. Imported sets shown alone have none.
    link: Option<String>,
    /// A reference point for when there is no link.
    point: Option<Vec<f64>>,
    /// The user's own reference front, which takes the place of the true one.
    front: Option<Floats>,
    /// All the results shown together. They matter only if there is no front.
    sets: Vec<SolutionSet>,
}

#[wasm_bindgen]
pub struct Scorer {
    directions: Directions,
    inner: scoring::Scorer,
}

#[wasm_bindgen]
impl Scorer {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Basis")] basis: JsValue,
    ) -> Result<Self, JsError> {
        let Basis { directions, link, point, front, sets } = from_js(basis)?;
        let comparison = link.as_deref().map(Comparison::parse).transpose()?;
        let convention = match (&comparison, point) {
            (Some(comparison), _) => Convention::of(comparison),
            (None, Some(point)) => Convention::Raw(Some(directions.flipped(point))),
            (None, None) => Convention::Share,
        };
        let inner = if let Some(front) = front {
            scoring::Scorer::of_reference(&directions.inward(&front), convention)
        } else if let Some(front) = comparison.and_then(|c| c.problem.front(Detail::Reference)) {
            scoring::Scorer::of_front(front, convention)
        } else {
            let sets: Vec<_> = sets.iter().map(|set| set.without_variables(&directions)).collect();
            scoring::Scorer::of_results(directions.count(), &sets, convention)
        };
        Ok(Self { directions, inner })
    }

    #[wasm_bindgen(unchecked_return_type = "Scale")]
    pub fn scale(&self) -> Js {
        let (directions, scale) = (&self.directions, &self.inner.scale);
        to_js(&Scale {
            ideal: directions.outward(&scale.ideal),
            nadir: directions.outward(&scale.nadir),
            reference: directions.outward(&scale.reference()),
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
        let set = from_js::<SolutionSet>(set)?.without_variables(&self.directions);
        to_js(&self.inner.score(&set, if is_result { Effort::Result } else { Effort::Frame }))
    }

    #[wasm_bindgen(unchecked_return_type = "Contributions")]
    pub fn contributions(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SolutionSet")] set: JsValue,
    ) -> Js {
        let set = from_js::<SolutionSet>(set)?.without_variables(&self.directions);
        let found = self.inner.contributions(&set);
        to_js(&Contributions { values: Floats::new(&found.values), estimated: found.estimated })
    }

    /// The index of the solution that suits `weights` best, or without them of the knee point.
    pub fn compromise(
        &self,
        #[wasm_bindgen(unchecked_param_type = "SolutionSet")] set: JsValue,
        weights: Option<Vec<f64>>,
    ) -> Result<Option<usize>, JsError> {
        let set = from_js::<SolutionSet>(set)?.without_variables(&self.directions);
        Ok(self.inner.compromise(&set, weights.as_deref()))
    }
}
