//! The scalable DTLZ suite.

use super::{Front, Problem, ProblemEntry, Shape, Size, shapes};
use crate::math::square;
use crate::population::Bounds;

pub static DTLZ2: ProblemEntry = ProblemEntry {
    id: "dtlz2",
    name: "DTLZ2",
    summary: "Part of a sphere: easy to reach, so it shows how evenly a method spreads.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[
        r"f_1 = (1 + g) \cos\theta_1 \cdots \cos\theta_{m-1}",
        r"f_i = (1 + g) \cos\theta_1 \cdots \cos\theta_{m-i} \sin\theta_{m-i+1}",
        r"\theta_j = \tfrac{\pi}{2} x_j, \quad x \in [0, 1]^n",
        r"g = \sum_{j=m}^{n} (x_j - 0.5)^2",
    ],
    source: "Deb, Thiele, Laumanns and Zitzler (2005)",
    objectives: Size::objectives(3),
    variables: |m| Size::variables(m, m + 9),
    coupled: false,
    params: &[],
    build: |instance| {
        let bounds = Bounds::uniform(instance.variables, 0.0, 1.0);
        Ok(Problem::new(instance.objectives, bounds, |x, f| {
            let g: f64 = x[f.len() - 1..].iter().map(|x| square(x - 0.5)).sum();
            shapes::sphere(1.0 + g, f, |j| x[j]);
        }))
    },
    front: |instance, detail| {
        Some(Front::over_simplex(instance.objectives, detail, shapes::onto_sphere))
    },
};
