//! The `pursuit` command.

mod convert;
mod input;
mod link;
mod solve;
mod visibility;

use std::io;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Solves pursuit games on graphs and maps.
#[derive(Parser)]
#[command(
    name = "pursuit",
    version,
    after_help = "\
Examples:
  pursuit solve '#graph=petersen'
  pursuit solve scenarios.jsonl --json
  pursuit convert network.graphml --to json | pursuit solve -
  pursuit link scenario.json --base https://example.org/lab/

Exit status: 0 when every scenario was answered, 1 when any got an error, 2 for a wrong call."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print each scenario's answer, one a line
    Solve(solve::Args),
    /// Print each graph or map of a file as a scenario, one a line
    Convert(convert::Args),
    /// Print each scenario's permalink, one a line
    Link(link::Args),
    /// Print the cost of visibility: the capture times of both robbers, seen and unseen, and their ratios
    Visibility(solve::Args),
}

/// Whether every scenario was answered.
type Outcome = io::Result<bool>;

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Solve(args) => solve::run(&args),
        Command::Visibility(args) => visibility::run(&args),
        Command::Convert(args) => convert::run(&args),
        Command::Link(args) => link::run(&args),
    };
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        // The reader has all that it wanted, as with `| head`.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("pursuit: {error}");
            ExitCode::from(2)
        }
    }
}
