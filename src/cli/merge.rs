//! `paretoscope merge`.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::Outcome;
use super::journal::in_file;
use super::study_output::Output;
use crate::study::file::{self, Contents};

#[derive(clap::Args)]
pub struct Arguments {
    /// Files of one study, from its shards or from the page
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    output: Output,
}

pub fn main(arguments: &Arguments, out: &mut impl Write) -> Outcome {
    let mut merged = read(&arguments.files[0])?;
    for path in &arguments.files[1..] {
        let Contents { study, records, .. } = read(path)?;
        merged.join(study, records).map_err(in_file(path))?;
    }
    let results = merged.into_results()?;
    let missing = results.pending().len();
    if missing > 0 {
        eprintln!("These files lack {missing} of the study's {} runs.", results.study.jobs().len());
    }
    arguments.output.write(out, &results)
}

fn read(path: &Path) -> Result<Contents, String> {
    file::parse(&fs::read_to_string(path).map_err(in_file(path))?).map_err(in_file(path))
}
