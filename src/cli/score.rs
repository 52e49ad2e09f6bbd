//! `paretoscope score`.

use std::io::Write;

use super::Outcome;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn main(_: &Arguments, _: &mut impl Write) -> Outcome {
    Err("no files were given.".into())
}
