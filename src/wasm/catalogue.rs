//! What there is to choose from, and each problem's front and values.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::convert::{Directions, Floats, Js, to_js};
use crate::algorithms::ALGORITHMS;
use crate::comparison::Comparison;
use crate::points::Points;
use crate::problems::{Detail, PROBLEMS, Shape, Size};
use crate::scoring::{Convention, INDICATORS, Indicator, Scale};
use crate::{limits, pareto};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Catalogue {
    problems: Vec<ProblemInfo>,
    algorithms: Vec<AlgorithmInfo>,
    indicators: &'static [Indicator],
    most_panels: usize,
    most_import_bytes: usize,
}

#[derive(Serialize, Tsify)]
pub struct ProblemInfo {
    id: &'static str,
    name: &'static str,
    summary: &'static str,
    /// The first is its group in the gallery.
    shapes: &'static [Shape],
    /// LaTeX, one displayed line each.
    formula: &'static [&'static str],
    source: &'static str,
    objectives: Size,
}

#[derive(Serialize, Tsify)]
pub struct AlgorithmInfo {
    id: &'static str,
    name: &'static str,
    summary: &'static str,
    source: &'static str,
}

#[wasm_bindgen(unchecked_return_type = "Catalogue")]
pub fn catalogue() -> Js {
    let problems = PROBLEMS.iter().map(|p| ProblemInfo {
        id: p.id,
        name: p.name,
        summary: p.summary,
        shapes: p.shapes,
        formula: p.formula,
        source: p.source,
        objectives: p.objectives,
    });
    let algorithms = ALGORITHMS.iter().map(|a| AlgorithmInfo {
        id: a.id,
        name: a.name,
        summary: a.summary,
        source: a.source,
    });
    to_js(&Catalogue {
        problems: problems.collect(),
        algorithms: algorithms.collect(),
        indicators: INDICATORS,
        most_panels: limits::PANELS,
        most_import_bytes: limits::IMPORT_BYTES,
    })
}

#[derive(Serialize, Tsify)]
pub struct TrueFront {
    objectives: usize,
    points: Floats,
    /// Where it is a known surface: three indices of `points` for each triangle.
    triangles: Vec<u32>,
    /// Where it is a curve: the index at which each connected run of `points` starts.
    pieces: Vec<u32>,
    ideal: Floats,
    nadir: Floats,
    approximate: bool,
    /// A sentence on how it differs from the real front, if it does.
    caveat: Option<&'static str>,
}

impl TrueFront {
    /// From a user's own points, all minimised.
    pub fn of_reference(directions: &Directions, points: &Points) -> Self {
        let best = pareto::non_dominated(points).into_iter().map(|index| &points[index]);
        let best = Points::from_rows(points.dim(), best);
        let scale = Scale::of_reference(&best, Convention::Share);
        Self {
            objectives: best.dim(),
            points: directions.outward(best.flat()),
            triangles: Vec::new(),
            pieces: Vec::new(),
            ideal: directions.outward(&scale.ideal),
            nadir: directions.outward(&scale.nadir),
            approximate: false,
            caveat: None,
        }
    }
}

/// The front of the link's problem, if it is known, sampled for a plot or a thumbnail.
#[wasm_bindgen(js_name = trueFront, unchecked_return_type = "TrueFront | undefined")]
pub fn true_front(link: &str, thumbnail: bool) -> Js {
    let problem = Comparison::parse(link)?.problem;
    let front = problem.front(if thumbnail { Detail::Thumbnail } else { Detail::Plot });
    to_js(&front.map(|front| TrueFront {
        objectives: front.points.dim(),
        points: Floats::objectives(&problem.model, front.points.flat()),
        triangles: front.triangles.into_flattened(),
        pieces: front.pieces,
        ideal: Floats::objectives(&problem.model, &front.ideal),
        nadir: Floats::objectives(&problem.model, &front.nadir),
        approximate: front.approximate,
        caveat: front.caveat,
    }))
}

/// The constraint values of one solution; a constraint holds when its value is at most 0.
#[wasm_bindgen(js_name = constraintValues)]
pub fn constraint_values(link: &str, x: &[f64]) -> Result<Vec<f64>, JsError> {
    let problem = Comparison::parse(link)?.problem.model;
    if x.len() != problem.bounds.variables() {
        return Err(JsError::new("The solution does not belong to this problem."));
    }
    Ok(problem.inspect(x).1)
}
