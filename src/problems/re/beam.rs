//! A beam welded to a wall and loaded at its free end, shared by RE32 and its constrained form.

use std::f64::consts::SQRT_2;

use super::{EXCESS, VIOLATION, design, excess, structures};
use crate::math::square;
use crate::problems::{Front, Problem, ProblemEntry, Size};

pub const VARIABLES: [&str; 4] =
    ["Weld thickness h", "Weld length l", "Beam height t", "Beam width b"];
pub const RANGES: [(f64, f64); 4] = [(0.125, 5.0), (0.1, 10.0), (0.1, 10.0), (0.125, 5.0)];

pub const COST: &str = r"f_1 = 1.10471 \, h^2 l + 0.04811 \, t b (14 + l)";
pub const DEFLECTION: &str = r"f_2 = 2.1952 / (t^3 b)";
pub const SHEAR: &str = r"\tau = \sqrt{\tau_1^2 + \tau_2^2 + \tau_1 \tau_2 \, l / R}";
pub const SHEAR_PARTS: &str =
    r"\tau_1 = \frac{6000}{\sqrt{2} \, h l}, \quad \tau_2 = \frac{6000 (14 + l / 2) R}{J}";
pub const RADIUS: &str = r"R = \tfrac{1}{2} \sqrt{l^2 + (h + t)^2}";
pub const BENDING: &str = r"\sigma = 504000 / (t^2 b)";
pub const DOMAIN: &str = r"h, b \in [0.125, 5], \quad l, t \in [0.1, 10]";

pub static RE32: ProblemEntry = ProblemEntry {
    id: "re32",
    name: "Welded beam (RE32)",
    summary: "Cost, deflection and overload of a welded beam, on wildly different scales.",
    formula: &[
        COST,
        DEFLECTION,
        r"f_3 = [\tau - 13600] + [\sigma - 30000]",
        r"{} + [h - b] + [6000 - P]",
        EXCESS,
        SHEAR,
        SHEAR_PARTS,
        RADIUS,
        r"J = 2 \sqrt{2} \, h l \left( l^2 / 12 + (h + t)^2 / 4 \right)",
        BENDING,
        r"P = \tfrac{4.013 \cdot 5 \cdot 10^6}{196} \left( 1 - \tfrac{t}{28} \sqrt{0.625} \right) t b^3",
        DOMAIN,
    ],
    objectives: Size::fixed(3),
    build: |_| Ok(re32()),
    front: |_, detail| {
        Some(Front::stored(&re32(), include_bytes!("../front/stored/re32.bin"), detail))
    },
    ..structures::RE21
};

pub struct Beam {
    pub cost: f64,
    pub deflection: f64,
    /// The stress in the weld.
    pub shear: f64,
    /// The stress in the beam.
    pub bending: f64,
    /// `t b^3`, to which the buckling load is nearly proportional.
    pub rigidity: f64,
}

impl Beam {
    /// The two published forms differ in `moment_factor`, the constant in the polar moment J.
    pub fn new(x: &[f64], moment_factor: f64) -> Self {
        let [h, l, t, b] = [x[0], x[1], x[2], x[3]];
        let radius = 0.5 * (l * l + square(h + t)).sqrt();
        let polar_moment = moment_factor * h * l * (l * l / 12.0 + square(h + t) / 4.0);
        let direct = 6_000.0 / (SQRT_2 * h * l);
        let torsional = 6_000.0 * (14.0 + 0.5 * l) * radius / polar_moment;
        Self {
            cost: 1.10471 * h * h * l + 0.04811 * t * b * (14.0 + l),
            deflection: 2.1952 / (t * t * t * b),
            shear: (square(direct) + square(torsional) + direct * torsional * l / radius).sqrt(),
            bending: 504_000.0 / (t * t * b),
            rigidity: t * b * b * b,
        }
    }
}

fn re32() -> Problem {
    let variables = [0, 1, 2, 3].map(|j| (VARIABLES[j], RANGES[j].0, RANGES[j].1));
    design(["Cost", "Deflection", VIOLATION], variables, |x @ [h, _, t, b]| {
        let beam = Beam::new(&x, 2.0 * SQRT_2);
        let buckling = 4.013 * 5e6 / 196.0 * (1.0 - t / 28.0 * 0.625_f64.sqrt()) * beam.rigidity;
        let limits =
            [(beam.shear, 13_600.0), (beam.bending, 30_000.0), (h, b), (6_000.0, buckling)];
        [beam.cost, beam.deflection, excess(limits)]
    })
}
