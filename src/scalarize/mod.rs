//! Functions that turn a vector of objectives into one number.
