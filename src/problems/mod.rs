//! The catalogue of problems. Adding one takes a [`ProblemEntry`] and a line in [`PROBLEMS`].

mod dtlz;
mod entry;
mod front;
mod med;
mod problem;
mod rp;
mod shapes;
mod zdt;

pub use entry::{Instance, ProblemEntry, Shape, Size};
pub use front::{Detail, Front};
pub use problem::{Objective, Problem};
pub use rp::rosenbrock;

pub static PROBLEMS: &[&ProblemEntry] =
    &[&med::MED, &rp::LINEAR, &rp::CONCAVE, &rp::CONVEX, &zdt::ZDT1, &dtlz::DTLZ2];
