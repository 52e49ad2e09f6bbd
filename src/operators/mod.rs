//! Variation and selection operators that the algorithms share.
