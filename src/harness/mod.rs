//! Entry points for the fuzzers. Not a stable interface.

pub mod fuzz;
