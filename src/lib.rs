//! Multi-objective optimisation runs that replay bit for bit from a link.

// Each front end uses only part of the core, so only a build with both can tell what is unused.
#![cfg_attr(not(all(feature = "cli", feature = "wasm")), allow(dead_code, unused_imports))]

mod algorithms;
mod indicators;
mod invalid;
mod limits;
mod math;
mod operators;
mod params;
mod pareto;
mod points;
mod population;
mod problems;
mod rng;
mod scalarize;
mod simplex;
#[cfg(feature = "wasm")]
mod wasm;

pub use invalid::Invalid;
