//! The nine functions of the MOEA/D-AMR paper's Table 1, then the four steered by a point.

use super::kernel::p_norm;
use super::{Kernel, Scalarization, Steering};
use crate::params::{Fallback, Param, Range};

pub static SCALARIZATIONS: [&Scalarization; 13] = [
    &WEIGHTED_SUM,
    &TCHEBYCHEFF,
    &PBI,
    &AUGMENTED,
    &MODIFIED,
    &REVERSE,
    &LP,
    &MULTIPLICATIVE,
    &P_TCHEBYCHEFF,
    &PASCOLETTI_SERAFINI,
    &NBI,
    &D_PLUS,
    &TPTD,
];

/// The ids of those steered by weights.
pub const WEIGHTED_IDS: [&str; 9] = {
    let (mut ids, mut at) = ([""; 9], 0);
    while at < ids.len() {
        ids[at] = SCALARIZATIONS[at].id;
        at += 1;
    }
    ids
};

pub fn find(id: &str) -> Option<&'static Scalarization> {
    SCALARIZATIONS.iter().copied().find(|scalarization| scalarization.id == id)
}

pub const THETA: Param = Param {
    key: "theta",
    label: "Penalty θ",
    help: "In PBI, how much straying from the direction costs, compared with distance along it.",
    range: Range::Real { min: 0.0, max: 100.0 },
    default: Fallback::Number(5.0),
};

pub const RHO: Param = Param {
    key: "rho",
    label: "Augmentation ρ",
    help: "In the augmented Tchebycheff function, the weight of the sum of all objectives.",
    range: Range::Real { min: 0.0, max: 1.0 },
    default: Fallback::Number(0.01),
};

pub const EXPONENT: Param = Param {
    key: "p",
    label: "Exponent p",
    help: "The order of the norm in the Lp and p-Tchebycheff functions.",
    range: Range::Real { min: 1.0, max: 100.0 },
    default: Fallback::Number(2.0),
};

pub const BETA: Param = Param {
    key: "beta",
    label: "Narrowing β",
    help: "In the multiplicative function, how tightly contours close around the direction.",
    range: Range::Real { min: 0.0, max: 10.0 },
    default: Fallback::Number(1.0),
};

const TILT: Param = Param {
    key: "tilt",
    label: "Direction r₁",
    help: "The first component of the direction; the others are 1. MOEA/D-AMR uses 1.",
    range: Range::Real { min: 0.1, max: 10.0 },
    default: Fallback::Number(1.0),
};

fn unchanged(_: &mut [f64], _: f64) {}

fn reciprocals(vector: &mut [f64], _: f64) {
    vector.iter_mut().for_each(|weight| *weight = 1.0 / *weight);
}

fn to_unit_norm(vector: &mut [f64], p: f64) {
    let norm = p_norm(vector.iter().copied(), p);
    vector.iter_mut().for_each(|weight| *weight /= norm);
}

static WEIGHTED_SUM: Scalarization = Scalarization {
    id: "weighted-sum",
    name: "Weighted sum",
    help: "Flat contours: quick to converge, but blind to the concave parts of a front.",
    formula: r"\sum_i w_i f_i",
    steering: Steering::Weight,
    parameter: None,
    kernel: Kernel::Sum,
    prepare: unchanged,
};

pub static TCHEBYCHEFF: Scalarization = Scalarization {
    id: "tchebycheff",
    name: "Tchebycheff",
    help: "Right-angled contours reach any front, though even weights give uneven solutions.",
    formula: r"\max_i w_i (f_i - z_i^*)",
    steering: Steering::Weight,
    parameter: None,
    kernel: Kernel::Tchebycheff,
    prepare: unchanged,
};

pub static PBI: Scalarization = Scalarization {
    id: "pbi",
    name: "Penalty-based boundary intersection (PBI)",
    help: "Distance along the weight vector, plus a penalty for straying from it.",
    formula: r"d_1 + \theta \left\| f - z^* - d_1 \tfrac{w}{\|w\|} \right\|, \quad d_1 = \tfrac{|(f - z^*)^\top w|}{\|w\|}",
    steering: Steering::Weight,
    parameter: Some(THETA),
    kernel: Kernel::Pbi,
    prepare: |vector, _| to_unit_norm(vector, 2.0),
};

static AUGMENTED: Scalarization = Scalarization {
    id: "augmented-tchebycheff",
    name: "Augmented Tchebycheff",
    help: "Opens the right angle a little, so that weakly optimal solutions lose.",
    formula: r"\max_i w_i |f_i - z_i^*| + \rho \sum_i |f_i - z_i^*|",
    steering: Steering::Weight,
    parameter: Some(RHO),
    kernel: Kernel::Augmented,
    prepare: unchanged,
};

static MODIFIED: Scalarization = Scalarization {
    id: "modified-tchebycheff",
    name: "Modified Tchebycheff",
    help: "Divides by the weights, so that each solution lies along its own weight vector.",
    formula: r"\max_i \frac{f_i - z_i^*}{w_i}",
    steering: Steering::Weight,
    parameter: None,
    kernel: Kernel::Tchebycheff,
    prepare: reciprocals,
};

static REVERSE: Scalarization = Scalarization {
    id: "reverse-tchebycheff",
    name: "Reverse Tchebycheff",
    help: "Pushes away from the nadir point, which spreads well over strongly convex fronts.",
    formula: r"-\min_i w_i (z_i^{\mathrm{nad}} - f_i)",
    steering: Steering::Weight,
    parameter: None,
    kernel: Kernel::Reverse,
    prepare: unchanged,
};

pub static LP: Scalarization = Scalarization {
    id: "lp",
    name: "Weighted Lp",
    help: "Rounded contours, flat at p = 1 and right-angled as p grows.",
    formula: r"\left( \sum_i \left( \frac{f_i - z_i^*}{w_i} \right)^p \right)^{1/p}",
    steering: Steering::Weight,
    parameter: Some(EXPONENT),
    kernel: Kernel::Lp,
    prepare: reciprocals,
};

static MULTIPLICATIVE: Scalarization = Scalarization {
    id: "msf",
    name: "Multiplicative (MSF)",
    help: "Contours sharper than a right angle keep solutions near their own directions.",
    formula: r"\frac{\left( \max_i (f_i - z_i^*) / w_i \right)^{1 + \beta}}{\left( \min_i (f_i - z_i^*) / w_i \right)^\beta}",
    steering: Steering::Weight,
    parameter: Some(BETA),
    kernel: Kernel::Multiplicative,
    prepare: reciprocals,
};

static P_TCHEBYCHEFF: Scalarization = Scalarization {
    id: "p-tchebycheff",
    name: "p-Tchebycheff",
    help: "Has the optima of the modified form, with values that are lengths in the p-norm.",
    formula: r"\max_i \frac{f_i - z_i^*}{\lambda_i}, \quad \lambda = \frac{w}{\|w\|_p}",
    steering: Steering::Weight,
    parameter: Some(EXPONENT),
    kernel: Kernel::Tchebycheff,
    prepare: |vector, p| {
        to_unit_norm(vector, p);
        reciprocals(vector, p);
    },
};

pub static PASCOLETTI_SERAFINI: Scalarization = Scalarization {
    id: "pascoletti-serafini",
    name: "Pascoletti–Serafini",
    help: "Slides a corner along a line through the reference point. All lines are parallel.",
    formula: r"\max_i \frac{f_i - a_i}{r_i}",
    steering: Steering::Reference,
    parameter: Some(TILT),
    kernel: Kernel::PascolettiSerafini,
    prepare: unchanged,
};

static NBI: Scalarization = Scalarization {
    id: "nbi-tchebycheff",
    name: "NBI-style Tchebycheff",
    help: "Parallel lines through points on the chord between the two ends of a front.",
    formula: r"\max \{ \gamma_1 (f_1 - b_1), \gamma_2 (f_2 - b_2) \}, \quad \gamma = (z_2^{\mathrm{nad}} - z_2^*, z_1^{\mathrm{nad}} - z_1^*)",
    steering: Steering::Reference,
    parameter: None,
    kernel: Kernel::Nbi,
    prepare: unchanged,
};

pub static D_PLUS: Scalarization = Scalarization {
    id: "d-plus",
    name: "Modified distance d⁺",
    help: "Distance to the reference point, counting only the objectives that are worse than it.",
    formula: r"\sqrt{\sum_i \max(f_i - z_i, 0)^2}",
    steering: Steering::Reference,
    parameter: None,
    kernel: Kernel::DPlus,
    prepare: unchanged,
};

static TPTD: Scalarization = Scalarization {
    id: "tptd",
    name: "Target point-based Tchebycheff distance (TPTD)",
    help: "Grows a square around a target in front of the front, until the two touch.",
    formula: r"\max_i |f_i - t_i|",
    steering: Steering::Target,
    parameter: None,
    kernel: Kernel::TargetDistance,
    prepare: unchanged,
};
