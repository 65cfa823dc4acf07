use std::io::{self, Write};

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
    let mut out = io::stdout().lock();
    input::for_each(&args.file, |scenario, line| {
        let answer = scenario
            .and_then(|scenario| pursuit_lab::solve(&scenario))
            .map_err(|error| input::on_line(error, line));
        match (&answer, args.json) {
            (Ok(answer), true) => writeln!(out, "{}", answer.to_json()),
            (Ok(answer), false) => writeln!(out, "{answer}"),
            (Err(error), true) => writeln!(out, "{}", error.to_json()),
            (Err(error), false) => writeln!(out, "Error: {error}"),
        }?;
        Ok(answer.is_ok())
    })
}
