//! Dominance and non-dominated sorting.
