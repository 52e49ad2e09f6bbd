//! The `paretoscope` command.

fn main() {}
