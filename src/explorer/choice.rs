//! What the user has chosen in the explorer, read from the keys of a link.

use serde::{Deserialize, Serialize};

use super::shapes::{SHAPES, Shape};
use super::{Point, bounds};
use crate::params::{Fallback, Range};
use crate::scalarize::{self, SCALARIZATIONS, Scalarization, Steering};

const MOST_IN_SWEEP: usize = 41;

/// As written in a link. An absent key has its default.
#[derive(Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct ExplorerKeys {
    pub function: Option<String>,
    pub shape: Option<String>,
    /// The weights, or the reference or target point: two numbers with a comma between.
    pub at: Option<String>,
    pub parameter: Option<String>,
    /// How many evenly spread subproblems to solve as well.
    pub sweep: Option<String>,
}

pub struct Choice {
    pub function: &'static Scalarization,
    pub shape: &'static Shape,
    pub vector: Point,
    pub parameter: f64,
    pub sweep: usize,
    /// A sentence for each key that was not valid, and so has its default.
    pub complaints: Vec<String>,
}

/// The least, usual and greatest value of the function's parameter, if it has one.
pub fn parameter_range(function: &Scalarization) -> Option<[f64; 3]> {
    let parameter = function.parameter?;
    match (parameter.range, parameter.default) {
        (Range::Real { min, max }, Fallback::Number(usual)) => Some([min, usual, max]),
        _ => None,
    }
}

fn number_within(text: &str, low: f64, high: f64) -> Option<f64> {
    text.trim().parse().ok().filter(|number| (low..=high).contains(number))
}

struct Reader(Vec<String>);

impl Reader {
    fn read<T>(
        &mut self,
        key: &str,
        text: Option<&str>,
        allowed: &str,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Option<T> {
        let text = text?;
        let value = parse(&text.to_lowercase());
        if value.is_none() {
            let shown: String = text.chars().take(40).collect();
            self.0.push(format!("{key} cannot be “{shown}”: it must be {allowed}."));
        }
        value
    }
}

impl Choice {
    pub fn read(keys: &ExplorerKeys) -> Self {
        let mut reader = Reader(Vec::new());
        let ids = format!("one of {}", SCALARIZATIONS.map(|function| function.id).join(", "));
        let function = reader.read("function", keys.function.as_deref(), &ids, scalarize::find);
        let function = function.unwrap_or(&scalarize::TCHEBYCHEFF);

        let ids = format!("one of {}", SHAPES.each_ref().map(|shape| shape.id).join(", "));
        let find = |id: &str| SHAPES.iter().find(|shape| shape.id == id);
        let shape = reader.read("shape", keys.shape.as_deref(), &ids, find).unwrap_or(&SHAPES[0]);

        let [low, high] = bounds(function.steering);
        let is_weight = function.steering == Steering::Weight;
        let allowed = format!(
            "two numbers from {low} to {high} with a comma between{}",
            if is_weight { ", and not both 0" } else { "" }
        );
        let vector = reader.read("at", keys.at.as_deref(), &allowed, |text| {
            let (x, y) = text.split_once(',')?;
            let point = [number_within(x, low, high)?, number_within(y, low, high)?];
            let total = if is_weight { point[0] + point[1] } else { 1.0 };
            (total > 0.0).then(|| point.map(|part| part / total))
        });
        let vector = vector.unwrap_or(if is_weight { [0.6, 0.4] } else { [-0.1, 0.1] });

        let parameter = parameter_range(function).map_or(0.0, |[min, usual, max]| {
            let (text, allowed) = (keys.parameter.as_deref(), format!("from {min} to {max}"));
            let parse = |text: &str| number_within(text, min, max);
            reader.read("parameter", text, &allowed, parse).unwrap_or(usual)
        });

        let allowed = format!("0, or a whole number from 2 to {MOST_IN_SWEEP}");
        let parse = |text: &str| text.parse().ok().filter(|&n| n != 1 && n <= MOST_IN_SWEEP);
        let sweep = reader.read("sweep", keys.sweep.as_deref(), &allowed, parse).unwrap_or(0);
        Self { function, shape, vector, parameter, sweep, complaints: reader.0 }
    }
}
