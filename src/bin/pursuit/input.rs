//! Finds the scenarios in what the user named: a link, a board's name, or a file in any format.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use pursuit_lab::formats::{self, Document, Reading, Sampling, link};
use pursuit_lab::games::Game;
use pursuit_lab::limits::INPUT_BYTES;
use pursuit_lab::{Error, Result, Scenario};

use crate::Outcome;
use crate::flags::Flags;

/// A first line of graph6 could be a name in another format. So many bytes of such lines could not.
const SURELY_GRAPH6: usize = 4096;

#[derive(clap::Args)]
pub struct Source {
    /// Scenarios, graphs, a map or a picture; "-" is standard input. A permalink or a board's name will also do
    pub file: String,
    /// Resample a map or a picture to so many cells a row
    #[arg(long, value_name = "CELLS", help_heading = "Maps and pictures")]
    width: Option<u32>,
    /// In a picture, what is darker than this is wall: from 0 for black to 1 for white [default: 0.5]
    #[arg(long, help_heading = "Maps and pictures")]
    threshold: Option<f64>,
    #[command(flatten)]
    flags: Flags,
}

/// A scenario, and its line where there is one a line.
pub struct Entry {
    pub scenario: Result<Scenario>,
    line: Option<usize>,
}

impl Entry {
    /// What `work` makes of the scenario. An error names the line.
    pub fn then<T>(self, work: impl FnOnce(&Scenario) -> Result<T>) -> Result<T> {
        let outcome = self.scenario.and_then(|scenario| work(&scenario));
        outcome.map_err(|error| self.line.into_iter().fold(error, Error::on_line))
    }
}

impl Source {
    /// Hands on each scenario as soon as it is read.
    pub fn for_each(&self, mut handle: impl FnMut(Entry) -> Outcome) -> Outcome {
        let mut hand_on = |reading: Result<Reading>, line| {
            handle(Entry { scenario: reading.and_then(|reading| self.flags.apply(reading.scenario)), line })
        };
        let path = Path::new(&self.file);
        let is_typed =
            self.file != "-" && !path.exists() && (link::is_link(&self.file) || is_board_name(&self.file));
        let source: Box<dyn Read> = match self.file.as_str() {
            typed if is_typed => Box::new(typed.as_bytes()),
            "-" => Box::new(io::stdin()),
            _ => Box::new(File::open(path).map_err(|error| unreadable(path, &error))?),
        };
        let mut reader = BufReader::new(source);
        let (head, is_stream) = read_head(&mut reader).map_err(|error| unreadable(path, &error))?;
        let game = Game::default();
        if is_stream && !is_typed {
            return each_line(head.chain(reader), |line, number| {
                hand_on(line.and_then(|line| Document::read_line(line, &game)), Some(number))
            });
        }
        let document =
            match Document::open(&read_rest(head, reader, path)?, &|name| picture_beside(path, name)) {
                Ok(document) => document,
                Err(error) => return hand_on(Err(error), None),
            };
        if let Some(warning) = document.warning() {
            eprintln!("pursuit: {warning}");
        }
        let mut sampling = Sampling::default();
        (sampling.width, sampling.threshold) = (self.width, self.threshold);
        (0..document.count())
            .try_fold(true, |fine, index| Ok(hand_on(document.read(index, &game, sampling), None)? && fine))
    }

    /// For a command whose output holds one thing.
    pub fn only(&self) -> io::Result<Result<Scenario>> {
        let (mut first, mut has_more) = (None, false);
        let outcome = self.for_each(|entry| {
            has_more = first.is_some();
            first.get_or_insert_with(|| entry.then(|scenario| Ok(scenario.clone())));
            if has_more { Err(io::ErrorKind::Interrupted.into()) } else { Ok(true) }
        });
        if has_more {
            return Ok(Err(Error::invalid(
                "The file holds several boards. Give one, as with `pursuit convert FILE | head -1`.",
            )));
        }
        outcome.map(|_| first.unwrap_or_else(|| Err(Error::invalid("There is nothing to read."))))
    }
}

fn is_board_name(text: &str) -> bool {
    formats::read(text, &Game::default()).is_ok_and(|reading| reading.scenario.board.is_some())
}

pub fn unreadable(path: &Path, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()))
}

/// Enough to tell whether each line stands alone. If so the input may be endless, and is never held whole.
fn read_head(reader: &mut impl BufRead) -> io::Result<(Vec<u8>, bool)> {
    let mut head = Vec::new();
    loop {
        let start = head.len();
        if start > INPUT_BYTES || reader.take(INPUT_BYTES as u64 + 1).read_until(b'\n', &mut head)? == 0 {
            return Ok((head, false));
        }
        let line = String::from_utf8_lossy(&head[start..]);
        let line = line.trim_start_matches('\u{feff}').trim();
        if line.is_empty() {
            continue;
        }
        let is_scenario = line.contains(['"', '#']);
        if !Document::stands_alone(line) {
            return Ok((head, false));
        } else if is_scenario || head.len() > SURELY_GRAPH6 {
            return Ok((head, true));
        }
    }
}

/// Of a file that is too large, only enough to show that it is.
fn read_rest(mut head: Vec<u8>, reader: impl Read, path: &Path) -> io::Result<Vec<u8>> {
    let room = (INPUT_BYTES + 1).saturating_sub(head.len());
    reader.take(room as u64).read_to_end(&mut head).map_err(|error| unreadable(path, &error))?;
    Ok(head)
}

fn picture_beside(yaml: &Path, name: &str) -> Result<Vec<u8>> {
    let path = yaml.with_file_name("").join(name);
    let bytes = File::open(&path)
        .map_err(|error| unreadable(&path, &error))
        .and_then(|file| read_rest(Vec::new(), file, &path));
    bytes.map_err(|fault| Error::invalid(format!("The map's picture is missing: {fault}.")))
}

fn each_line(mut reader: impl BufRead, mut handle: impl FnMut(Result<&str>, usize) -> Outcome) -> Outcome {
    let (mut fine, mut line) = (true, Vec::new());
    for number in 1.. {
        line.clear();
        if reader.by_ref().take(INPUT_BYTES as u64 + 1).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        if line.len() > INPUT_BYTES {
            if line.last() != Some(&b'\n') {
                reader.skip_until(b'\n')?;
            }
            let refusal =
                Error::too_large(format!("The line is over the limit of {} MB.", INPUT_BYTES >> 20));
            fine &= handle(Err(refusal), number)?;
        } else if !line.trim_ascii().is_empty() {
            fine &= handle(Ok(&formats::decode_text(&line)), number)?;
        }
    }
    Ok(fine)
}
