//! The language in which users type their own problems.
