//! Result files, for the page.
