//! Entry points for the benchmarks and fuzzers. Not a stable interface.

pub mod fuzz;
pub mod speed;
