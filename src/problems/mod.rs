//! The catalogue of problems. Adding one takes a [`ProblemEntry`] and a line in [`PROBLEMS`].

mod entry;
mod front;
mod med;
mod problem;

pub use entry::{Instance, ProblemEntry, Shape, Size};
pub use front::{Detail, Front};
pub use problem::{Objective, Problem};

pub static PROBLEMS: &[&ProblemEntry] = &[&med::MED];
