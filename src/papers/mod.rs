//! The three papers' experimental settings and published results.

mod presets;
mod tables;

pub use presets::{Preset, moead_dr_reference};
#[cfg(test)]
pub use tables::Cell;
pub use tables::{CELLS, Published, published};
