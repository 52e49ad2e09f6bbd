//! The two-objective ZDT suite.

use super::{Front, Problem, ProblemEntry, Shape, Size};
use crate::math;
use crate::population::Bounds;

pub static ZDT1: ProblemEntry = ProblemEntry {
    id: "zdt1",
    name: "ZDT1",
    summary: "The classic first test: one smooth convex curve.",
    shapes: &[Shape::Regular, Shape::Convex],
    formula: &[
        r"f_1 = x_1, \quad f_2 = g \left( 1 - \sqrt{f_1 / g} \right)",
        r"g = 1 + \tfrac{9}{n - 1} \sum_{j=2}^{n} x_j, \quad x \in [0, 1]^n",
    ],
    source: "Zitzler, Deb and Thiele (2000)",
    objectives: Size::fixed(2),
    variables: |_| Size::variables(2, 30),
    coupled: false,
    params: &[],
    build: |instance| {
        let bounds = Bounds::uniform(instance.variables, 0.0, 1.0);
        Ok(Problem::new(2, bounds, |x, f| convex(x[0], 1.0 + 9.0 * math::mean(&x[1..]), f)))
    },
    front: |_, detail| Some(Front::curve(2, detail, &[(0.0, 1.0)], |t, f| convex(t, 1.0, f))),
};

fn convex(f1: f64, g: f64, f: &mut [f64]) {
    f.copy_from_slice(&[f1, g * (1.0 - (f1 / g).sqrt())]);
}
