//! The RP problems: DTLZ-like fronts at the bottom of Rosenbrock's curved valley.
//!
//! The TPTD paper gives no bounds. [0, 1] for the first m - 1 variables and [-5, 5] for the rest
//! reproduce its Table II.

use super::shapes::{self, nested, quarter_turn};
use super::{Front, Instance, Problem, ProblemEntry, Shape, Size};
use crate::invalid::Invalid;
use crate::math::{self, square};
use crate::population::Bounds;

const VALLEY: &str = r"g = \sum_{j=m}^{n-1} \left( 100 (x_{j+1} - x_j^2)^2 + (1 - x_j)^2 \right)";
const DOMAIN: &str = r"x_1, \dots, x_{m-1} \in [0, 1], \quad x_m, \dots, x_n \in [-5, 5]";

pub static LINEAR: ProblemEntry = ProblemEntry {
    id: "rp-linear",
    name: "RP-Linear",
    summary: "A flat front at the end of a curved valley, where variables must move together.",
    shapes: &[Shape::Regular, Shape::Linear],
    formula: &[
        r"f_1 = (1 + g) \, x_1 \cdots x_{m-1}",
        r"f_i = (1 + g) \, x_1 \cdots x_{m-i} \, (1 - x_{m-i+1})",
        VALLEY,
        DOMAIN,
    ],
    source: "Table I of the TPTD paper",
    objectives: Size::objectives(3),
    variables: |m| Size::variables(m + 1, 40),
    coupled: true,
    params: &[],
    build: |instance| build(instance, |x| (x, 1.0 - x)),
    front: |instance, detail| {
        Some(Front::over_simplex(instance.objectives, detail, |w, f| f.copy_from_slice(w)))
    },
};

pub static CONCAVE: ProblemEntry = ProblemEntry {
    id: "rp-concave",
    name: "RP-Concave",
    summary: "A spherical front at the end of a curved valley, where variables must move together.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[
        r"f_1 = (1 + g) \, s_1 \cdots s_{m-1}",
        r"f_i = (1 + g) \, s_1 \cdots s_{m-i} \, c_{m-i+1}",
        r"s_j = \sin \tfrac{\pi x_j}{2}, \quad c_j = \cos \tfrac{\pi x_j}{2}",
        VALLEY,
        DOMAIN,
    ],
    build: |instance| build(instance, quarter_turn),
    front: |instance, detail| {
        Some(Front::over_simplex(instance.objectives, detail, shapes::onto_sphere))
    },
    ..LINEAR
};

pub static CONVEX: ProblemEntry = ProblemEntry {
    id: "rp-convex",
    name: "RP-Convex",
    summary: "A deep bowl at the end of a curved valley, where variables must move together.",
    shapes: &[Shape::Regular, Shape::Convex],
    formula: &[
        r"f_1 = (1 + g) \, s_1 \cdots s_{m-1}",
        r"f_i = (1 + g) \, s_1 \cdots s_{m-i} \, c_{m-i+1}",
        r"s_j = 1 - \sin \tfrac{\pi x_j}{2}, \quad c_j = 1 - \cos \tfrac{\pi x_j}{2}",
        VALLEY,
        DOMAIN,
    ],
    build: |instance| {
        build(instance, |x| {
            let (sin, cos) = quarter_turn(x);
            (1.0 - sin, 1.0 - cos)
        })
    },
    front: |instance, detail| {
        Some(Front::over_simplex(instance.objectives, detail, shapes::onto_bowl))
    },
    ..LINEAR
};

/// Rosenbrock's function, which is 0 where every variable is 1. `x` must not be empty.
#[inline]
pub fn rosenbrock(x: &[f64]) -> f64 {
    let term = |x: f64, next: f64| 100.0 * square(next - x * x) + square(1.0 - x);
    math::sum_pairs(&x[..x.len() - 1], &x[1..], term)
}

fn build(
    instance: &Instance,
    factors: impl Fn(f64) -> (f64, f64) + Send + Sync + 'static,
) -> Result<Problem, Invalid> {
    let positions = instance.objectives - 1;
    let range = |j| if j < positions { (0.0, 1.0) } else { (-5.0, 5.0) };
    let bounds = Bounds::from_ranges((0..instance.variables).map(range));
    Ok(Problem::new(instance.objectives, bounds, move |x, f| {
        nested(1.0 + rosenbrock(&x[positions..]), f, |j| factors(x[j]));
    }))
}
