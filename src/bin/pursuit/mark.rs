use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use pursuit_lab::Result;
use pursuit_lab::assignment::{Assignment, Collection, MarkTable};
use pursuit_lab::formats::decode_text;
use pursuit_lab::limits::INPUT_BYTES;

use crate::Outcome;
use crate::output::Output;

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    #[value(alias = "txt")]
    Text,
    Csv,
    Json,
}

#[derive(clap::Args)]
pub struct Args {
    /// The teacher's own file of the assignment, or its link
    assignment: String,
    /// Results' files, folders of them, links, or any texts that contain links. Default: standard input
    results: Vec<String>,
    /// The format of the table [default: text]
    #[arg(long, value_name = "FORMAT")]
    to: Option<Format>,
    #[command(flatten)]
    output: Output,
}

pub fn run(args: &Args) -> Outcome {
    let assignment = content_of(&args.assignment)?;
    let table = match Assignment::read(&decode_text(&assignment)) {
        Ok(assignment) => mark(assignment, &args.results)?,
        Err(refusal) => Err(refusal),
    };
    let format = args.to.or_else(|| args.output.format()).unwrap_or(Format::Text);
    let problems = table.as_ref().map_or(&[][..], |table| &table.problems);
    // CSV has no place for them, and a file is not seen.
    if matches!(format, Format::Csv) || args.output.output.is_some() {
        for problem in problems {
            eprintln!("pursuit: {}: {}", problem.source, problem.message.replace(char::is_control, " "));
        }
    }
    let is_complete = problems.is_empty();
    let text = table.map(|table| match format {
        Format::Text => table.to_string(),
        Format::Csv => table.to_csv(),
        Format::Json => table.to_json() + "\n",
    });
    Ok(args.output.deliver(text)? && is_complete)
}

fn mark(assignment: Assignment, arguments: &[String]) -> io::Result<Result<MarkTable>> {
    let mut collection = Collection::new(assignment);
    let standard_input = ["-".to_owned()];
    for (argument, number) in if arguments.is_empty() { &standard_input } else { arguments }.iter().zip(1..) {
        for source in files_in(argument)? {
            let name = match source.as_str() {
                "-" => "standard input".to_owned(),
                link if is_link(link) => format!("link {number}"),
                path => path.to_owned(),
            };
            if let Err(refusal) = collection.add(&name, &content_of(&source)?) {
                return Ok(Err(refusal));
            }
        }
    }
    Ok(Ok(collection.mark(&|_, _| {})))
}

fn is_link(argument: &str) -> bool {
    argument.contains('#') && !Path::new(argument).exists()
}

/// The files in a folder, without hidden ones. Any other argument stands for itself.
fn files_in(argument: &str) -> io::Result<Vec<String>> {
    if !Path::new(argument).is_dir() {
        return Ok(vec![argument.to_owned()]);
    }
    let entries = std::fs::read_dir(argument)?.map(|entry| Ok(entry?.path()));
    let mut paths = entries.collect::<io::Result<Vec<PathBuf>>>()?;
    paths.retain(|path| {
        path.is_file() && !path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."))
    });
    paths.sort();
    Ok(paths.iter().map(|path| path.display().to_string()).collect())
}

/// If the input is too large, this reads only enough to detect that.
fn content_of(argument: &str) -> io::Result<Vec<u8>> {
    if is_link(argument) {
        return Ok(argument.into());
    }
    let read = || {
        let reader: Box<dyn Read> =
            if argument == "-" { Box::new(io::stdin()) } else { Box::new(File::open(argument)?) };
        let mut bytes = Vec::new();
        reader.take(INPUT_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    read().map_err(|error| io::Error::new(error.kind(), format!("cannot read {argument}: {error}")))
}
