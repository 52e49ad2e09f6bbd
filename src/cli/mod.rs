//! The command line: a thin front end on the same core as the page.

mod eval;
mod journal;
mod link;
mod list;
mod measure;
mod merge;
mod run;
mod score;
mod study;
mod study_output;
mod table;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use link::read_link;

type Outcome = Result<(), Box<dyn std::error::Error + Send + Sync>>;

/// Multi-objective optimisation runs that replay bit for bit from a link.
#[derive(Parser)]
#[command(name = "paretoscope", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Replay a link
    Run(run::Arguments),
    /// List the problems and algorithms
    List(list::Arguments),
    /// Read one x per line; print its objectives, then its constraints
    Eval(eval::Arguments),
    /// Score sets of objective vectors read from files
    Score(score::Arguments),
    /// Run many seeds and problems, and test the differences
    Study(study::Arguments),
    /// Report on study files, joining those of shards
    Merge(merge::Arguments),
    /// Serve the benchmarks; not a stable interface
    #[command(hide = true)]
    Measure,
}

/// Runs the command. Errors go to standard error, with exit status 2.
pub fn main() -> ExitCode {
    let mut out = io::BufWriter::new(io::stdout().lock());
    let outcome = match Arguments::parse().command {
        Command::Run(arguments) => run::main(&arguments, &mut out),
        Command::List(arguments) => list::main(&arguments, &mut out),
        Command::Eval(arguments) => eval::main(&arguments, &mut out),
        Command::Score(arguments) => score::main(&arguments, &mut out),
        Command::Study(arguments) => study::main(&arguments, &mut out),
        Command::Merge(arguments) => merge::main(&arguments, &mut out),
        Command::Measure => measure::main(&mut out),
    };
    let flushed = out.flush();
    match outcome.and_then(|()| Ok(flushed?)) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader, such as `head`, has seen enough.
        Err(e)
            if e.downcast_ref().is_some_and(|e: &io::Error| e.kind() == ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            error.to_string().lines().for_each(|line| eprintln!("error: {line}"));
            ExitCode::from(2)
        }
    }
}

fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> Outcome {
    Ok(writeln!(out, "{}", serde_json::to_string(value)?)?)
}

#[derive(clap::Args)]
struct Threads {
    /// Threads to use; results do not depend on it [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Threads {
    fn pool(&self) -> Result<rayon::ThreadPool, rayon::ThreadPoolBuildError> {
        rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from)).build()
    }
}
