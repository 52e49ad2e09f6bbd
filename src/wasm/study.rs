//! Studies, for the page.
