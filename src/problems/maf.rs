//! MaF1 to MaF5: variants of DTLZ problems with inverted, partial or badly scaled fronts.

use super::dtlz::{
    self, ANGLES, PLANE, RUGGED_G, RUGGED_Y, SMOOTH_G, SPHERE_FIRST, SPHERE_REST, build, front,
    rugged_g, smooth_g,
};
use super::shapes::{invert, onto_sphere, sphere};
use super::{Front, ProblemEntry, Shape, Size};
use crate::math::{self, square};

pub static MAF1: ProblemEntry = ProblemEntry {
    id: "maf1",
    name: "MaF1",
    summary: "An inverted flat triangle with no local fronts in the way.",
    shapes: &[Shape::Inverted, Shape::Linear],
    formula: &[r"f_i = (1 + g) (1 - h_i)", PLANE, SMOOTH_G],
    source: "Cheng et al. (2017)",
    objectives: Size::objectives(3),
    variables: |m| Size::variables(m, m + 9),
    coupled: false,
    params: &[],
    build: |instance| {
        build(instance, |x, rest, f| dtlz::inverted_plane(1.0 + smooth_g(rest), x, f))
    },
    front: |instance, detail| {
        front(instance, detail, |w, f| {
            f.copy_from_slice(w);
            invert(1.0, f);
        })
    },
};

pub static MAF2: ProblemEntry = ProblemEntry {
    id: "maf2",
    name: "MaF2",
    summary: "The middle of a sphere, where each objective has to converge on its own.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[
        r"f_i = (1 + g_i) \, h_i",
        SPHERE_FIRST,
        SPHERE_REST,
        r"\theta_j = \tfrac{\pi}{2} \left( \tfrac{x_j}{2} + \tfrac{1}{4} \right), \quad x \in [0, 1]^n",
        r"g_i = \tfrac{1}{4} \sum_{j \in J_i} (x_j - 0.5)^2",
        r"J_1, \dots, J_m \text{ split } m, \dots, n \text{ into runs}",
        r"\text{of } \lfloor (n - m + 1) / m \rfloor \text{, with the rest in } J_m",
    ],
    build: |instance| {
        build(instance, |x, rest, f| {
            sphere(1.0, f, |j| 0.5 * x[j] + 0.25);
            let run = rest.len() / f.len();
            for (i, f) in f.iter_mut().enumerate() {
                let end = if i == x.len() { rest.len() } else { (i + 1) * run };
                *f *= 1.0 + 0.25 * smooth_g(&rest[i * run..end]);
            }
        })
    },
    front: |instance, detail| {
        let at = |turns: &[f64], f: &mut [f64]| sphere(1.0, f, |j| turns[j]);
        Some(Front::over_boxes(instance.objectives, detail, &[(0.75, 0.25)], at))
    },
    ..MAF1
};

pub static MAF3: ProblemEntry = ProblemEntry {
    id: "maf3",
    name: "MaF3",
    summary: "A sharply convex front behind many local fronts.",
    shapes: &[Shape::HighlyNonlinear, Shape::Convex],
    formula: &[
        r"f_i = \left( (1 + g) \, h_i \right)^4, \quad i < m",
        r"f_m = \left( (1 + g) \, h_m \right)^2",
        SPHERE_FIRST,
        SPHERE_REST,
        ANGLES,
        RUGGED_G,
        RUGGED_Y,
    ],
    build: |instance| {
        build(instance, |x, rest, f| {
            sphere(1.0 + rugged_g(rest), f, |j| x[j]);
            f.iter_mut().for_each(|f| *f *= *f);
            square_all_but_last(f);
        })
    },
    front: |instance, detail| {
        front(instance, detail, |w, f| {
            f.copy_from_slice(w);
            square_all_but_last(f);
        })
    },
    ..MAF1
};

pub static MAF4: ProblemEntry = ProblemEntry {
    id: "maf4",
    name: "MaF4",
    summary: "Inverted, behind local fronts, and each objective twice as large as the one before.",
    shapes: &[Shape::Inverted, Shape::Convex],
    formula: &[
        r"f_i = 2^i (1 + g) (1 - h_i)",
        SPHERE_FIRST,
        SPHERE_REST,
        ANGLES,
        RUGGED_G,
        RUGGED_Y,
    ],
    build: |instance| {
        build(instance, |x, rest, f| {
            dtlz::inverted_sphere(rugged_g(rest), x, f);
            double_each(f.iter_mut());
        })
    },
    front: |instance, detail| {
        front(instance, detail, |w, f| {
            dtlz::onto_inverted_sphere(w, f);
            double_each(f.iter_mut());
        })
    },
    ..MAF1
};

pub static MAF5: ProblemEntry = ProblemEntry {
    id: "maf5",
    name: "MaF5",
    summary: "A stretched sphere on which nearly all solutions land at the edges.",
    shapes: &[Shape::Regular, Shape::Concave],
    formula: &[
        r"f_i = 2^{m-i+1} (1 + g) \, h_i",
        SPHERE_FIRST,
        SPHERE_REST,
        r"\theta_j = \tfrac{\pi}{2} x_j^{100}",
        SMOOTH_G,
    ],
    build: |instance| {
        build(instance, |x, rest, f| {
            sphere(1.0 + smooth_g(rest), f, |j| math::pow(x[j], 100.0));
            double_each(f.iter_mut().rev());
        })
    },
    front: |instance, detail| {
        front(instance, detail, |w, f| {
            onto_sphere(w, f);
            double_each(f.iter_mut().rev());
        })
    },
    ..MAF1
};

fn square_all_but_last(f: &mut [f64]) {
    f.iter_mut().rev().skip(1).for_each(|f| *f = square(*f));
}

/// Multiplies the values by 2, 4, 8 and so on.
fn double_each<'a>(values: impl Iterator<Item = &'a mut f64>) {
    values.enumerate().for_each(|(i, value)| *value *= f64::from(2 << i));
}
