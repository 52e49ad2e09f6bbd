//! Measures of the quality of a solution set.
//!
//! These kernels take points as they are: choosing a scale, and leaving out infeasible points and
//! failed evaluations, is the caller's job.

mod boxes;
mod compromise;
mod contributions;
mod corners;
mod distances;
mod exclusive_sweep;
mod hypervolume;
mod movable;
mod neighbourhood;
mod sampling;
mod slabs;
mod tiles;

pub use compromise::{knee, preferred};
pub use contributions::{Contributions, LeastContributor, contributions};
pub use distances::{ReferenceSet, spacing};
pub use hypervolume::{Effort, hypervolume, volume};
pub use movable::Movable;
