//! The catalogue of algorithms. Adding one takes an [`AlgorithmEntry`] and a line in [`ALGORITHMS`].

mod entry;
pub mod search;
mod sizes;
mod tptd;
mod workings;

pub use entry::{AlgorithmEntry, Engine, Optimizer, Plan, Task};
pub use workings::{Geometry, Layer, Tone, Workings};

pub static ALGORITHMS: &[&AlgorithmEntry] = &[&tptd::TPTD];
