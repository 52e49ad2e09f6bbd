//! MED: each objective is a power of the distance to one of m unit vectors.
//!
//! The Pareto set is the simplex between those vectors, and the front is an inverted triangle.
//! The TPTD paper gives no bounds; [-5, 5] reproduces its Table II.

use super::{Detail, Front, Instance, Problem, ProblemEntry, Shape, Size};
use crate::math;
use crate::params::{Fallback, Param, Range};
use crate::population::Bounds;

const P: Param = Param {
    key: "p",
    label: "Curvature p",
    help: "The power of each distance. Below 1 the front is concave, above 1 it is convex.",
    range: Range::Real { min: 0.05, max: 20.0 },
    default: Fallback::Number(1.0),
};

pub static MED: ProblemEntry = ProblemEntry {
    id: "med",
    name: "MED",
    summary: "Distances to a few fixed points. Its inverted front wastes evenly spread weights.",
    shapes: &[Shape::Inverted],
    formula: &[
        r"f_i = \left( \tfrac{1}{\sqrt{2}} \lVert x - e_i \rVert \right)^p, \quad i = 1, \dots, m",
        r"e_i \text{ is the } i \text{-th unit vector}, \quad x \in [-5, 5]^n",
    ],
    source: "Table I of the TPTD paper",
    objectives: Size::objectives(3),
    variables: |m| Size::variables(m, 40),
    coupled: false,
    params: &[P],
    build: |instance| {
        let p = instance.params.real(&P);
        let bounds = Bounds::uniform(instance.variables, -5.0, 5.0);
        Ok(Problem::new(instance.objectives, bounds, move |x, f| objectives(p, x, f)))
    },
    front,
};

#[inline]
fn objectives(p: f64, x: &[f64], f: &mut [f64]) {
    // Each distance sums the squares before and after its own coordinate. Subtracting from one
    // total would lose all precision next to a vertex.
    let (head, tail) = x.split_at(f.len());
    let mut before = 0.0;
    for (f, &x) in f.iter_mut().zip(head) {
        *f = before + math::square(x - 1.0);
        before += x * x;
    }
    let mut after = math::dot(tail, tail);
    for (f, &x) in f.iter_mut().zip(head).rev() {
        *f = power_of_root(0.5 * (*f + after), p);
        after += x * x;
    }
}

/// `sqrt(squared)^p`, without `pow` for the usual exponents.
#[inline(always)]
fn power_of_root(squared: f64, p: f64) -> f64 {
    match p {
        0.5 => squared.sqrt().sqrt(),
        1.0 => squared.sqrt(),
        2.0 => squared,
        4.0 => squared * squared,
        _ => math::pow(squared, 0.5 * p),
    }
}

fn front(instance: &Instance, detail: Detail) -> Option<Front> {
    let p = instance.params.real(&P);
    Some(Front::over_simplex(instance.objectives, detail, |x, f| objectives(p, x, f)))
}
