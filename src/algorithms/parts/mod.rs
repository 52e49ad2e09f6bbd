//! What the evolutionary algorithms are assembled from.

mod directions;
mod evolution;
mod feasibility;
mod kd_tree;
mod levels;
mod neighbourhoods;
mod scale;
mod thinning;

pub use directions::{Directions, draw_directions, normalise};
pub use evolution::{Evolution, Moves, Survival, first_batch};
pub use feasibility::{feasible_front, feasible_rows, keep_least_violating};
pub use kd_tree::KdTree;
pub use levels::Levels;
pub use neighbourhoods::{NEIGHBOURS, Neighbourhoods};
pub use scale::{Row, Scale, raise};
pub use thinning::thin;
