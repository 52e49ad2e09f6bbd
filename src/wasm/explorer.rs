//! The scalarization explorer's choices and pictures.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Js, from_js, to_js};
use crate::explorer::{self, Point, SHAPES, parameter_range};
use crate::scalarize::{SCALARIZATIONS, Steering};

#[derive(Serialize, Tsify)]
pub struct ExplorerCatalogue {
    functions: Vec<FunctionInfo>,
    shapes: Vec<ShapeInfo>,
}

#[derive(Serialize, Tsify)]
pub struct FunctionInfo {
    id: &'static str,
    name: &'static str,
    help: &'static str,
    /// LaTeX.
    formula: &'static str,
    steering: Steering,
    parameter: Option<ParameterInfo>,
}

#[derive(Serialize, Tsify)]
pub struct ParameterInfo {
    label: &'static str,
    help: &'static str,
    min: f64,
    max: f64,
}

#[derive(Serialize, Tsify)]
pub struct ShapeInfo {
    id: &'static str,
    name: &'static str,
    pieces: Vec<Vec<Point>>,
}

#[wasm_bindgen(js_name = explorerCatalogue, unchecked_return_type = "ExplorerCatalogue")]
pub fn explorer_catalogue() -> Js {
    let functions =
        SCALARIZATIONS.iter().map(|f| FunctionInfo {
            id: f.id,
            name: f.name,
            help: f.help,
            formula: f.formula,
            steering: f.steering,
            parameter: f
                .parameter
                .zip(parameter_range(f))
                .map(|(p, [min, _, max])| ParameterInfo { label: p.label, help: p.help, min, max }),
        });
    let shapes = SHAPES.iter().map(|s| ShapeInfo { id: s.id, name: s.name, pieces: s.pieces() });
    to_js(&ExplorerCatalogue { functions: functions.collect(), shapes: shapes.collect() })
}

/// A key that is not valid gets its default and a complaint.
#[wasm_bindgen(unchecked_return_type = "Exploration")]
pub fn explore(#[wasm_bindgen(unchecked_param_type = "ExplorerKeys")] keys: JsValue) -> Js {
    to_js(&explorer::explore(&from_js(keys)?))
}
