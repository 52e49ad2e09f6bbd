//! `paretoscope list`.

use std::io::Write;

use serde_json::{Value, json};

use super::{Outcome, table, write_json};
use crate::algorithms::ALGORITHMS;
use crate::params::Param;
use crate::problems::PROBLEMS;

#[derive(clap::Args)]
pub struct Arguments {
    /// Print the catalogue, with each entry's parameters, as JSON
    #[arg(long)]
    json: bool,
}

pub fn main(arguments: &Arguments, out: &mut impl Write) -> Outcome {
    if arguments.json {
        return write_json(out, &as_json());
    }
    let row = |id: &str, summary: &str| vec![format!("  {id}"), summary.to_owned()];
    writeln!(out, "Problems")?;
    table::write(out, &PROBLEMS.iter().map(|p| row(p.id, p.summary)).collect::<Vec<_>>())?;
    writeln!(out, "\nAlgorithms")?;
    table::write(out, &ALGORITHMS.iter().map(|a| row(a.id, a.summary)).collect::<Vec<_>>())?;
    Ok(())
}

fn as_json() -> Value {
    let params = |params: &[Param]| -> Value {
        let param =
            |p: &Param| json!({"key": p.key, "allowed": p.range.to_string(), "help": p.help});
        params.iter().map(param).collect()
    };
    let problems = PROBLEMS.iter().map(|p| {
        json!({
            "id": p.id, "name": p.name, "summary": p.summary, "shapes": p.shapes,
            "objectives": p.objectives, "variables": (p.variables)(p.objectives.default),
            "params": params(p.params),
        })
    });
    let algorithms = ALGORITHMS.iter().map(
        |a| json!({"id": a.id, "name": a.name, "summary": a.summary, "params": params(a.params)}),
    );
    json!({"problems": problems.collect::<Value>(), "algorithms": algorithms.collect::<Value>()})
}
