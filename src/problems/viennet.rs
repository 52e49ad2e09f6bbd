//! Viennet's three problems, each with two variables and three objectives.

use std::f64::consts::PI;

use super::front::Span;
use super::{Front, Problem, ProblemEntry, Shape, Size};
use crate::math::{self, square};
use crate::population::Bounds;

/// The non-dominated stretches of [`third_path`], found by bisection and rounded inwards.
const VNT3_PIECES: [Span; 2] = [(0.0, 1.216_046_797), (1.876_114_530, 3.384_216_424)];

pub static VNT1: ProblemEntry = ProblemEntry {
    id: "vnt1",
    name: "VNT1",
    summary: "Squared distances to three points of a plane: a curved, inverted triangle.",
    shapes: &[Shape::Inverted, Shape::Convex],
    formula: &[
        r"f_1 = x_1^2 + (x_2 - 1)^2",
        r"f_2 = x_1^2 + (x_2 + 1)^2 + 1",
        r"f_3 = (x_1 - 1)^2 + x_2^2 + 2",
        r"x \in [-2, 2]^2",
    ],
    source: "Viennet, Fonteix and Marc (1996)",
    objectives: Size::fixed(3),
    variables: |_| Size::fixed(2),
    coupled: false,
    params: &[],
    build: |_| Ok(problem(2.0, first)),
    front: |_, detail| Some(Front::over_simplex(3, detail, |w, f| first([w[2], w[0] - w[1]], f))),
};

pub static VNT2: ProblemEntry = ProblemEntry {
    id: "vnt2",
    name: "VNT2",
    summary: "A narrow sheet that tapers to a curve, far from the origin.",
    shapes: &[Shape::Degenerate, Shape::Convex],
    formula: &[
        r"f_1 = \tfrac{(x_1 - 2)^2}{2} + \tfrac{(x_2 + 1)^2}{13} + 3",
        r"f_2 = \tfrac{(x_1 + x_2 - 3)^2}{36} + \tfrac{(x_2 - x_1 + 2)^2}{8} - 17",
        r"f_3 = \tfrac{(x_1 + 2 x_2 - 1)^2}{175} + \tfrac{(2 x_2 - x_1)^2}{17} - 13",
        r"x \in [-4, 4]^2",
    ],
    build: |_| Ok(problem(4.0, second)),
    front: |_, detail| Some(Front::over_simplex(3, detail, |w, f| second(second_optimum(w), f))),
    ..VNT1
};

pub static VNT3: ProblemEntry = ProblemEntry {
    id: "vnt3",
    name: "VNT3",
    summary: "Two separate curves that twist through three objectives.",
    shapes: &[Shape::Degenerate, Shape::Disconnected],
    formula: &[
        r"f_1 = \tfrac{r}{2} + \sin r, \quad r = x_1^2 + x_2^2",
        r"f_2 = \tfrac{(3 x_1 - 2 x_2 + 4)^2}{8} + \tfrac{(x_1 - x_2 + 1)^2}{27} + 15",
        r"f_3 = \tfrac{1}{r + 1} - 1.1 e^{-r}",
        r"x \in [-3, 3]^2",
    ],
    build: |_| Ok(problem(3.0, third)),
    front: |_, detail| {
        let curves = Front::curve(3, detail, &VNT3_PIECES, |t, f| third(third_path(t), f));
        // Within the second curve f2 falls to 15, and f1 peaks at r = 14 pi / 3.
        Some(curves.reaching(&[7.0 * PI / 3.0 + 0.75_f64.sqrt(), 15.0, 0.0]))
    },
    ..VNT1
};

fn problem(bound: f64, objectives: fn([f64; 2], &mut [f64])) -> Problem {
    Problem::new(3, Bounds::uniform(2, -bound, bound), move |x, f| objectives([x[0], x[1]], f))
}

fn first([x, y]: [f64; 2], f: &mut [f64]) {
    f[0] = x * x + square(y - 1.0);
    f[1] = x * x + square(y + 1.0) + 1.0;
    f[2] = square(x - 1.0) + y * y + 2.0;
}

/// Each objective of VNT2 is a constant and two terms `(a x + b y - c)^2 / d`, as `[a, b, c, d]`.
const VNT2_TERMS: [(f64, [[f64; 4]; 2]); 3] = [
    (3.0, [[1.0, 0.0, 2.0, 2.0], [0.0, 1.0, -1.0, 13.0]]),
    (-17.0, [[1.0, 1.0, 3.0, 36.0], [-1.0, 1.0, -2.0, 8.0]]),
    (-13.0, [[1.0, 2.0, 1.0, 175.0], [-1.0, 2.0, 0.0, 17.0]]),
];

fn second([x, y]: [f64; 2], f: &mut [f64]) {
    for (f, (constant, terms)) in f.iter_mut().zip(VNT2_TERMS) {
        *f = terms.iter().fold(constant, |sum, [a, b, c, d]| sum + square(a * x + b * y - c) / d);
    }
}

/// The minimum of a weighted sum of VNT2's objectives, by least squares. They are convex, so
/// these minima are the whole Pareto set.
fn second_optimum(w: &[f64]) -> [f64; 2] {
    // Rescaling the weights changes only how evenly they cover the front.
    const BALANCE: [f64; 3] = [1.0, 3.0, 4.0];
    let [mut aa, mut ab, mut bb, mut ac, mut bc] = [0.0; 5];
    for (i, (_, terms)) in VNT2_TERMS.into_iter().enumerate() {
        for [a, b, c, d] in terms {
            let weight = BALANCE[i] * w[i] * w[i] / d;
            aa += weight * a * a;
            ab += weight * a * b;
            bb += weight * b * b;
            ac += weight * a * c;
            bc += weight * b * c;
        }
    }
    let determinant = aa * bb - ab * ab;
    [(ac * bb - ab * bc) / determinant, (aa * bc - ab * ac) / determinant]
}

fn third([x, y]: [f64; 2], f: &mut [f64]) {
    let r = x * x + y * y;
    f[0] = 0.5 * r + math::sin(r);
    f[1] = square(3.0 * x - 2.0 * y + 4.0) / 8.0 + square(x - y + 1.0) / 27.0 + 15.0;
    f[2] = 1.0 / (r + 1.0) - 1.1 * math::exp(-r);
}

/// The point of least f2 on each circle about the origin, along which f1 and f3 are constant.
/// Up to t = 3 it has x = -t, and after that it follows the bound x = -3.
fn third_path(t: f64) -> [f64; 2] {
    // There the gradient of f2 is radial, which is a quadratic equation in y.
    let x = -math::min(t, 3.0);
    let (a, b, c) = (85.0, -67.5 * x - 166.0, -(85.0 * x + 112.0) * x);
    let y = (-b - (b * b - 4.0 * a * c).sqrt()) / (2.0 * a);
    [x, y - math::max(0.0, t - 3.0)]
}
