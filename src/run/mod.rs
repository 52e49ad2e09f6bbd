//! Running an algorithm: the driver, the frames it records, and the report of a comparison.

mod driver;
mod frame;
mod report;
mod searches;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod whole;

pub use driver::{Clock, Run, Status};
pub use frame::{Frame, Schedule, Tally};
pub use report::{Report, RunReport, RunResult, combined_fingerprint};
pub use searches::{Job, Solved, solve};
pub use whole::clock;
