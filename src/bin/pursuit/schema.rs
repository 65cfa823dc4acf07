use std::io::{self, Write};

use pursuit_lab::Scenario;
use pursuit_lab::assignment::{Assignment, Submission};
use schemars::generate::SchemaSettings;

use crate::Outcome;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Document {
    Scenario,
    Assignment,
    Result,
}

#[derive(clap::Args)]
pub struct Args {
    /// Which document
    #[arg(default_value = "scenario")]
    document: Document,
}

/// Draft 7 is the version that editors support most widely.
pub fn run(args: &Args) -> Outcome {
    let generator = SchemaSettings::draft07().into_generator();
    let schema = match args.document {
        Document::Scenario => generator.into_root_schema_for::<Scenario>(),
        Document::Assignment => generator.into_root_schema_for::<Assignment>(),
        Document::Result => generator.into_root_schema_for::<Submission>(),
    };
    writeln!(io::stdout(), "{}", serde_json::to_string_pretty(&schema)?).map(|()| true)
}
