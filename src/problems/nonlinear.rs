//! SCH1, F1 and F2: the MOEA/D-AMR paper's strongly curved fronts that belong to no suite.

use super::dtlz::{self, ANGLES, SMOOTH_G, SPHERE_FIRST, SPHERE_REST};
use super::{Front, Problem, ProblemEntry, Shape, Size, zdt};
use crate::math::{self, square};
use crate::params::{Fallback, Param, Range};
use crate::population::Bounds;

const BOUND: Param = Param {
    key: "bound",
    label: "Bound b",
    help: "x lies between -b and b. Mutation steps grow with it, while the optima stay in [0, 2].",
    range: Range::Real { min: 2.0, max: 1e6 },
    default: Fallback::Number(1000.0),
};

pub static SCH1: ProblemEntry = ProblemEntry {
    id: "sch1",
    name: "SCH1",
    summary: "Two parabolas in one variable: the smallest problem with a trade-off.",
    shapes: &[Shape::HighlyNonlinear, Shape::Convex],
    formula: &[r"f_1 = x^2, \quad f_2 = (x - 2)^2", r"x \in [-b, b]"],
    source: "Schaffer (1985)",
    objectives: Size::fixed(2),
    variables: |_| Size::fixed(1),
    coupled: false,
    params: &[BOUND],
    build: |instance| {
        let bound = instance.params.real(&BOUND);
        Ok(Problem::new(2, Bounds::uniform(1, -bound, bound), |x, f| parabolas(x[0], f)))
    },
    front: |_, detail| Some(Front::stepped_curve(detail, (0.0, 2.0), parabolas)),
};

pub static F1: ProblemEntry = ProblemEntry {
    id: "f1",
    name: "F1",
    summary: "An S-shaped front with two nearly vertical tails.",
    shapes: &[Shape::HighlyNonlinear],
    formula: &[
        r"f_1 = g \left( 1 - \frac{1}{1 + e^{-10 x_1}} \right), \quad f_2 = x_1",
        zdt::LINEAR_G_FORMULA,
        r"x_1 \in [-1, 1], \quad x_2, \dots, x_n \in [0, 1]",
    ],
    source: "The MOEA/D-AMR paper",
    variables: |_| Size::variables(2, 30),
    params: &[],
    build: |instance| {
        let mut bounds = Bounds::uniform(instance.variables, 0.0, 1.0);
        bounds.lower[0] = -1.0;
        Ok(Problem::new(2, bounds, |x, f| sigmoid(zdt::linear_g(&x[1..]), x[0], f)))
    },
    front: |_, detail| Some(Front::stepped_curve(detail, (1.0, -1.0), |x1, f| sigmoid(1.0, x1, f))),
    ..SCH1
};

/// The paper prints x2 for x1 in the third objective, which would make the front a curve.
pub static F2: ProblemEntry = ProblemEntry {
    id: "f2",
    name: "F2",
    summary: "An inverted front so convex that its edges lie almost flat against the walls.",
    shapes: &[Shape::HighlyNonlinear, Shape::Inverted, Shape::Convex],
    formula: &[
        r"f_i = \left( (1 + g) (1 - h_i) \right)^{1.8}, \quad m = 3",
        SPHERE_FIRST,
        SPHERE_REST,
        ANGLES,
        SMOOTH_G,
    ],
    source: "The MOEA/D-AMR paper, with a misprint in its third objective corrected",
    objectives: Size::fixed(3),
    variables: |_| Size::variables(3, 12),
    build: |instance| {
        dtlz::build(instance, |x, rest, f| {
            dtlz::inverted_sphere(dtlz::smooth_g(rest), x, f);
            sharpen(f);
        })
    },
    front: |instance, detail| {
        dtlz::front(instance, detail, |w, f| {
            dtlz::onto_inverted_sphere(w, f);
            sharpen(f);
        })
    },
    ..F1
};

fn parabolas(x: f64, f: &mut [f64]) {
    f.copy_from_slice(&[x * x, square(x - 2.0)]);
}

fn sigmoid(g: f64, x1: f64, f: &mut [f64]) {
    f.copy_from_slice(&[g / (1.0 + math::exp(10.0 * x1)), x1]);
}

fn sharpen(f: &mut [f64]) {
    f.iter_mut().for_each(|f| *f = math::pow(*f, 1.8));
}
