//! The four shapes of the WFG suite, as functions of `t`, and the fronts they give.

use std::f64::consts::PI;

use crate::math::{self, square};
use crate::problems::front::{Span, across_all};
use crate::problems::shapes::{nested, onto_bowl, onto_sphere, quarter_turn};
use crate::problems::{Detail, Front, Instance};

/// Where [`band_height`] is lower than anywhere to its left, rounded inwards.
const BANDS: [Span; 6] = [
    (0.0, 0.041_588_535),
    (0.129_692_468, 0.209_594_965),
    (0.354_934_715, 0.404_993_332),
    (0.564_050_092, 0.603_355_479),
    (0.769_098_471, 0.802_523_740),
    (0.972_437_274, 1.0),
];

/// Turns the shape `h` into objectives.
pub fn stretch(distance: f64, h: &mut [f64]) {
    h.iter_mut().enumerate().for_each(|(i, h)| *h = distance + 2.0 * (i + 1) as f64 * *h);
}

pub fn concave(t: &[f64], h: &mut [f64]) {
    nested(1.0, h, |j| quarter_turn(t[j]));
}

pub fn rippled(t: &[f64], h: &mut [f64]) {
    convex(t, ripple_height, h);
}

pub fn banded(t: &[f64], h: &mut [f64]) {
    convex(t, band_height, h);
}

/// A plane on which all positions but the first close in on 0.5 as the distance falls to 0.
pub fn pinched(t: &[f64], h: &mut [f64]) {
    let distance = t[h.len() - 1];
    nested(1.0, h, |j| {
        let position = if j == 0 { t[0] } else { 0.5 + distance * (t[j] - 0.5) };
        (position, 1.0 - position)
    });
}

fn convex(t: &[f64], height: fn(f64) -> f64, h: &mut [f64]) {
    nested(1.0, h, |j| {
        let (sin, cos) = quarter_turn(t[j]);
        (1.0 - cos, if j == 0 { height(t[0]) } else { 1.0 - sin })
    });
}

fn ripple_height(t: f64) -> f64 {
    math::max(0.0, 1.0 - t + math::sin(10.0 * PI * t) / (10.0 * PI))
}

fn band_height(t: f64) -> f64 {
    1.0 - t * square(math::cos(5.0 * PI * t))
}

pub fn concave_front(instance: &Instance, detail: Detail) -> Option<Front> {
    Some(Front::over_simplex(instance.objectives, detail, |w, f| {
        onto_sphere(w, f);
        stretch(0.0, f);
    }))
}

pub fn rippled_front(instance: &Instance, detail: Detail) -> Option<Front> {
    let m = instance.objectives;
    Some(Front::over_simplex(m, detail, |w, f| {
        convex_optimum(1.0 - w[m - 1], &w[..m - 1], ripple_height, f);
    }))
}

pub fn banded_front(instance: &Instance, detail: Detail) -> Option<Front> {
    let m = instance.objectives;
    let at = |t1: f64, w: &[f64], f: &mut [f64]| convex_optimum(t1, w, band_height, f);
    Some(match m {
        2 => Front::curve(2, detail, &BANDS, |t1, f| at(t1, &[1.0], f)),
        3 => {
            Front::over_patches(detail, &BANDS, &[(0.0, 1.0)], |t1, v, f| at(t1, &[v, 1.0 - v], f))
        }
        _ => Front::over_simplex(m, detail, |w, f| {
            at(across_all(&BANDS, 1.0 - w[m - 1]), &w[..m - 1], f);
        }),
    })
}

/// At each `t1` the first m - 1 objectives form a bowl, in which `w` picks a point.
fn convex_optimum(t1: f64, w: &[f64], height: fn(f64) -> f64, f: &mut [f64]) {
    let (bowl, last) = f.split_at_mut(w.len());
    if t1 == 0.0 {
        bowl.fill(0.0);
    } else {
        let radius = 1.0 - quarter_turn(1.0 - t1).0;
        onto_bowl(w, bowl);
        bowl.iter_mut().for_each(|h| *h *= radius);
    }
    last[0] = height(t1);
    stretch(0.0, f);
}

/// WFG3's line, and with three objectives the flag that hangs from it.
pub fn pinched_front(instance: &Instance, detail: Detail) -> Option<Front> {
    let m = instance.objectives;
    let line = Front::curve(m, detail, &[(0.0, 1.0)], |t1, f| {
        nested(1.0, f, |j| if j == 0 { (t1, 1.0 - t1) } else { (0.5, 0.5) });
        stretch(0.0, f);
    });
    // With t2 = 1 and distance d, f = (d + t1 (1 + d), d + 2 t1 (1 - d), d + 6 (1 - t1)). A point
    // of the line dominates that only if t1 <= 2/3. The flag stops just short of the line.
    let flag = || {
        Front::over_patches(
            detail,
            &[(2.0 / 3.0 + 1e-6, 1.0)],
            &[(1e-6, 1.0)],
            |t1, distance, f| {
                pinched(&[t1, 1.0, distance], f);
                stretch(distance, f);
            },
        )
    };
    Some(match m {
        2 => line,
        3 => flag().joined(&line),
        _ => line.incomplete(),
    })
}
