//! MED: each objective is a power of the distance to one of m unit vectors.
//!
//! The Pareto set is the simplex between those vectors, and the front is an inverted triangle.
//! The TPTD paper gives no bounds; [-5, 5] reproduces its Table II.

use super::{Detail, Front, Instance, Problem, ProblemEntry, Shape, Size};
use crate::params::{Fallback, Param, Range};
use crate::points::Points;
use crate::population::Bounds;
use crate::{math, simplex};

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
    summary: "Distances to m fixed points. Its inverted front wastes evenly spread weights.",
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

fn objectives(p: f64, x: &[f64], f: &mut [f64]) {
    let (head, tail) = x.split_at(f.len());
    let shared = math::dot(tail, tail);
    for (i, f) in f.iter_mut().enumerate() {
        let offsets = head.iter().enumerate().map(|(j, &x)| if i == j { x - 1.0 } else { x });
        let half_squared = 0.5 * offsets.fold(shared, |sum, offset| sum + offset * offset);
        *f = math::pow(half_squared, 0.5 * p);
    }
}

fn front(instance: &Instance, detail: Detail) -> Option<Front> {
    let (m, p) = (instance.objectives, instance.params.real(&P));
    let optima = simplex::lattice(m, simplex::divisions_within(m, detail.points(m)));
    let mut points = Points::zeros(m, optima.len());
    optima.rows().zip(points.rows_mut()).for_each(|(x, f)| objectives(p, x, f));
    let (ideal, nadir) = (vec![0.0; m], vec![1.0; m]);
    Some(Front { points, triangles: Vec::new(), ideal, nadir, approximate: false })
}
