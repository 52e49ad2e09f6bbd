//! The scalarization explorer: contours of one function over a front of two objectives, the point
//! of the front that it prefers, and where an even spread of subproblems lands.

mod choice;
mod contour;
mod shapes;
#[cfg(test)]
mod tests;

use serde::Serialize;

use self::choice::Choice;
pub use self::choice::{ExplorerKeys, parameter_range};
use self::contour::Field;
pub use self::shapes::SHAPES;
use crate::math;
use crate::scalarize::{Kernel, Steering};
use crate::sorting;

#[cfg_attr(feature = "wasm", tsify::declare)]
pub type Point = [f64; 2];

const NADIR: Point = [1.0, 1.0];
/// The distance between contours, along the line from the least point through the optimum.
const CONTOUR_SPACING: f64 = 0.11;
/// Solutions nearer to each other than this count as one.
const SAME: f64 = 1e-3;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Exploration {
    pub function: &'static str,
    pub shape: &'static str,
    pub parameter: f64,
    /// The least and the greatest coordinate worth showing.
    pub bounds: [f64; 2],
    pub chosen: Subproblem,
    pub value: f64,
    /// The outline of all that is at least as good as the optimum.
    pub touching: Vec<Point>,
    /// The same for other levels, from the best to the worst.
    pub contours: Vec<Vec<Point>>,
    /// Two points of the line along which the contours advance.
    pub guide: [Point; 2],
    pub sweep: Vec<Subproblem>,
    /// The distances between neighbours among the sweep's different solutions, shortest first.
    pub gaps: Vec<f64>,
    pub complaints: Vec<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Subproblem {
    /// The weights, or the reference or target point.
    pub vector: Point,
    /// The best point of the front.
    pub optimum: Point,
}

/// Weights never look past the ideal point, but reference and target points lie beyond it.
fn bounds(steering: Steering) -> [f64; 2] {
    [if steering == Steering::Weight { 0.0 } else { -0.6 }, 1.2]
}

pub fn explore(keys: &ExplorerKeys) -> Exploration {
    let choice = Choice::read(keys);
    let chosen = choice.solve(choice.vector);
    let steering = choice.function.steering;
    let bounds = bounds(steering);
    let centre = if steering == Steering::Target { choice.vector } else { [bounds[0]; 2] };
    let field = Field { value: choice.scalarized(choice.vector), centre, bounds };
    let value = (field.value)(chosen.optimum);

    let length = math::distance(&centre, &chosen.optimum);
    let heading = if length < SAME {
        [1.0, 0.0]
    } else {
        [0, 1].map(|i| (chosen.optimum[i] - centre[i]) / length)
    };
    let lengths = (-24..=24).map(|step| length + f64::from(step) * CONTOUR_SPACING);
    let mut levels: Vec<f64> = lengths
        .filter(|&along| along > SAME && along < 1.5 * (bounds[1] - bounds[0]))
        .map(|along| (field.value)([0, 1].map(|i| centre[i] + along * heading[i])))
        .collect();
    levels.dedup();

    let sweep: Vec<_> = choice.spread().map(|vector| choice.solve(vector)).collect();
    Exploration {
        function: choice.function.id,
        shape: choice.shape.id,
        parameter: choice.parameter,
        bounds,
        value,
        touching: field.region(value),
        contours: levels.into_iter().map(|level| field.region(level)).collect(),
        guide: choice.guide(chosen.optimum),
        chosen,
        gaps: gaps(&sweep),
        sweep,
        complaints: choice.complaints,
    }
}

fn gaps(sweep: &[Subproblem]) -> Vec<f64> {
    let mut optima: Vec<Point> = sweep.iter().map(|subproblem| subproblem.optimum).collect();
    sorting::sort_by(&mut optima, |a, b| (a[0] - a[1]).total_cmp(&(b[0] - b[1])));
    optima.dedup_by(|a, b| math::distance(a, b) < SAME);
    let mut gaps: Vec<f64> =
        optima.windows(2).map(|two| math::distance(&two[0], &two[1])).collect();
    sorting::sort_by(&mut gaps, f64::total_cmp);
    gaps
}

impl Choice {
    fn coefficients(&self, mut vector: Point) -> Point {
        self.function.prepare(&mut vector, self.parameter);
        vector
    }

    fn scalarized(&self, vector: Point) -> impl Fn(Point) -> f64 + use<> {
        let (kernel, parameter) = (self.function.kernel, self.parameter);
        let coefficients = self.coefficients(vector);
        move |point| kernel.value(&point, &NADIR, &coefficients, parameter)
    }

    fn solve(&self, vector: Point) -> Subproblem {
        Subproblem { vector, optimum: self.shape.minimise(self.scalarized(vector)) }
    }

    /// Even steps along the chord between the front's ends, moved to pass through the chosen
    /// vector as far as the bounds allow. For weights that is the chord itself.
    fn spread(&self) -> impl Iterator<Item = Point> {
        let [low, high] = bounds(self.function.steering);
        let shift = ((self.vector[0] + self.vector[1] - 1.0) / 2.0).clamp(low, high - 1.0);
        let count = self.sweep;
        (0..count)
            .map(move |i| i as f64 / (count - 1) as f64)
            .map(move |t| [t + shift, 1.0 - t + shift])
    }

    fn guide(&self, optimum: Point) -> [Point; 2] {
        let kernel = self.function.kernel;
        let line = |from: Point, towards: &[f64], back: f64, on: f64| {
            let unit = math::norm(towards);
            [-back, on].map(|length| [0, 1].map(|i| from[i] + length * towards[i] / unit))
        };
        if self.function.steering == Steering::Weight {
            let direction = kernel.direction(&self.coefficients(self.vector));
            return match kernel {
                Kernel::Reverse => line(NADIR, &direction, 2.0, 0.0),
                _ => line([0.0; 2], &direction, 0.0, 2.0),
            };
        }
        match kernel {
            Kernel::DPlus => [self.vector, optimum],
            Kernel::PascolettiSerafini => line(self.vector, &[self.parameter, 1.0], 3.0, 3.0),
            _ => line(self.vector, &NADIR, 3.0, 3.0),
        }
    }
}
