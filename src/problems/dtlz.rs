//! The scalable DTLZ suite and its two inverted problems.
//!
//! The first m - 1 variables place a point on the front, and the rest set its distance g from it.

use std::f64::consts::PI;

use super::front::Span;
use super::shapes::{invert, onto_sphere, plane, sphere};
use super::{Detail, Front, Instance, Problem, ProblemEntry, Shape, Size};
use crate::invalid::Invalid;
use crate::math::{self, square};
use crate::params::{Fallback, Param, Range};
use crate::population::Bounds;

pub const PLANE: &str = r"h_1 = x_1 \cdots x_{m-1}, \quad h_i = x_1 \cdots x_{m-i} (1 - x_{m-i+1})";
pub const SPHERE_FIRST: &str = r"h_1 = \cos\theta_1 \cdots \cos\theta_{m-1}";
pub const SPHERE_REST: &str = r"h_i = \cos\theta_1 \cdots \cos\theta_{m-i} \sin\theta_{m-i+1}";
pub const ANGLES: &str = r"\theta_j = \tfrac{\pi}{2} x_j";
pub const SMOOTH_G: &str = r"g = \sum_{j=m}^{n} (x_j - 0.5)^2, \quad x \in [0, 1]^n";
pub const RUGGED_G: &str = r"g = 100 \sum_{j=m}^{n} \left( 1 + y_j^2 - \cos(20 \pi y_j) \right)";
pub const RUGGED_Y: &str = r"y_j = x_j - 0.5, \quad x \in [0, 1]^n";
const SCALED: &str = r"f_i = (1 + g) \, h_i";
const PINCHED_ANGLES: &str =
    r"\theta_1 = \tfrac{\pi}{2} x_1, \quad \theta_j = \tfrac{\pi (1 + 2 g x_j)}{4 (1 + g)}";

/// Where x (1 + sin 3 pi x) is higher than anywhere to its left, rounded inwards.
const DTLZ7_PIECES: [Span; 2] = [(0.0, 0.251_411_836), (0.631_626_531, 0.859_400_856)];

const MARGIN: Param = Param {
    key: "margin",
    label: "Margin",
    help: "Keeps every variable this far from 0 and 1, where very distant solutions can stay \
           non-dominated. The front shown is still the whole plane.",
    range: Range::Real { min: 0.0, max: 0.01 },
    default: Fallback::Number(0.0),
};

const ALPHA: Param = Param {
    key: "alpha",
    label: "Bias α",
    help: "The larger it is, the more solutions crowd at the edges of the front. 1 gives DTLZ2.",
    range: Range::Real { min: 0.01, max: 1000.0 },
    default: Fallback::Number(100.0),
};

pub static DTLZ1: ProblemEntry = ProblemEntry {
    id: "dtlz1",
    name: "DTLZ1",
    summary: "A flat triangle behind many local fronts.",
    shapes: &[Shape::Regular, Shape::Linear],
    formula: &[r"f_i = \tfrac{1}{2} (1 + g) \, h_i", PLANE, RUGGED_G, RUGGED_Y],
    variables: |m| Size::variables(m, m + 4),
    params: &[MARGIN],
    build: |instance| {
        let margin = instance.params.real(&MARGIN);
        let mut problem = build(instance, |x, rest, f| plane(0.5 * (1.0 + rugged_g(rest)), x, f))?;
        problem.bounds = Bounds::uniform(instance.variables, margin, 1.0 - margin);
        Ok(problem)
    },
    front: |instance, detail| {
        front(instance, detail, |w, f| f.iter_mut().zip(w).for_each(|(f, w)| *f = 0.5 * w))
    },
    ..DTLZ2
};

pub static DTLZ2: ProblemEntry = ProblemEntry {
    id: "dtlz2",
    name: "DTLZ2",
    summary: "Part of a sphere: easy to reach, so it shows how evenly a method spreads.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[SCALED, SPHERE_FIRST, SPHERE_REST, ANGLES, SMOOTH_G],
    source: "Deb, Thiele, Laumanns and Zitzler (2005)",
    objectives: Size::objectives(3),
    variables: |m| Size::variables(m, m + 9),
    coupled: false,
    params: &[],
    build: |instance| build(instance, |x, rest, f| sphere(1.0 + smooth_g(rest), f, |j| x[j])),
    front: |instance, detail| front(instance, detail, onto_sphere),
};

pub static DTLZ3: ProblemEntry = ProblemEntry {
    id: "dtlz3",
    name: "DTLZ3",
    summary: "The sphere of DTLZ2 behind many local fronts.",
    formula: &[SCALED, SPHERE_FIRST, SPHERE_REST, ANGLES, RUGGED_G, RUGGED_Y],
    build: |instance| build(instance, |x, rest, f| sphere(1.0 + rugged_g(rest), f, |j| x[j])),
    ..DTLZ2
};

pub static DTLZ4: ProblemEntry = ProblemEntry {
    id: "dtlz4",
    name: "DTLZ4",
    summary: "A sphere on which nearly all solutions land at the edges, so runs often lose a side.",
    formula: &[
        SCALED,
        SPHERE_FIRST,
        SPHERE_REST,
        r"\theta_j = \tfrac{\pi}{2} x_j^\alpha",
        SMOOTH_G,
    ],
    params: &[ALPHA],
    build: |instance| {
        let alpha = instance.params.real(&ALPHA);
        build(instance, move |x, rest, f| {
            sphere(1.0 + smooth_g(rest), f, |j| math::pow(x[j], alpha));
        })
    },
    ..DTLZ2
};

pub static DTLZ5: ProblemEntry = ProblemEntry {
    id: "dtlz5",
    name: "DTLZ5",
    summary: "With three objectives the front is a single arc, which most weight vectors miss.",
    shapes: &[Shape::Degenerate, Shape::Concave],
    formula: &[SCALED, SPHERE_FIRST, SPHERE_REST, PINCHED_ANGLES, SMOOTH_G],
    build: |instance| build(instance, |x, rest, f| pinched_sphere(smooth_g(rest), x, f)),
    front: arc,
    ..DTLZ2
};

pub static DTLZ6: ProblemEntry = ProblemEntry {
    id: "dtlz6",
    name: "DTLZ6",
    summary: "The arc of DTLZ5, with a distance that shrinks only at the very last moment.",
    formula: &[
        SCALED,
        SPHERE_FIRST,
        SPHERE_REST,
        PINCHED_ANGLES,
        r"g = \sum_{j=m}^{n} x_j^{0.1}, \quad x \in [0, 1]^n",
    ],
    build: |instance| {
        build(instance, |x, rest, f| {
            pinched_sphere(rest.iter().map(|&x| math::pow(x, 0.1)).sum(), x, f);
        })
    },
    ..DTLZ5
};

pub static DTLZ7: ProblemEntry = ProblemEntry {
    id: "dtlz7",
    name: "DTLZ7",
    summary: "Four separate patches, and twice as many with each further objective.",
    shapes: &[Shape::Disconnected],
    formula: &[
        r"f_i = x_i, \quad i = 1, \dots, m - 1",
        r"f_m = m (1 + g) - \sum_{i=1}^{m-1} f_i \left( 1 + \sin(3 \pi f_i) \right)",
        r"g = 1 + \tfrac{9}{n - m + 1} \sum_{j=m}^{n} x_j, \quad x \in [0, 1]^n",
    ],
    variables: |m| Size::variables(m, m + 19),
    build: |instance| build(instance, |x, rest, f| waves(super::zdt::linear_g(rest), x, f)),
    front: |instance, detail| {
        Some(Front::over_boxes(instance.objectives, detail, &DTLZ7_PIECES, |x, f| waves(1.0, x, f)))
    },
    ..DTLZ2
};

pub static IDTLZ1: ProblemEntry = ProblemEntry {
    id: "idtlz1",
    name: "IDTLZ1",
    summary: "DTLZ1 upside down: most evenly spread weights point past the triangle.",
    shapes: &[Shape::Inverted, Shape::Linear],
    formula: &[r"f_i = \tfrac{1}{2} (1 + g) (1 - h_i)", PLANE, RUGGED_G, RUGGED_Y],
    source: "Jain and Deb (2014)",
    params: &[],
    build: |instance| {
        build(instance, |x, rest, f| inverted_plane(0.5 * (1.0 + rugged_g(rest)), x, f))
    },
    front: |instance, detail| {
        front(instance, detail, |w, f| {
            f.copy_from_slice(w);
            invert(0.5, f);
        })
    },
    ..DTLZ1
};

pub static IDTLZ2: ProblemEntry = ProblemEntry {
    id: "idtlz2",
    name: "IDTLZ2",
    summary: "DTLZ2 upside down: a convex front whose corners point the wrong way.",
    shapes: &[Shape::Inverted, Shape::Convex],
    formula: &[r"f_i = (1 + g) (1 - h_i)", SPHERE_FIRST, SPHERE_REST, ANGLES, SMOOTH_G],
    source: "DTLZ2 inverted in the manner of Jain and Deb (2014)",
    build: |instance| build(instance, |x, rest, f| inverted_sphere(smooth_g(rest), x, f)),
    front: |instance, detail| front(instance, detail, onto_inverted_sphere),
    ..DTLZ2
};

/// A problem on the unit cube. `objectives` gets the position variables, then the rest.
pub fn build(
    instance: &Instance,
    objectives: impl Fn(&[f64], &[f64], &mut [f64]) + Send + Sync + 'static,
) -> Result<Problem, Invalid> {
    let bounds = Bounds::uniform(instance.variables, 0.0, 1.0);
    Ok(Problem::new(instance.objectives, bounds, move |x, f| {
        let (position, rest) = x.split_at(f.len() - 1);
        objectives(position, rest, f);
    }))
}

pub fn front(instance: &Instance, detail: Detail, at: fn(&[f64], &mut [f64])) -> Option<Front> {
    Some(Front::over_simplex(instance.objectives, detail, at))
}

pub fn smooth_g(x: &[f64]) -> f64 {
    x.iter().map(|x| square(x - 0.5)).sum()
}

pub fn rugged_g(x: &[f64]) -> f64 {
    let ripple = |y: f64| 1.0 + y * y - math::cos(20.0 * PI * y);
    100.0 * x.iter().map(|x| ripple(x - 0.5)).sum::<f64>()
}

pub fn inverted_plane(scale: f64, x: &[f64], f: &mut [f64]) {
    plane(1.0, x, f);
    invert(scale, f);
}

pub fn inverted_sphere(g: f64, x: &[f64], f: &mut [f64]) {
    sphere(1.0, f, |j| x[j]);
    invert(1.0 + g, f);
}

pub fn onto_inverted_sphere(w: &[f64], f: &mut [f64]) {
    onto_sphere(w, f);
    invert(1.0, f);
}

/// All angles but the first close in on 45 degrees as g falls to 0.
fn pinched_sphere(g: f64, x: &[f64], f: &mut [f64]) {
    sphere(1.0 + g, f, |j| if j == 0 { x[0] } else { (0.5 + g * x[j]) / (1.0 + g) });
}

fn arc(instance: &Instance, detail: Detail) -> Option<Front> {
    let m = instance.objectives;
    let arc = Front::curve(m, detail, &[(1.0, 0.0)], |turn, f| {
        sphere(1.0, f, |j| if j == 0 { turn } else { 0.5 });
    });
    // The cosine of a rounded right angle is not quite 0.
    let arc = arc.reaching(&vec![0.0; m]);
    Some(if m > 3 { arc.incomplete() } else { arc })
}

fn waves(g: f64, x: &[f64], f: &mut [f64]) {
    let height: f64 = x.iter().map(|&x| x * (1.0 + math::sin(3.0 * PI * x))).sum();
    f[..x.len()].copy_from_slice(x);
    f[x.len()] = f.len() as f64 * (1.0 + g) - height;
}
