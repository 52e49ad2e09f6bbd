//! Studies: many problems, algorithms and seeds from one link.
