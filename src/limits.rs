//! The sizes beyond which input is refused, before anything is allocated for it.

pub const MIN_OBJECTIVES: usize = 2;
pub const OBJECTIVES: usize = 15;
pub const VARIABLES: usize = 1_000;
/// Solutions in one set.
pub const SOLUTIONS: usize = 10_000;
/// Algorithms in one comparison.
pub const PANELS: usize = 9;
pub const EVALUATIONS: u64 = 10_000_000_000;
/// A link after decompression.
pub const LINK_BYTES: usize = 256 * 1024;
