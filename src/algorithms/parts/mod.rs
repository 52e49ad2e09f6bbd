//! What the evolutionary algorithms are assembled from.

mod directions;
mod evolution;
mod kd_tree;
mod neighbourhoods;
mod scale;

pub use directions::{Directions, draw_directions};
pub use evolution::{Evolution, Moves, Survival, first_batch};
pub use kd_tree::KdTree;
pub use neighbourhoods::{NEIGHBOURS, Neighbourhoods};
pub use scale::{Row, Scale, feasible_rows, raise};
