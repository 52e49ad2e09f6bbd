//! GLT1 and GLT3: fronts of straight segments, over a Pareto set that winds through the box.

use std::f64::consts::{PI, TAU};

use super::{Front, Instance, Problem, ProblemEntry, Shape, Size};
use crate::invalid::Invalid;
use crate::math::{self, square};
use crate::population::Bounds;

const F1: &str = r"f_1 = (1 + g) \, x_1";
const G: &str = r"g = \sum_{j=2}^{n} \left( x_j - \sin(2 \pi x_1 + j \pi / n) \right)^2";
const DOMAIN: &str = r"x_1 \in [0, 1], \quad x_2, \dots, x_n \in [-1, 1]";

/// How far short of an open end a segment stops.
const OPEN_END: f64 = 1e-9;

pub static GLT1: ProblemEntry = ProblemEntry {
    id: "glt1",
    name: "GLT1",
    summary: "Two short segments far apart, reached along a winding path.",
    shapes: &[Shape::Disconnected, Shape::Linear],
    formula: &[
        F1,
        r"f_2 = (1 + g) \left( 2 - x_1 - \operatorname{sign} \cos(2 \pi x_1) \right)",
        G,
        DOMAIN,
    ],
    source: "Gu, Liu and Tan (2012)",
    objectives: Size::fixed(2),
    variables: |_| Size::variables(2, 10),
    coupled: false,
    params: &[],
    build: |instance| build(instance, split),
    front: |_, detail| {
        let spans = [(0.0, 0.25 - OPEN_END), (0.75 + OPEN_END, 1.0)];
        Some(Front::curve(2, detail, &spans, |x1, f| split(1.0, x1, f)))
    },
};

pub static GLT3: ProblemEntry = ProblemEntry {
    id: "glt3",
    name: "GLT3",
    summary: "A sharp knee between two long arms that hug the axes.",
    shapes: &[Shape::HighlyNonlinear, Shape::Convex],
    formula: &[
        F1,
        r"f_2 = \begin{cases} (1 + g) (1 - 19 x_1) & f_1 \le 0.05 \\ (1 + g) (1 - x_1) / 19 & f_1 > 0.05 \end{cases}",
        G,
        DOMAIN,
    ],
    build: |instance| build(instance, knee),
    front: |_, detail| {
        // Sampling each arm to its end puts a point on the knee itself.
        let arms = [(0.0, 0.05), (0.05 + OPEN_END, 1.0)];
        Some(Front { pieces: vec![0], ..Front::curve(2, detail, &arms, |x1, f| knee(1.0, x1, f)) })
    },
    ..GLT1
};

fn split(scale: f64, x1: f64, f: &mut [f64]) {
    f.copy_from_slice(&[scale * x1, scale * (2.0 - x1 - math::cos(TAU * x1).signum())]);
}

fn knee(scale: f64, x1: f64, f: &mut [f64]) {
    f[0] = scale * x1;
    f[1] = scale * if f[0] <= 0.05 { 1.0 - 19.0 * x1 } else { (1.0 - x1) / 19.0 };
}

fn build(instance: &Instance, shape: fn(f64, f64, &mut [f64])) -> Result<Problem, Invalid> {
    let n = instance.variables;
    let mut bounds = Bounds::uniform(n, -1.0, 1.0);
    bounds.lower[0] = 0.0;
    // The angle-sum rule leaves one sine and cosine per evaluation.
    let phases: Vec<_> = (2..=n).map(|j| libm::sincos(j as f64 * PI / n as f64)).collect();
    Ok(Problem::new(2, bounds, move |x, f| {
        let (sin, cos) = libm::sincos(TAU * x[0]);
        let miss = |(x, phase): (&f64, &(f64, f64))| square(x - (sin * phase.1 + cos * phase.0));
        shape(1.0 + x[1..].iter().zip(&phases).map(miss).sum::<f64>(), x[0], f);
    }))
}
