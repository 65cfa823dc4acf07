use std::io::{self, Write};

use pursuit_lab::assignment::Assignment;
use pursuit_lab::formats::{decode_text, link};
use pursuit_lab::limits::ASSIGNMENT_BYTES;

use crate::input::Source;
use crate::{LOCAL_SITE, Outcome};

#[derive(clap::Args)]
pub struct Args {
    /// The address of the site
    #[arg(long, value_name = "URL", default_value = LOCAL_SITE)]
    base: String,
    #[command(flatten)]
    source: Source,
}

/// The text of a file that holds an assignment, which is the only document with `tasks`.
fn assignment_in(path: &str) -> Option<String> {
    std::fs::metadata(path).ok().filter(|file| file.is_file() && file.len() <= ASSIGNMENT_BYTES as u64)?;
    let text = decode_text(&std::fs::read(path).ok()?).into_owned();
    let fields: serde_json::Value = serde_json::from_str(&text).ok()?;
    fields.get("tasks").map(|_| text)
}

pub fn run(args: &Args) -> Outcome {
    let mut out = io::stdout().lock();
    let base = args.base.split('#').next().unwrap_or_default();
    if let Some(text) = assignment_in(&args.source.file) {
        let fragment = Assignment::read(&text).and_then(|assignment| assignment.link());
        match &fragment {
            Ok(fragment) => writeln!(out, "{base}{fragment}")?,
            Err(error) => eprintln!("pursuit: {error}"),
        }
        return Ok(fragment.is_ok());
    }
    args.source.for_each(|entry| {
        let fragment = entry.then(|scenario| {
            scenario.check()?;
            if let Err(refusal) = pursuit_lab::play::check(scenario) {
                eprintln!("pursuit: the site will not open this link. {refusal}");
            }
            link::encode(scenario)
        });
        match &fragment {
            Ok(fragment) => writeln!(out, "{base}{fragment}"),
            Err(error) => writeln!(out, "Error: {error}"),
        }?;
        Ok(fragment.is_ok())
    })
}
