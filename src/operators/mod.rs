//! The variation and mating operators that the evolutionary algorithms share.
//!
//! All of them clip to the bounds, as in the MOEA/D-AMR paper, so a fixed variable stays fixed.

pub mod differential;
pub mod mating;
pub mod mutation;
mod power;
pub mod sbx;
#[cfg(test)]
mod tests;

pub use differential::Differential;
pub use mutation::Mutation;
pub use sbx::Sbx;

use crate::math;

/// Also maps NaN, which bounds near the largest number can produce, to a bound.
#[inline(always)]
fn clip(value: f64, lower: f64, upper: f64) -> f64 {
    math::min(upper, math::max(lower, value))
}
