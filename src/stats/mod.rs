//! The statistics of repeated runs. Samples hold no NaN.

mod attainment;
mod distributions;
mod friedman;
mod rank_sum;
mod ranks;
mod summary;
#[cfg(test)]
mod tests;

pub use attainment::attainment_surface;
pub use friedman::{Friedman, friedman};
pub use rank_sum::{RankSum, holm, least_p, rank_sum};
pub use summary::Summary;

/// A difference counts as significant when its p-value is below this.
pub const SIGNIFICANCE: f64 = 0.05;
