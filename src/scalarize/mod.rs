//! Scalarizing functions, which turn an objective vector into one number to minimise.
//!
//! Objectives and points are measured from the ideal point, as `u = f - z*`, and `span` is the
//! nadir point measured likewise. Normalising first makes `span` all ones.

mod catalogue;
mod kernel;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub use catalogue::*;
pub use kernel::Kernel;

use crate::math;
use crate::params::Param;

/// Zero weights are raised to this, so that no objective is ignored and none is divided by zero.
pub const LEAST_WEIGHT: f64 = 1e-6;

pub struct Scalarization {
    /// As written in links.
    pub id: &'static str,
    pub name: &'static str,
    /// One line on how it behaves.
    pub help: &'static str,
    /// LaTeX.
    pub formula: &'static str,
    pub steering: Steering,
    /// The number that shapes its contours, if it has one.
    pub parameter: Option<Param>,
    pub kernel: Kernel,
    /// Turns the steering vector into the kernel's coefficients, given the parameter.
    prepare: fn(&mut [f64], f64),
}

/// The kind of vector that tells one subproblem from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Steering {
    /// Not negative, and summing to 1.
    Weight,
    Reference,
    Target,
}

impl Scalarization {
    /// Overwrites a steering vector with the coefficients that [`Kernel::value`] takes.
    pub fn prepare(&self, vector: &mut [f64], parameter: f64) {
        if self.steering == Steering::Weight {
            vector.iter_mut().for_each(|weight| *weight = math::max(*weight, LEAST_WEIGHT));
        }
        (self.prepare)(vector, parameter);
    }
}
