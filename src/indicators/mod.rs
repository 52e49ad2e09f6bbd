//! Measures of the quality of a solution set.
