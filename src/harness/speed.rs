//! What the benchmarks call.
