use std::io::{self, Write};

use pursuit_lab::{Result, Scenario};

use crate::Outcome;
use crate::input::Source;

#[derive(clap::Args)]
pub struct Args {
    /// Print the answers as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    source: Source,
}

pub fn run(args: &Args) -> Outcome {
    print_each(args, |scenario| {
        let answer = pursuit_lab::solve(scenario)?;
        Ok(if args.json { answer.to_json() } else { answer.in_words(scenario) })
    })
}

/// Prints a line for each scenario: what `work` makes of it, or the error.
pub fn print_each(args: &Args, work: impl Fn(&Scenario) -> Result<String>) -> Outcome {
    let mut out = io::stdout().lock();
    args.source.for_each(|entry| {
        let line = entry.then(&work);
        match &line {
            Ok(line) => writeln!(out, "{line}"),
            Err(error) if args.json => writeln!(out, "{}", error.to_json()),
            Err(error) => writeln!(out, "Error: {error}"),
        }?;
        Ok(line.is_ok())
    })
}
