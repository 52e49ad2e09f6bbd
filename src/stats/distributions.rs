//! The tails of the distributions that the rank tests refer to.

use std::f64::consts::{PI, SQRT_2, TAU};

use crate::math;

/// The chance that a standard normal variable exceeds `z`.
pub fn normal_tail(z: f64) -> f64 {
    0.5 * math::erfc(z / SQRT_2)
}

/// The chance that a chi-square variable exceeds `x`. Each two degrees of freedom add one term.
pub fn chi_square_tail(x: f64, degrees: usize) -> f64 {
    let decay = math::exp(-x / 2.0);
    let (first, mut tail, mut term) = match degrees % 2 {
        0 => (0, 0.0, decay),
        _ => (1, 2.0 * normal_tail(x.sqrt()), decay * (2.0 * x / PI).sqrt()),
    };
    for reached in (first + 2..=degrees).step_by(2) {
        tail += term;
        term *= x / reached as f64;
    }
    math::min(tail, 1.0)
}

/// The width that the range of `count` standard normal variables exceeds with chance `tail`:
/// the studentised range with infinitely many degrees of freedom.
pub fn normal_range_quantile(count: usize, tail: f64) -> f64 {
    let (mut low, mut high) = (0.0, 16.0);
    for _ in 0..36 {
        let middle = (low + high) / 2.0;
        if range_within(count, middle) < 1.0 - tail { low = middle } else { high = middle }
    }
    high
}

/// Integrates over the least variable. The integrand is smooth and vanishes at both ends, so the
/// trapezoidal rule converges exponentially.
fn range_within(count: usize, width: f64) -> f64 {
    const STEP: f64 = 0.125;
    let density = |z: f64| {
        let others = math::pow(normal_tail(z) - normal_tail(z + width), (count - 1) as f64);
        count as f64 * others * math::exp(-z * z / 2.0) / TAU.sqrt()
    };
    STEP * (-64..=64).map(|step| density(STEP * f64::from(step))).sum::<f64>()
}
