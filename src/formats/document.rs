//! A file that has been opened, from which boards are read.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16LE, WINDOWS_1252};
use serde::{Deserialize, Serialize};

use super::maps::picture::{self, Picture};
use super::maps::ros::RosMap;
use super::recognise::{Content, is_whole, recognise, unfenced, unreadable_kind};
use super::{Reading, graph6, link};
use crate::board::Map;
use crate::error::{counted, quoted};
use crate::games::Game;
use crate::limits::{self, BoardLimit};
use crate::{Error, Result, Scenario};

/// The cells along the longer side of a plain picture's map, unless a width is asked for.
const USUAL_SIDE: usize = 60;

/// How a picture or a map becomes cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Sampling {
    /// In a plain picture, a pixel darker than this, from 0 for black to 1 for white, is wall. Omitted: 0.5.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub threshold: Option<f64>,
    /// The cells in a row. Omitted: a map's own, or for a plain picture 60 along its longer side.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub width: Option<u32>,
}

/// A file whose format is known. It holds one board or several.
///
/// ```
/// use pursuit_lab::formats::{Document, Sampling};
///
/// let document = Document::from_text("Bw\nIheA@GUAo\n")?;
/// let second = document.read(1, &Default::default(), Sampling::default())?;
/// assert_eq!((document.count(), second.summary.as_str()), (2, "graph6: 10 nodes, 15 edges"));
/// # Ok::<(), pursuit_lab::Error>(())
/// ```
pub struct Document {
    content: Content,
    is_legacy_text: bool,
}

/// UTF-16 if its mark says so, else UTF-8 if it is that, else Windows-1252.
pub fn decode_text(bytes: &[u8]) -> Cow<'_, str> {
    match (Encoding::for_bom(bytes), bytes, std::str::from_utf8(bytes)) {
        // No text has a NUL after each of its first letters, so this is UTF-16 without its mark.
        (None, [1..=127, 0, 1..=127, 0, ..], _) => UTF_16LE.decode(bytes).0,
        (None, _, Ok(text)) => text.into(),
        // This goes by the mark where there is one.
        _ => WINDOWS_1252.decode(bytes).0,
    }
}

impl Document {
    /// Reads text in any usual encoding, or a picture. `beside` gives the bytes of the picture that a ROS map names.
    ///
    /// # Errors
    /// `invalid`, naming the line and the cause; `too_large` past a [limit](crate::limits).
    pub fn open(bytes: &[u8], beside: &dyn Fn(&str) -> Result<Vec<u8>>) -> Result<Self> {
        limits::check_bytes("The file", bytes.len(), limits::INPUT_BYTES)?;
        if picture::is_picture(bytes) {
            return Ok(Self::of(Content::Picture(Picture::decode(bytes)?)));
        }
        if let Some(kind) = unreadable_kind(bytes) {
            return Err(Error::invalid(format!("This is {kind}.")));
        }
        let text = decode_text(bytes);
        if let Some(ros) = RosMap::recognise(&text)? {
            return Ok(Self::of(Content::Map(
                "a ROS map",
                ros.map(&Picture::decode(&beside(&ros.image)?)?)?,
            )));
        }
        let is_legacy_text =
            Encoding::for_bom(bytes).is_none() && std::str::from_utf8(bytes).is_err() && !bytes.contains(&0);
        Ok(Self { is_legacy_text, ..Self::from_text(&text)? })
    }

    /// # Errors
    /// As for [`Self::open`].
    pub fn from_text(text: &str) -> Result<Self> {
        limits::check_bytes("The text", text.len(), limits::INPUT_BYTES)?;
        // Old Windows programs end a file with Ctrl-Z.
        let text = unfenced(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}'));
        if text.trim().is_empty() {
            return Err(Error::invalid("There is nothing to read. Give graph6 or a list of edges."));
        }
        if let Some(ros) = RosMap::recognise(text)? {
            return Err(Error::invalid(format!("This ROS map needs its picture, {}.", quoted(&ros.image))));
        }
        recognise(text).map(Self::of)
    }

    fn of(content: Content) -> Self {
        Self { content, is_legacy_text: false }
    }

    /// What a person should know before trusting it.
    pub fn warning(&self) -> Option<&'static str> {
        self.is_legacy_text.then_some(
            "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.",
        )
    }

    /// Whether a line is a scenario, a link or graph6 by itself, so that a stream of such can be read line by line.
    #[doc(hidden)]
    pub fn stands_alone(line: &str) -> bool {
        is_whole(line) || (graph6::looks_like(line) && graph6::decode(line).is_ok())
    }

    /// Reads one line of such a stream.
    ///
    /// # Errors
    /// As for [`Self::open`].
    #[doc(hidden)]
    pub fn read_line(line: &str, game: &Game) -> Result<Reading> {
        let line = line.trim_start_matches('\u{feff}').trim();
        limits::check_bytes("The line", line.len(), limits::INPUT_BYTES)?;
        if link::is_link(line) {
            Ok(Reading::of_whole(link::decode(line)?, "a link"))
        } else if graph6::looks_like(line) {
            let (format, list) = graph6::read(line)?;
            Ok(Reading::of_graph(format, list.finish()?, game))
        } else {
            Ok(Reading::of_whole(Scenario::from_json(line)?, "a scenario"))
        }
    }

    /// How many boards it holds: one or more.
    pub fn count(&self) -> usize {
        match &self.content {
            Content::Scenarios(all) => all.len(),
            Content::Lines(_, lines) => lines.len(),
            Content::Graphs(_, lists) => lists.len(),
            _ => 1,
        }
    }

    /// The columns and rows of a map or a picture, before any resampling.
    pub fn size(&self) -> Option<[usize; 2]> {
        match &self.content {
            Content::Map(_, map) => Some([map.width(), map.height()]),
            Content::Picture(picture) => Some(picture.size()),
            _ => None,
        }
    }

    /// Whether it is a plain picture, whose walls depend on a threshold.
    pub fn is_picture(&self) -> bool {
        matches!(self.content, Content::Picture(_))
    }

    /// The board with this index from 0, under `game` unless it brings its own.
    ///
    /// # Errors
    /// As for [`Self::open`].
    pub fn read(&self, index: usize, game: &Game, sampling: Sampling) -> Result<Reading> {
        if index >= self.count() {
            return Err(Error::invalid(format!("The file holds only {}.", counted(self.count(), "board"))));
        }
        let width = sampling.width.map(|width| width as usize);
        match &self.content {
            Content::Scenarios(all) => Ok(Reading::of_whole(all[index].clone(), "a scenario")),
            Content::Name(name) => Ok(Reading::of_board(
                Scenario::on_board(name, game.clone()),
                format!("the name of a board: {name}"),
            )),
            Content::Lines(text, lines) => {
                let (number, bytes) = &lines[index];
                let reading = Self::read_line(&text[bytes.start as usize..bytes.end as usize], game);
                reading.map_err(|error| if lines.len() > 1 { error.on_line(*number as usize) } else { error })
            }
            Content::Graphs(format, lists) => Ok(Reading::of_graph(format, lists[index].finish()?, game)),
            Content::Map(format, map) => sampled(format, map, width.unwrap_or(map.width()), game),
            Content::Picture(picture) => {
                let [across, down] = picture.size();
                let usual = (USUAL_SIDE * across / across.max(down)).clamp(1, across);
                let map = picture.walls_below(sampling.threshold.unwrap_or(0.5))?;
                sampled("a picture", &map, width.unwrap_or(usual), game)
            }
        }
    }
}

fn sampled(format: &str, map: &Map, width: usize, game: &Game) -> Result<Reading> {
    if width == 0 {
        return Err(Error::invalid("A map needs at least one column."));
    }
    let cells = (width as u64).saturating_mul(map.height_at(width) as u64);
    BoardLimit::SOLVE.with_remedy("Resample it to a smaller width.").check_cells("The map", cells)?;
    let resampled = map.resampled(width).ok_or_else(|| {
        Error::invalid(format!("At a width of {width}, the map has no free cell. Use a greater width."))
    })?;
    Ok(Reading::of_map(format, [map.width(), map.height()], &resampled, game))
}
