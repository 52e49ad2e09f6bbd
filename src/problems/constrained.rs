//! Two-objective problems with inequality constraints, scaled as in pymoo.

use std::f64::consts::{FRAC_PI_2, PI, SQRT_2};

use super::front::Span;
use super::re::beam::{self, Beam};
use super::{Front, Problem, ProblemEntry, Shape, Size};
use crate::math::{self, square};
use crate::population::Bounds;

/// The angles at which TNK's wavy boundary is non-dominated, found by bisection and rounded
/// inwards. The gaps on either side of the middle piece are real, but too small to see.
const TNK_PIECES: [Span; 5] = [
    (0.040_099_956, 0.211_661_090),
    (0.448_378_042, 0.671_797_266),
    (0.676_067_094, FRAC_PI_2 - 0.676_067_094),
    (FRAC_PI_2 - 0.671_797_266, FRAC_PI_2 - 0.448_378_042),
    (FRAC_PI_2 - 0.211_661_090, FRAC_PI_2 - 0.040_099_956),
];

pub static BNH: ProblemEntry = ProblemEntry {
    id: "bnh",
    name: "BNH",
    summary: "A gentle start with constraints: they remove solutions but leave the front whole.",
    shapes: &[Shape::Constrained, Shape::Convex],
    formula: &[
        r"f_1 = 4 x_1^2 + 4 x_2^2",
        r"f_2 = (x_1 - 5)^2 + (x_2 - 5)^2",
        r"(x_1 - 5)^2 + x_2^2 \le 25",
        r"(x_1 - 8)^2 + (x_2 + 3)^2 \ge 7.7",
        r"x_1 \in [0, 5], \quad x_2 \in [0, 3]",
    ],
    source: "Binh and Korn (1997)",
    objectives: Size::fixed(2),
    variables: |_| Size::fixed(2),
    coupled: false,
    params: &[],
    build: |_| {
        Ok(Problem::constrained(2, 2, Bounds::from_ranges([(0.0, 5.0), (0.0, 3.0)]), |x, f, g| {
            bnh(x[0], x[1], f);
            g[0] = (square(x[0] - 5.0) + square(x[1])) / 25.0 - 1.0;
            g[1] = 1.0 - (square(x[0] - 8.0) + square(x[1] + 3.0)) / 7.7;
        }))
    },
    front: |_, detail| {
        Some(Front::curve(2, detail, &[(0.0, 5.0)], |x1, f| bnh(x1, math::min(x1, 3.0), f)))
    },
};

pub static SRN: ProblemEntry = ProblemEntry {
    id: "srn",
    name: "SRN",
    summary: "A nearly straight front, cut off at each end by a constraint.",
    shapes: &[Shape::Constrained],
    formula: &[
        r"f_1 = 2 + (x_1 - 2)^2 + (x_2 - 1)^2",
        r"f_2 = 9 x_1 - (x_2 - 1)^2",
        r"x_1^2 + x_2^2 \le 225, \quad x_1 - 3 x_2 \le -10",
        r"x \in [-20, 20]^2",
    ],
    source: "Srinivas and Deb (1994)",
    build: |_| {
        Ok(Problem::constrained(2, 2, Bounds::uniform(2, -20.0, 20.0), |x, f, g| {
            srn([x[0], x[1]], f);
            g.copy_from_slice(&[math::dot(x, x) - 225.0, x[0] - 3.0 * x[1] + 10.0]);
        }))
    },
    front: |_, detail| Some(Front::curve(2, detail, &[(0.0, 3.0)], |t, f| srn(srn_path(t), f))),
    ..BNH
};

pub static TNK: ProblemEntry = ProblemEntry {
    id: "tnk",
    name: "TNK",
    summary: "The front is the wavy edge of the feasible region, and comes in pieces.",
    shapes: &[Shape::Constrained, Shape::Disconnected],
    formula: &[
        r"f_1 = x_1, \quad f_2 = x_2",
        r"x_1^2 + x_2^2 \ge 1 + 0.1 \cos\left( 16 \arctan \tfrac{x_1}{x_2} \right)",
        r"(x_1 - 0.5)^2 + (x_2 - 0.5)^2 \le 0.5",
        r"x_1 \in [0, \pi], \quad x_2 \in (0, \pi]",
    ],
    source: "Tanaka et al. (1995)",
    build: |_| {
        Ok(Problem::constrained(2, 2, Bounds::from_ranges([(0.0, PI), (1e-30, PI)]), |x, f, g| {
            f.copy_from_slice(x);
            g[0] = tnk_squared_radius(libm::atan2(x[0], x[1])) - math::dot(x, x);
            g[1] = 2.0 * math::squared_distance(x, &[0.5, 0.5]) - 1.0;
        }))
    },
    front: |_, detail| {
        Some(Front::curve(2, detail, &TNK_PIECES, |angle, f| {
            let (radius, (sin, cos)) = (tnk_squared_radius(angle).sqrt(), libm::sincos(angle));
            f.copy_from_slice(&[radius * sin, radius * cos]);
        }))
    },
    ..BNH
};

pub static OSY: ProblemEntry = ProblemEntry {
    id: "osy",
    name: "OSY",
    summary: "Five joined segments, each held by a different set of constraints.",
    shapes: &[Shape::Constrained],
    formula: &[
        r"f_1 = -25 (x_1 - 2)^2 - (x_2 - 2)^2 - (x_3 - 1)^2",
        r"{} - (x_4 - 4)^2 - (x_5 - 1)^2",
        r"f_2 = x_1^2 + \dots + x_6^2",
        r"2 \le x_1 + x_2 \le 6",
        r"x_2 - x_1 \le 2, \quad x_1 - 3 x_2 \le 2",
        r"(x_3 - 3)^2 + x_4 \le 4, \quad (x_5 - 3)^2 + x_6 \ge 4",
        r"x_1, x_2, x_6 \in [0, 10]",
        r"x_3, x_5 \in [1, 5], \quad x_4 \in [0, 6]",
    ],
    source: "Osyczka and Kundu (1995)",
    variables: |_| Size::fixed(6),
    build: |_| {
        let ranges = [(0.0, 10.0), (0.0, 10.0), (1.0, 5.0), (0.0, 6.0), (1.0, 5.0), (0.0, 10.0)];
        Ok(Problem::constrained(2, 6, Bounds::from_ranges(ranges), |x, f, g| {
            osy(x, f);
            g[0] = 1.0 - (x[0] + x[1]) / 2.0;
            g[1] = (x[0] + x[1]) / 6.0 - 1.0;
            g[2] = (x[1] - x[0]) / 2.0 - 1.0;
            g[3] = (x[0] - 3.0 * x[1]) / 2.0 - 1.0;
            g[4] = (square(x[2] - 3.0) + x[3]) / 4.0 - 1.0;
            g[5] = 1.0 - (square(x[4] - 3.0) + x[5]) / 4.0;
        }))
    },
    front: |_, detail| Some(Front::curve(2, detail, &[(0.0, 5.0)], |t, f| osy(&osy_path(t), f))),
    ..BNH
};

pub static WELDED_BEAM: ProblemEntry = ProblemEntry {
    id: "welded-beam",
    name: "Welded beam",
    summary: "A cheap beam against a stiff one, within limits on stress and buckling.",
    shapes: &[Shape::Constrained, Shape::RealWorld, Shape::Convex],
    formula: &[
        beam::COST,
        beam::DEFLECTION,
        r"\tau \le 13600, \quad \sigma \le 30000, \quad h \le b, \quad P \ge 6000",
        beam::SHEAR,
        beam::SHEAR_PARTS,
        beam::RADIUS,
        r"J = \sqrt{2} \, h l \left( l^2 / 12 + (h + t)^2 / 4 \right)",
        beam::BENDING,
        r"P = 64746.022 \, (1 - 0.0282346 \, t) \, t b^3",
        beam::DOMAIN,
    ],
    source: "Deb and Sundar (2006), in the form of pymoo",
    variables: |_| Size::fixed(4),
    build: |_| Ok(welded_beam()),
    front: |_, detail| {
        Some(Front::stored(&welded_beam(), include_bytes!("front/stored/welded-beam.bin"), detail))
    },
    ..BNH
};

fn bnh(x: f64, y: f64, f: &mut [f64]) {
    f.copy_from_slice(&[4.0 * (x * x + y * y), square(x - 5.0) + square(y - 5.0)]);
}

fn srn([x, y]: [f64; 2], f: &mut [f64]) {
    f.copy_from_slice(&[2.0 + square(x - 2.0) + square(y - 1.0), 9.0 * x - square(y - 1.0)]);
}

/// SRN's Pareto set: along the straight constraint, up x1 = -2.5, then round the circle.
fn srn_path(t: f64) -> [f64; 2] {
    const LEAST_F2_AT: f64 = -4.840_977_37;
    let on_circle = |x: f64| [x, (225.0 - x * x).sqrt()];
    match t {
        ..1.0 => [1.1 - 3.6 * t, 3.7 - 1.2 * t],
        ..2.0 => [-2.5, 2.5 + (t - 1.0) * (on_circle(-2.5)[1] - 2.5)],
        _ => on_circle(-2.5 + (t - 2.0) * (LEAST_F2_AT + 2.5)),
    }
}

fn tnk_squared_radius(angle: f64) -> f64 {
    1.0 + 0.1 * math::cos(16.0 * angle)
}

fn osy(x: &[f64], f: &mut [f64]) {
    f[0] = -25.0 * square(x[0] - 2.0) - math::squared_distance(&x[1..5], &[2.0, 1.0, 4.0, 1.0]);
    f[1] = math::dot(x, x);
}

/// OSY's Pareto set, with one segment for each unit of t.
fn osy_path(t: f64) -> [f64; 6] {
    // The third and fourth segments cross in objective space at these x1 and x3.
    const CROSSING: (f64, f64) = (4.056_543_012_431_283, 3.731_684_756_057_473_5);
    let segment = (t as usize).min(4);
    let between = |from: f64, to: f64| from + (t - segment as f64) * (to - from);
    let [x1, x2, x3, x5] = match segment {
        0 => [5.0, 1.0, between(5.0, 1.0), 5.0],
        1 => [5.0, 1.0, between(5.0, 1.0), 1.0],
        2 => [between(5.0, CROSSING.0), (between(5.0, CROSSING.0) - 2.0) / 3.0, 1.0, 1.0],
        3 => [0.0, 2.0, between(CROSSING.1, 1.0), 1.0],
        _ => [between(0.0, 1.0), between(2.0, 1.0), 1.0, 1.0],
    };
    [x1, x2, x3, 0.0, x5, 0.0]
}

fn welded_beam() -> Problem {
    let problem = Problem::constrained(2, 4, Bounds::from_ranges(beam::RANGES), |x, f, g| {
        let beam = Beam::new(x, SQRT_2);
        f.copy_from_slice(&[beam.cost, beam.deflection]);
        g[0] = beam.shear / 13_600.0 - 1.0;
        g[1] = beam.bending / 30_000.0 - 1.0;
        g[2] = (x[0] - x[3]) / 4.875;
        g[3] = 1.0 - 64_746.022 * (1.0 - 0.028_234_6 * x[2]) * beam.rigidity / 6_000.0;
    });
    problem.named(&["Cost", "Deflection"], &beam::VARIABLES)
}
