//! Predicting new solutions from solved ones, at one evaluation each.
//!
//! A Pareto set is usually a smooth surface of few dimensions, so what lies between or just beyond
//! nearby optimal solutions is nearly optimal too.

use crate::math;
use crate::points::Points;
use crate::population::{Bounds, Population};
use crate::rng::Rng;

/// Overwrites `x` with a prediction from `set`, whose normalised objectives are `places`.
///
/// With probability `jumps` it changes one variable of a member instead, and returns that member.
/// Jumps can leave the span of the known solutions, and so a local optimum that all of them share.
pub fn predict(
    rng: &mut Rng,
    set: &Population,
    places: &Points,
    bounds: &Bounds,
    jumps: f64,
    x: &mut [f64],
) -> Option<usize> {
    if set.is_empty() {
        bounds.sample(rng, x);
        return None;
    }
    let base = rng.below(set.len());
    x.copy_from_slice(&set.x[base]);
    if set.len() == 1 || rng.chance(jumps) {
        if rng.chance(0.2) {
            // Borrowing a value lets one member's escape spread to the others.
            let variable = rng.below(x.len());
            x[variable] = set.x[rng.below(set.len())][variable];
        } else {
            jump(rng, bounds, x);
        }
        return Some(base);
    }
    // The nearest of a few is far and the nearest of many is close, so all scales are tried.
    let draws = 1 << rng.below(7);
    for _ in 0..1 + rng.below(2) {
        let others = (0..draws).map(|_| (base + 1 + rng.below(set.len() - 1)) % set.len());
        let scored =
            others.map(|other| (math::squared_distance(&places[base], &places[other]), other));
        let (_, other) = scored.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is a draw");
        shift(x, &set.x[base], &set.x[other], rng.between(-0.5, 0.75));
    }
    clip(bounds, x);
    None
}

/// Moves `x` by `share` of the way from `from` to `to`.
pub fn shift(x: &mut [f64], from: &[f64], to: &[f64], share: f64) {
    x.iter_mut().zip(from).zip(to).for_each(|((x, from), to)| *x += share * (to - from));
}

/// Clipping, unlike reflection, lands exactly on the bounds, where fronts often end.
pub fn clip(bounds: &Bounds, x: &mut [f64]) {
    x.iter_mut().zip(bounds.ranges()).for_each(|(x, (lower, upper))| *x = x.clamp(lower, upper));
}

/// Changes one variable by anything from its whole range down to a thousandth of it.
pub fn jump(rng: &mut Rng, bounds: &Bounds, x: &mut [f64]) {
    let variable = rng.below(x.len());
    let reach = (bounds.upper[variable] - bounds.lower[variable]) / f64::from(1 << rng.below(11));
    x[variable] += rng.between(-reach, reach);
    clip(bounds, x);
}
