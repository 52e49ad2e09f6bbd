//! The keys that only a study's link has, and a study's limits.

use crate::params::{Fallback, Param, Range, SWITCH};

/// Rows and columns of the table, with the sweep spelled out.
pub const MOST_PROBLEMS: usize = 100;
pub const MOST_ALGORITHMS: usize = 50;
/// Runs in all.
pub const MOST_JOBS: usize = 100_000;

pub const RUNS: Param = Param {
    key: "runs",
    label: "Seeds",
    help: "How often each algorithm runs on each problem, with seeds counting up from the first. \
           Papers usually take 30.",
    range: Range::Integer { min: 1, max: 1_000 },
    default: Fallback::Number(10.0),
};

pub const SWEEP: Param = Param {
    key: "sweep",
    label: "Sweep",
    help: "A parameter and its values, such as eta:0.2,0.4,0.6. Every algorithm that has it runs \
           with each value; if none has it, every problem that does.",
    range: Range::Text { longest: 1_000 },
    default: Fallback::Automatic,
};

pub const INDICATOR: Param = Param {
    key: "indicator",
    label: "Indicator",
    help: "The measure of quality that is tabulated and tested.",
    range: Range::Word { words: &["hv", "igd", "igd_plus", "gd", "epsilon", "spacing"] },
    default: Fallback::Word("hv"),
};

pub const AVERAGE: Param = Param {
    key: "average",
    label: "Average",
    help: "The mean with the standard deviation, or the median with the interquartile range, which \
           a few stray runs cannot move.",
    range: Range::Word { words: &["mean", "median"] },
    default: Fallback::Word("mean"),
};

pub const BASELINE: Param = Param {
    key: "baseline",
    label: "Test against",
    help: "The column that the others are tested against, counting from 1.",
    range: Range::Integer { min: 1, max: MOST_ALGORITHMS as u64 },
    default: Fallback::Number(1.0),
};

pub const HOLM: Param = Param {
    key: "holm",
    label: "Holm correction",
    help: "Many tests make a chance finding likely. This keeps the risk of any on one problem at 5%.",
    range: SWITCH,
    default: Fallback::Word("off"),
};

/// In the order in which links are written.
pub static KEYS: &[Param] = &[RUNS, SWEEP, INDICATOR, AVERAGE, BASELINE, HOLM];
