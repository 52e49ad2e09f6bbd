//! Multi-objective optimisation runs that replay bit for bit from a link.
//!
//! A link names a problem, algorithms, a seed and a budget. The same link gives the same bits
//! here, on the command line and in a browser.
//!
//! ```
//! let comparison = paretoscope::Comparison::parse("problem=med&m=2&n=5&algo=tptd:divisions=9")?;
//! let report = comparison.run();
//! assert_eq!(report.runs[0].f.len(), 10);
//! # Ok::<(), paretoscope::Invalid>(())
//! ```

// Each front end uses only part of the core, so only a build with both can tell what is unused.
#![cfg_attr(not(all(feature = "cli", feature = "wasm")), allow(dead_code, unused_imports))]

mod algorithms;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod comparison;
mod explorer;
mod formula;
#[cfg(feature = "harness")]
#[doc(hidden)]
pub mod harness;
mod import;
mod indicators;
mod invalid;
mod limits;
mod link;
mod math;
mod operators;
mod papers;
mod params;
mod pareto;
mod points;
mod population;
mod problems;
mod readout;
mod rng;
mod run;
mod scalarize;
mod scoring;
mod simplex;
mod sorting;
mod speed;
mod stats;
mod study;
#[cfg(feature = "wasm")]
mod wasm;

pub use comparison::Comparison;
pub use invalid::Invalid;
pub use run::{Report, RunReport};
