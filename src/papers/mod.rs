//! The three papers' experimental settings and published results.

mod presets;
mod tables;

pub use presets::{PRESETS, Preset, moead_dr_reference};
pub use tables::{CELLS, Cell, Published, published};
