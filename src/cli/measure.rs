//! `paretoscope measure`: answers each line of input with a timing, for the benchmarks.

use std::io::{self, BufRead, Write};

use super::Outcome;
use crate::{run, speed};

pub fn main(out: &mut impl Write) -> Outcome {
    for line in io::stdin().lock().lines() {
        writeln!(out, "{}", speed::measure(&line?, run::clock)?)?;
        out.flush()?;
    }
    Ok(())
}
