//! Summaries and rank tests for samples of runs.
