use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use encoding_rs::{Encoding, WINDOWS_1252};
use pursuit_lab::formats::{self, Reading, RosMap, link};
use pursuit_lab::games::Game;
use pursuit_lab::limits::INPUT_BYTES;
use pursuit_lab::{Error, Result};

use crate::Outcome;

#[derive(clap::Args)]
pub struct Args {
    /// A graph or a map in any format that is read; "-" is standard input. A permalink will also do
    file: String,
    /// What to write
    #[arg(long, value_enum, default_value_t = Format::Json)]
    to: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A scenario. For a bare board, the game is cops and robber
    Json,
}

pub fn run(args: &Args) -> Outcome {
    let (Format::Json, path, game) = (args.to, Path::new(&args.file), Game::default());
    let is_link = link::is_link(&args.file) && !path.exists();
    let bytes = if is_link { args.file.clone().into_bytes() } else { bytes_of(path)? };
    let text = decoded(&bytes);
    let readings = if bytes.len() > INPUT_BYTES {
        Err(Error::too_large(format!("The file is over the limit of {} MB.", INPUT_BYTES >> 20)))
    } else {
        RosMap::recognise(&text).and_then(|ros| match ros {
            Some(ros) => Ok(Box::new(std::iter::once(with_picture(&ros, path, &game))) as formats::Readings),
            None => formats::read_all(&text, &game),
        })
    };
    let (mut out, mut is_fine) = (io::BufWriter::new(io::stdout().lock()), true);
    for reading in readings.unwrap_or_else(|error| Box::new(std::iter::once(Err(error)))) {
        match reading {
            Ok(reading) => writeln!(out, "{}", reading.scenario.to_json())?,
            Err(error) => {
                is_fine = false;
                eprintln!("pursuit: {error}");
            }
        }
    }
    out.flush().map(|()| is_fine)
}

/// Of a file that is too large, only enough to show that it is.
fn bytes_of(path: &Path) -> io::Result<Vec<u8>> {
    let in_context =
        |error: io::Error| io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()));
    let source: Box<dyn Read> =
        if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path).map_err(in_context)?) };
    let mut bytes = Vec::new();
    source.take(INPUT_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(in_context)?;
    Ok(bytes)
}

/// UTF-16 if its mark says so, else UTF-8 if it is that, else Windows-1252.
fn decoded(bytes: &[u8]) -> std::borrow::Cow<'_, str> {
    match (Encoding::for_bom(bytes), std::str::from_utf8(bytes)) {
        (None, Ok(text)) => text.into(),
        // This goes by the mark where there is one.
        _ => WINDOWS_1252.decode(bytes).0,
    }
}

fn with_picture(ros: &RosMap, yaml: &Path, game: &Game) -> Result<Reading> {
    let picture = bytes_of(&yaml.with_file_name("").join(&ros.image));
    ros.read(
        &picture.map_err(|fault| Error::invalid(format!("The map's picture is missing: {fault}.")))?,
        game,
    )
}
