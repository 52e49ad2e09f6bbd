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

pub const FORMULA_BYTES: usize = 64 * 1024;
/// Brackets, signs, powers and conditionals inside each other.
pub const FORMULA_DEPTH: usize = 200;
/// Numbers, names and operations in a formula once its sums are written out. This bounds the
/// work of compiling it and of one evaluation.
pub const FORMULA_STEPS: usize = 1_000_000;
pub const CONSTRAINTS: usize = 1_000;
/// A name in a formula or a file, in characters.
pub const NAME_LENGTH: usize = 80;

pub const IMPORT_BYTES: usize = 50 * 1024 * 1024;
pub const IMPORT_COLUMNS: usize = 2_500;
pub const IMPORT_RUNS: usize = 1_000;
pub const IMPORT_ROWS: usize = 1_000_000;
pub const IMPORT_CELLS: usize = 8_000_000;
