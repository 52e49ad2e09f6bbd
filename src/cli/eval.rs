//! `paretoscope eval`.

use std::io::{self, BufRead, Write};

use super::link::Source;
use super::{Outcome, read_link};
use crate::params::Value;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    link: Source,
}

pub fn main(arguments: &Arguments, out: &mut impl Write) -> Outcome {
    let problem = read_link(&arguments.link)?.problem.model;
    for (index, line) in io::stdin().lock().lines().enumerate() {
        let at_line = |reason: String| format!("line {}: {reason}.", index + 1);
        let x = numbers(&line.map_err(|error| at_line(error.to_string()))?).map_err(at_line)?;
        if x.is_empty() {
            continue;
        }
        let n = problem.bounds.variables();
        if x.len() != n {
            let reason = format!("found {} numbers, but the problem has {n} variables", x.len());
            return Err(at_line(reason).into());
        }
        let (f, g) = problem.inspect(&x);
        let texts: Vec<_> = f.iter().chain(&g).map(|&v| Value::Number(v).to_string()).collect();
        writeln!(out, "{}", texts.join(" "))?;
        // Another program may be waiting for this answer before it sends the next line.
        out.flush()?;
    }
    Ok(())
}

fn numbers(line: &str) -> Result<Vec<f64>, String> {
    let fields = line.split(|c: char| c.is_whitespace() || c == ',' || c == '\u{feff}');
    let number = |field: &str| {
        let number = field.parse().ok().filter(|number: &f64| number.is_finite());
        number.ok_or_else(|| format!("{field:?} is not a finite number"))
    };
    fields.filter(|field| !field.is_empty()).map(number).collect()
}
