//! Two trusses and a hatch cover.

use std::f64::consts::SQRT_2;

use super::{EXCESS, VIOLATION, design, excess};
use crate::math;
use crate::problems::{Front, Problem, ProblemEntry, Shape, Size};

pub static RE21: ProblemEntry = ProblemEntry {
    id: "re21",
    name: "Four-bar truss (RE21)",
    summary: "Thicker bars use more material but let the joint sag less.",
    shapes: &[Shape::RealWorld],
    formula: &[
        r"f_1 = 200 \left( 2 x_1 + \sqrt{2} \, x_2 + \sqrt{x_3} + x_4 \right)",
        r"f_2 = 0.02 \left( \frac{1}{x_1} + \frac{\sqrt{2}}{x_2} - \frac{\sqrt{2}}{x_3} + \frac{1}{x_4} \right)",
        r"x_1, x_4 \in [1, 3], \quad x_2, x_3 \in [\sqrt{2}, 3]",
    ],
    source: "The RE suite of Tanabe and Ishibuchi (2020)",
    objectives: Size::fixed(2),
    variables: |_| Size::fixed(4),
    coupled: false,
    params: &[],
    build: |_| {
        let areas = [
            ("Area of bar 1", 1.0, 3.0),
            ("Area of bar 2", SQRT_2, 3.0),
            ("Area of bar 3", SQRT_2, 3.0),
            ("Area of bar 4", 1.0, 3.0),
        ];
        Ok(design(["Volume", "Joint displacement"], areas, four_bar_truss))
    },
    // The problem is separable: x3 is best at its least, and a weighted sum is least where
    // x2 = x4 = sqrt(2) x1, as far as the bounds allow.
    front: |_, detail| {
        Some(Front::curve(2, detail, &[(1.0, 3.0 * SQRT_2)], |t, f| {
            let x = [(t / SQRT_2).clamp(1.0, 3.0), t.clamp(SQRT_2, 3.0), SQRT_2, math::min(t, 3.0)];
            f.copy_from_slice(&four_bar_truss(x));
        }))
    },
};

pub static HATCH_COVER: ProblemEntry = ProblemEntry {
    id: "hatch-cover",
    name: "Hatch cover (RE24)",
    summary: "A light cover against one that bears its load. The front has a sharp knee.",
    shapes: &[Shape::RealWorld, Shape::HighlyNonlinear, Shape::Convex],
    formula: &[
        r"f_1 = t + 120 h",
        r"f_2 = \left[ \tfrac{\sigma}{700} - 1 \right] + \left[ \tfrac{4}{h} - 1 \right] + \left[ \tfrac{\delta}{1.5} - 1 \right]",
        r"{} + \left[ \tfrac{\sigma}{7000 \, t^2} - 1 \right]",
        EXCESS,
        r"\sigma = \frac{4500}{t h}, \quad \delta = \frac{56.2}{70 \, t h^2}",
        r"t \in [0.5, 4], \quad h \in [0.5, 50]",
    ],
    variables: |_| Size::fixed(2),
    build: |_| {
        let variables = [("Flange thickness t", 0.5, 4.0), ("Beam height h", 0.5, 50.0)];
        Ok(design(["Weight", VIOLATION], variables, hatch_cover))
    },
    // Thickness is far cheaper than height, so it grows first, to its bound. Then height grows,
    // and the flange thins again once it can do so without too much bending stress.
    front: |_, detail| {
        Some(Front::curve(2, detail, &[(0.5, 7.5)], |growth, f| {
            let height = math::max(0.5, growth - 3.5);
            let thickness = math::min(math::min(growth, 4.0), 4_500.0 / (700.0 * height));
            f.copy_from_slice(&hatch_cover([thickness, height]));
        }))
    },
    ..RE21
};

pub static RE31: ProblemEntry = ProblemEntry {
    id: "re31",
    name: "Two-bar truss (RE31)",
    summary: "Volume, stress and overload of a truss, each spanning seven orders of magnitude.",
    formula: &[
        r"f_1 = x_1 \sqrt{16 + x_3^2} + x_2 \sqrt{1 + x_3^2}",
        r"f_2 = \frac{20 \sqrt{16 + x_3^2}}{x_1 x_3}, \quad \sigma = \frac{80 \sqrt{1 + x_3^2}}{x_2 x_3}",
        r"f_3 = [f_1 - 0.1] + [f_2 - 10^5] + [\sigma - 10^5]",
        EXCESS,
        r"x_1, x_2 \in [10^{-5}, 100], \quad x_3 \in [1, 3]",
    ],
    objectives: Size::fixed(3),
    variables: |_| Size::fixed(3),
    build: |_| Ok(two_bar_truss()),
    front: |_, detail| {
        Some(Front::stored(&two_bar_truss(), include_bytes!("../front/stored/re31.bin"), detail))
    },
    ..RE21
};

fn four_bar_truss([a, b, c, d]: [f64; 4]) -> [f64; 2] {
    let volume = 200.0 * (2.0 * a + SQRT_2 * b + c.sqrt() + d);
    [volume, 0.02 * (1.0 / a + SQRT_2 / b - SQRT_2 / c + 1.0 / d)]
}

fn hatch_cover([t, h]: [f64; 2]) -> [f64; 2] {
    let (bending, deflection) = (4_500.0 / (t * h), 56.2 / (70.0 * t * h * h));
    let loads = [bending / 700.0, 4.0 / h, deflection / 1.5, bending / (7_000.0 * t * t)];
    [t + 120.0 * h, excess(loads.map(|load| (load, 1.0)))]
}

fn two_bar_truss() -> Problem {
    let variables = [
        ("Area of the long bar", 1e-5, 100.0),
        ("Area of the short bar", 1e-5, 100.0),
        ("Height", 1.0, 3.0),
    ];
    design(["Volume", "Stress in the long bar", VIOLATION], variables, |[a, b, height]| {
        let (long, short) = ((16.0 + height * height).sqrt(), (1.0 + height * height).sqrt());
        let volume = a * long + b * short;
        let stress = [20.0 * long / (a * height), 80.0 * short / (b * height)];
        [volume, stress[0], excess([(volume, 0.1), (stress[0], 1e5), (stress[1], 1e5)])]
    })
}
