//! The two-objective ZDT suite, in which `f2 = g h(f1, g)` and the front is where g = 1.

use std::f64::consts::PI;

use super::front::Span;
use super::{Detail, Front, Instance, Problem, ProblemEntry, Shape, Size};
use crate::invalid::Invalid;
use crate::math::{self, square};
use crate::population::Bounds;

pub const LINEAR_G_FORMULA: &str = r"g = 1 + \tfrac{9}{n - 1} \sum_{j=2}^{n} x_j";
const CONVEX_FORMULA: &str = r"f_1 = x_1, \quad f_2 = g \left( 1 - \sqrt{f_1 / g} \right)";
const DOMAIN: &str = r"x \in [0, 1]^n";

/// Where ZDT3's wave is lower than anywhere to its left, rounded inwards.
const ZDT3_PIECES: [Span; 5] = [
    (0.0, 0.083_001_534),
    (0.182_228_729, 0.257_762_363),
    (0.409_313_675, 0.453_882_104),
    (0.618_396_795, 0.652_511_703),
    (0.823_331_799, 0.851_832_865),
];
/// ZDT6's f1 is least where tan(6 pi x1) = 9 pi.
const ZDT6_LEAST_F1: f64 = 0.280_775_318_815_369_8;

pub static ZDT1: ProblemEntry = ProblemEntry {
    id: "zdt1",
    name: "ZDT1",
    summary: "The classic first test: one smooth convex curve.",
    shapes: &[Shape::Regular, Shape::Convex],
    formula: &[CONVEX_FORMULA, LINEAR_G_FORMULA, DOMAIN],
    source: "Zitzler, Deb and Thiele (2000)",
    objectives: Size::fixed(2),
    variables: |_| Size::variables(2, 30),
    coupled: false,
    params: &[],
    build: |instance| build(instance, convex),
    front: |_, detail| front(detail, &[(0.0, 1.0)], convex),
};

pub static ZDT2: ProblemEntry = ProblemEntry {
    id: "zdt2",
    name: "ZDT2",
    summary: "A concave curve, of which a weighted sum finds only the two ends.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[
        r"f_1 = x_1, \quad f_2 = g \left( 1 - (f_1 / g)^2 \right)",
        LINEAR_G_FORMULA,
        DOMAIN,
    ],
    build: |instance| build(instance, concave),
    front: |_, detail| front(detail, &[(0.0, 1.0)], concave),
    ..ZDT1
};

pub static ZDT3: ProblemEntry = ProblemEntry {
    id: "zdt3",
    name: "ZDT3",
    summary: "A wave breaks the front into five separate pieces.",
    shapes: &[Shape::Disconnected],
    formula: &[
        r"f_1 = x_1",
        r"f_2 = g \left( 1 - \sqrt{f_1 / g} \right) - f_1 \sin(10 \pi f_1)",
        LINEAR_G_FORMULA,
        DOMAIN,
    ],
    build: |instance| build(instance, wavy),
    front: |_, detail| front(detail, &ZDT3_PIECES, wavy),
    ..ZDT1
};

pub static ZDT4: ProblemEntry = ProblemEntry {
    id: "zdt4",
    name: "ZDT4",
    summary: "The curve of ZDT1, hidden behind a vast number of local fronts.",
    formula: &[
        CONVEX_FORMULA,
        r"g = 1 + \sum_{j=2}^{n} \left( 10 + x_j^2 - 10 \cos(4 \pi x_j) \right)",
        r"x_1 \in [0, 1], \quad x_2, \dots, x_n \in [-5, 5]",
    ],
    variables: |_| Size::variables(2, 10),
    build: |instance| {
        let mut bounds = Bounds::uniform(instance.variables, -5.0, 5.0);
        (bounds.lower[0], bounds.upper[0]) = (0.0, 1.0);
        let ripple = |x: &f64| 10.0 + x * x - 10.0 * math::cos(4.0 * PI * x);
        Ok(Problem::new(2, bounds, move |x, f| {
            f.copy_from_slice(&[x[0], convex(x[0], 1.0 + x[1..].iter().map(ripple).sum::<f64>())]);
        }))
    },
    ..ZDT1
};

pub static ZDT6: ProblemEntry = ProblemEntry {
    id: "zdt6",
    name: "ZDT6",
    summary: "A concave curve whose solutions crowd at one end and thin out near the front.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[
        r"f_1 = 1 - e^{-4 x_1} \sin^6(6 \pi x_1)",
        r"f_2 = g \left( 1 - (f_1 / g)^2 \right)",
        r"g = 1 + 9 \Big( \tfrac{1}{n - 1} \sum_{j=2}^{n} x_j \Big)^{1/4}",
        DOMAIN,
    ],
    variables: |_| Size::variables(2, 10),
    build: |instance| {
        Ok(Problem::new(2, Bounds::uniform(instance.variables, 0.0, 1.0), |x, f| {
            let wave = square(math::sin(6.0 * PI * x[0]));
            f[0] = 1.0 - math::exp(-4.0 * x[0]) * wave * wave * wave;
            f[1] = concave(f[0], 1.0 + 9.0 * math::mean(&x[1..]).sqrt().sqrt());
        }))
    },
    front: |_, detail| front(detail, &[(ZDT6_LEAST_F1, 1.0)], concave),
    ..ZDT1
};

/// The MOEA/D-AMR paper's results fix this front. Off the front it is completed like ZDT1.
pub static MZDT1: ProblemEntry = ProblemEntry {
    id: "mzdt1",
    name: "mZDT1",
    summary: "A strongly concave curve with one flat end and one steep end.",
    shapes: &[Shape::HighlyNonlinear, Shape::Concave],
    formula: &[
        r"f_1 = x_1",
        r"f_2 = g \left( 1 - \left( 1 - \sqrt{1 - f_1 / g} \right)^2 \right)",
        LINEAR_G_FORMULA,
        DOMAIN,
    ],
    source: "The front of the MOEA/D-AMR paper (M = 0.5), with the g of ZDT1 assumed",
    build: |instance| build(instance, bulging),
    front: |_, detail| {
        let at = |f1, f: &mut [f64]| f.copy_from_slice(&[f1, bulging(f1, 1.0)]);
        Some(Front::stepped_curve(detail, (0.0, 1.0), at))
    },
    ..ZDT1
};

pub fn linear_g(x: &[f64]) -> f64 {
    1.0 + 9.0 * math::mean(x)
}

fn convex(f1: f64, g: f64) -> f64 {
    g * (1.0 - (f1 / g).sqrt())
}

fn concave(f1: f64, g: f64) -> f64 {
    g * (1.0 - square(f1 / g))
}

fn wavy(f1: f64, g: f64) -> f64 {
    convex(f1, g) - f1 * math::sin(10.0 * PI * f1)
}

fn bulging(f1: f64, g: f64) -> f64 {
    g * (1.0 - square(1.0 - (1.0 - f1 / g).sqrt()))
}

fn build(instance: &Instance, f2: fn(f64, f64) -> f64) -> Result<Problem, Invalid> {
    Ok(Problem::new(2, Bounds::uniform(instance.variables, 0.0, 1.0), move |x, f| {
        f.copy_from_slice(&[x[0], f2(x[0], linear_g(&x[1..]))]);
    }))
}

fn front(detail: Detail, spans: &[Span], f2: fn(f64, f64) -> f64) -> Option<Front> {
    Some(Front::curve(2, detail, spans, |f1, f| f.copy_from_slice(&[f1, f2(f1, 1.0)])))
}
