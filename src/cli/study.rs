//! `paretoscope study`.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rayon::prelude::*;

use super::journal::{self, Journal};
use super::link::read_formula;
use super::study_output::Output;
use super::{Outcome, Threads};
use crate::formula;
use crate::invalid::grouped;
use crate::link::Settings;
use crate::study::{self, ResolvedStudy, Results, RunRecord, Study, StudyJob, Trial, ready};

#[derive(clap::Args)]
pub struct Arguments {
    /// A study's link, in quotes, or a ready-made study: tptd, moead-amr, moead-dr, tptd-eta or
    /// tptd-epsilon, each also with -quick
    link: String,
    /// A file with the formula of problem=custom
    #[arg(long, value_name = "FILE")]
    def: Option<PathBuf>,
    /// Write each result to this study file as it comes, and skip the runs that it already has
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Make only the K-th of N equal parts of the runs, counting from 1
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Also keep convergence curves and two-objective sets, for the page's plots
    #[arg(long)]
    plots: bool,
    /// Run and write nothing: estimate the time, and report on what --out has so far
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Clone, Copy)]
struct Shard {
    index: usize,
    count: usize,
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').and_then(|(k, n)| k.parse().ok().zip(n.parse().ok()));
        let (k, count) = numbers
            .filter(|&(k, n): &(usize, usize)| (1..=n).contains(&k))
            .ok_or("must be K/N with K from 1 to N, such as 2/8")?;
        Ok(Self { index: k - 1, count })
    }
}

impl Shard {
    /// Dealing out each cell's seeds in turn gives every shard its share of the slow cells.
    fn keep_own(self, study: &Study, jobs: &mut Vec<StudyJob>) {
        let own: BTreeSet<_> =
            study.jobs().into_iter().skip(self.index).step_by(self.count).collect();
        jobs.retain(|job| own.contains(job));
    }
}

pub fn main(arguments: &Arguments, out: &mut impl Write) -> Outcome {
    let mut results = Results::new(read_study(&arguments.link, arguments.def.as_deref())?);
    // Refuses a bad question now, rather than after hours of computing.
    arguments.output.analyse(&results)?;
    let mut journal = None;
    match &arguments.out {
        Some(path) if arguments.dry_run => journal::peek(path, &mut results)?,
        Some(path) => journal = Some(Journal::open(path, &mut results)?),
        None => {}
    }
    let mut jobs = results.pending();
    if let Some(shard) = arguments.shard {
        shard.keep_own(&results.study, &mut jobs);
    }
    let minutes = results.study.estimated_seconds(&jobs) / 60.0;
    if arguments.dry_run || minutes > 1.0 {
        let count = grouped(jobs.len() as u64);
        eprintln!("{count} runs to do: roughly {minutes:.1} min of computing on one core.");
    }
    if !arguments.dry_run {
        let run_all = || run_all(&results.study, &jobs, arguments.plots, journal.as_ref());
        let records = arguments.threads.pool()?.install(run_all)?;
        results.add(records)?;
    }
    arguments.output.write(out, &results)
}

/// Unlike the page, the command line runs nothing if any part of a link is refused.
fn read_study(text: &str, def: Option<&Path>) -> Result<Study, String> {
    let ready = ready::all().into_iter().find_map(|study| match text.strip_prefix(study.id)? {
        "" => Some(study.full),
        "-quick" => Some(study.quick),
        _ => None,
    });
    let (mut settings, refused) = Settings::parse(ready.as_deref().unwrap_or(text));
    if let Some(path) = def {
        settings.keys.push((formula::KEY.to_owned(), read_formula(path)?));
    }
    let ResolvedStudy { study, errors } = study::resolve(&settings);
    let messages: Vec<_> = refused.iter().chain(&errors).map(ToString::to_string).collect();
    if messages.is_empty() { Ok(study) } else { Err(messages.join("\n")) }
}

fn run_all(
    study: &Study,
    jobs: &[StudyJob],
    plots: bool,
    journal: Option<&Journal>,
) -> Result<Vec<RunRecord>, String> {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} runs, about {eta} left");
    // It draws itself only where standard error is a terminal.
    let bar = ProgressBar::new(jobs.len() as u64)
        .with_style(style.expect("the template is valid"))
        .with_finish(ProgressFinish::AndClear);
    bar.tick();
    let run = |&job: &StudyJob| {
        let mut trial = Trial::new(study, job, plots, crate::run::clock);
        let record = loop {
            if let Some(record) = trial.advance(u64::MAX) {
                break record;
            }
        };
        journal.map_or(Ok(()), |journal| journal.append(&record))?;
        bar.inc(1);
        Ok(record)
    };
    // The bridge starts jobs in order, which splitting the slice would not.
    jobs.iter().par_bridge().map(run).collect()
}
