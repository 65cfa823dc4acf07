use std::fmt::Display;
use std::io::{self, Write};

use pursuit_lab::{Answer, Result, Scenario};

use crate::{Outcome, input};

#[derive(clap::Args)]
pub struct Args {
    /// One scenario, or one a line; "-" is standard input. A permalink will also do
    file: String,
    /// Print the answers as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Outcome {
    print_each(args, pursuit_lab::solve, Answer::to_json)
}

/// Prints a line for each scenario: what `work` makes of it, or the error.
pub fn print_each<T: Display>(
    args: &Args,
    work: fn(&Scenario) -> Result<T>,
    to_json: fn(&T) -> String,
) -> Outcome {
    let mut out = io::stdout().lock();
    input::for_each(&args.file, |scenario, line| {
        let answer =
            scenario.and_then(|scenario| work(&scenario)).map_err(|error| input::on_line(error, line));
        match (&answer, args.json) {
            (Ok(answer), true) => writeln!(out, "{}", to_json(answer)),
            (Ok(answer), false) => writeln!(out, "{answer}"),
            (Err(error), true) => writeln!(out, "{}", error.to_json()),
            (Err(error), false) => writeln!(out, "Error: {error}"),
        }?;
        Ok(answer.is_ok())
    })
}
