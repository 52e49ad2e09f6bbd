//! The catalogue of algorithms. Adding one takes an [`AlgorithmEntry`] and a line in [`ALGORITHMS`].

mod entry;
mod moead;
mod nsga2;
mod nsga3;
mod parts;
pub mod search;
mod sizes;
mod tptd;
mod workings;

pub use entry::{AlgorithmEntry, Engine, Optimizer, Plan, Task};
pub use workings::{Geometry, Layer, Tone, Workings};

pub static ALGORITHMS: &[&AlgorithmEntry] =
    &[&tptd::TPTD, &nsga2::NSGA2, &nsga3::NSGA3, &moead::MOEAD, &moead::MOEAD_DE];
