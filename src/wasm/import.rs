//! Reading a user's result file. What is wrong with it is thrown as a `Remark`.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::catalogue::TrueFront;
use super::convert::{Directions, Js, SolutionSet, from_js, to_js};
use crate::import::{self, Imported, Remark, Table};
use crate::problems::Objective;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Extract {
    objectives: Vec<Objective>,
    /// Without chosen variables, there is one: the solution's line in the file.
    variable_names: Vec<String>,
    runs: Vec<ExtractedRun>,
}

#[derive(Serialize, Tsify)]
pub struct ExtractedRun {
    name: Option<String>,
    set: SolutionSet,
    /// Rows left out because an objective or a constraint has no finite value.
    skipped: usize,
}

fn thrown(remark: Remark) -> JsValue {
    to_js(&remark).unwrap_or_else(JsValue::from)
}

#[wasm_bindgen]
pub struct ResultFile(Table);

#[wasm_bindgen]
impl ResultFile {
    #[wasm_bindgen(constructor)]
    pub fn new(
        bytes: &[u8],
        #[wasm_bindgen(unchecked_param_type = "ImportOptions")] options: JsValue,
    ) -> Result<Self, JsValue> {
        import::read(bytes, from_js(options)?).map(Self).map_err(thrown)
    }

    #[wasm_bindgen(unchecked_return_type = "Table")]
    pub fn table(&self) -> Js {
        to_js(&self.0)
    }

    #[wasm_bindgen(unchecked_return_type = "Extract")]
    pub fn extract(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue,
    ) -> Result<JsValue, JsValue> {
        let Imported { objectives, variable_names, sets } = self.select(selection)?;
        let directions = Directions::of(&objectives);
        let runs = sets.into_iter().map(|run| ExtractedRun {
            set: SolutionSet::directed(&directions, &run.solutions, true),
            name: run.name,
            skipped: run.skipped,
        });
        Ok(to_js(&Extract { runs: runs.collect(), objectives, variable_names })?)
    }

    /// The best solutions of all its runs together, to stand in for the true front.
    #[wasm_bindgen(unchecked_return_type = "TrueFront")]
    pub fn front(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Selection")] selection: JsValue,
    ) -> Result<JsValue, JsValue> {
        let imported = self.select(selection)?;
        let points = imported.pooled().map_err(thrown)?;
        Ok(to_js(&TrueFront::of_reference(&Directions::of(&imported.objectives), &points))?)
    }

    fn select(&self, selection: JsValue) -> Result<Imported, JsValue> {
        self.0.select(&from_js(selection)?).map_err(thrown)
    }
}
