//! The plane, sphere and bowl that the scalable suites build their fronts from.

use std::f64::consts::FRAC_PI_2;

use crate::math;

/// With `(a_j, b_j) = factors(j)`, writes `f_m = scale b_0`, `f_(m-1) = scale a_0 b_1`, and so on
/// down to `f_1 = scale a_0 ... a_(m-2)`.
#[inline(always)]
pub fn nested(scale: f64, f: &mut [f64], factors: impl Fn(usize) -> (f64, f64)) {
    let mut product = scale;
    for (j, f) in f[1..].iter_mut().rev().enumerate() {
        let (a, b) = factors(j);
        *f = product * b;
        product *= a;
    }
    f[0] = product;
}

/// The sine and cosine of `x` right angles.
#[inline(always)]
pub fn quarter_turn(x: f64) -> (f64, f64) {
    libm::sincos(FRAC_PI_2 * x)
}

/// A point of the plane on which the objectives sum to `scale`.
#[inline(always)]
pub fn plane(scale: f64, x: &[f64], f: &mut [f64]) {
    nested(scale, f, |j| (x[j], 1.0 - x[j]));
}

/// A point of a sphere, where `turn(j)` is the j-th angle as a share of a right angle.
#[inline(always)]
pub fn sphere(radius: f64, f: &mut [f64], turn: impl Fn(usize) -> f64) {
    nested(radius, f, |j| {
        let (sin, cos) = quarter_turn(turn(j));
        (cos, sin)
    });
}

/// The point of the unit sphere in the direction `w`.
pub fn onto_sphere(w: &[f64], f: &mut [f64]) {
    let length = math::norm(w);
    f.iter_mut().zip(w).for_each(|(f, w)| *f = w / length);
}

/// Turns a front in the unit cube upside down, and scales it.
#[inline(always)]
pub fn invert(scale: f64, f: &mut [f64]) {
    f.iter_mut().for_each(|f| *f = scale * (1.0 - *f));
}

/// Spreads the simplex over the bowl, the [`nested`] shape with factors `1 - cos` and `1 - sin`.
pub fn onto_bowl(w: &[f64], f: &mut [f64]) {
    // The bowl touches the axes, so even directions would leave its tips bare.
    f.iter_mut().zip(w).for_each(|(f, w)| *f = w * w);
    // (a, b) / r lies on the circle (1 - u)^2 + (1 - v)^2 = 1 for r = a + b + sqrt(2ab).
    let size = f.iter().fold(0.0, |a: f64, b| a + b + (2.0 * a * b).sqrt());
    f.iter_mut().for_each(|f| *f /= size);
}
