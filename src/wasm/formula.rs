//! What the formula editor needs.
