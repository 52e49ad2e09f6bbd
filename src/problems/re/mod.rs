//! Engineering design problems from the RE suite (Tanabe and Ishibuchi, 2020).
//!
//! The suite has no constraints: where a design had some, the total by which it breaks them is the
//! last objective. Its published oddities are kept, so that results stay comparable.

pub mod beam;
mod structures;
mod systems;
mod vehicles;

pub use beam::RE32;
pub use structures::{HATCH_COVER, RE21, RE31};
pub use systems::{RE42, RE61};
pub use vehicles::{RE33, RE34, RE41, ROCKET_INJECTOR};

use super::Problem;
use crate::math;
use crate::population::Bounds;

const VIOLATION: &str = "Constraint violation";
const EXCESS: &str = r"[v] = \max(v, 0)";

/// A problem whose variables are given as a name and a range.
fn design<const M: usize, const N: usize>(
    objectives: [&str; M],
    variables: [(&str, f64, f64); N],
    function: impl Fn([f64; N]) -> [f64; M] + Send + Sync + 'static,
) -> Problem {
    let bounds = Bounds::from_ranges(variables.map(|(_, lower, upper)| (lower, upper)));
    Problem::new(M, bounds, move |x, f| f.copy_from_slice(&function(std::array::from_fn(|j| x[j]))))
        .named(&objectives, &variables.map(|(name, ..)| name))
}

/// The total by which values exceed their limits, given as `(value, limit)`.
fn excess<const N: usize>(limits: [(f64, f64); N]) -> f64 {
    limits.iter().map(|(value, limit)| math::max(value - limit, 0.0)).sum()
}
