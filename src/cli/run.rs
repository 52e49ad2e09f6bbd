//! `paretoscope run`.

use std::io::Write;

use super::link::Source;
use super::table::{self, figure};
use super::{Outcome, Threads, read_link, write_json};
use crate::comparison::Comparison;
use crate::invalid::grouped;
use crate::link::keys::CHECK;
use crate::run::{Report, combined_fingerprint};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    link: Source,
    /// Print the results, with every solution, as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    threads: Threads,
}

pub fn main(arguments: &Arguments, out: &mut impl Write) -> Outcome {
    let comparison = read_link(&arguments.link)?;
    let minutes = comparison.estimated_seconds() / 60.0;
    if minutes > 1.0 {
        eprintln!("This needs roughly {minutes:.0} min of computing.");
    }
    let report = arguments.threads.pool()?.install(|| comparison.run());
    if let Some(expected) = comparison.keys.get(&CHECK).map(ToString::to_string) {
        let ours = combined_fingerprint(report.runs.iter().map(|run| run.fingerprint.as_str()));
        if ours.eq_ignore_ascii_case(&expected) {
            eprintln!("Reproduced exactly.");
        } else {
            eprintln!("Not reproduced: the link has check={expected}, and this run gives {ours}.");
        }
    }
    if arguments.json { write_json(out, &report) } else { write_text(out, &comparison, &report) }
}

fn write_text(out: &mut impl Write, comparison: &Comparison, report: &Report) -> Outcome {
    let header =
        ["algorithm", "points", "HV", "IGD", "IGD+", "evaluations", "seconds", "fingerprint"];
    let mut rows = vec![header.map(String::from).to_vec()];
    rows.extend(report.runs.iter().zip(&comparison.contenders).map(|(run, contender)| {
        let error = run.hv_error.map(|error| format!(" ± {error:.1e} (estimate)"));
        vec![
            contender.label(),
            run.f.len().to_string(),
            figure(Some(run.hv)) + &error.unwrap_or_default(),
            figure(run.igd),
            figure(run.igd_plus),
            grouped(run.evaluations),
            format!("{:.3}", run.seconds),
            run.fingerprint.clone(),
        ]
    }));
    writeln!(out, "{}\n", report.link)?;
    table::write(out, &rows)?;
    for (run, contender) in report.runs.iter().zip(&comparison.contenders) {
        run.notes.iter().try_for_each(|note| writeln!(out, "{}: {note}", contender.label()))?;
    }
    Ok(())
}
