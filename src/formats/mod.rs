//! Boards and scenarios as text: links, and what people paste or have in files.

mod edge_list;
pub mod graph6;
mod graphs;
pub(crate) mod json;
pub mod link;
mod list;
mod maps;
mod scanner;

#[cfg(feature = "images")]
pub use maps::ros::RosMap;
use serde::Serialize;

use crate::board::{Map, families};
use crate::games::Game;
use crate::limits::{self, BoardLimit};
use crate::{Error, Result, Scenario};

/// What was made of a pasted text.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reading {
    /// The scenario. If the text held only a board, the game is the one that the caller gave.
    pub scenario: Scenario,
    /// What was read, in words: "an edge list: 34 nodes, 78 edges; 2 loops dropped".
    pub summary: String,
    /// Whether the text held only a board.
    pub is_board_only: bool,
}

impl Reading {
    fn of_board(scenario: Scenario, summary: String) -> Self {
        Self { scenario, summary, is_board_only: true }
    }

    fn of_graph(format: &str, list: list::List, game: &Game) -> Result<Self> {
        let (graph, words) = list.finish()?;
        Ok(Self::of_board(Scenario::on_graph(graph, game.clone()), format!("{format}: {words}")))
    }

    fn of_map(format: &str, rows: Vec<String>, game: &Game) -> Result<Self> {
        let map = Map::from_rows(&rows, BoardLimit::SOLVE)?;
        let summary = format!("{format}: {} by {} cells", map.width(), map.height());
        Ok(Self::of_board(Scenario::on_map(rows, game.clone()), summary))
    }

    fn of_whole(scenario: Scenario, summary: &str) -> Self {
        Self { scenario, summary: summary.to_owned(), is_board_only: false }
    }
}

/// Reads a graph, a map, a scenario or a link, told apart by their content. Of several graphs it gives the first.
///
/// ```
/// let reading = pursuit_lab::formats::read("a b\nb c\nc c", &Default::default())?;
/// assert_eq!(reading.summary, "an edge list: 3 nodes, 2 edges; 1 loop dropped");
/// # Ok::<(), pursuit_lab::Error>(())
/// ```
///
/// # Errors
/// `invalid`, naming the line and the cause; `too_large` past a [limit](crate::limits).
pub fn read(text: &str, game: &Game) -> Result<Reading> {
    let mut readings = read_all(text, game)?;
    let count = readings.len();
    let mut first = readings.next().ok_or_else(|| Error::invalid("The text holds no graph."))??;
    first.summary.extend((count > 1).then(|| format!("; the first of {count} graphs")));
    Ok(first)
}

/// Every board of a text, in order.
pub type Readings<'a> = Box<dyn ExactSizeIterator<Item = Result<Reading>> + 'a>;

/// Like [`read`], but gives all of several graphs. Those that stand one a line are read as they are asked for.
///
/// # Errors
/// As for [`read`].
pub fn read_all<'a>(text: &'a str, game: &'a Game) -> Result<Readings<'a>> {
    limits::check_bytes("The text", text.len(), limits::INPUT_BYTES)?;
    let text = text.trim_start_matches('\u{feff}');
    if text.trim().is_empty() {
        return Err(Error::invalid("There is nothing to read. Give graph6 or a list of edges."));
    }
    if let Some(reading) = read_single(text, game) {
        return Ok(Box::new(std::iter::once(Ok(reading?))));
    }
    let announced = graphs::recognise(text);
    let lines = || scanner::lines(text).map(|(number, line)| (number, line.trim()));
    if announced.is_none() && lines().all(|(_, line)| graph6::looks_like(line)) {
        let (count, mut lines) = (lines().count(), lines());
        return Ok(Box::new((0..count).map(move |_| {
            let (number, line) = lines.next().unwrap_or_default();
            let on_line =
                |error: Error| if count > 1 { error.prefixed(&format!("Line {number}:")) } else { error };
            graph6::read(line)
                .and_then(|(format, list)| Reading::of_graph(format, list, game))
                .map_err(on_line)
        })));
    }
    let (format, lists) = match announced {
        Some((format, read)) => (format, read(text)?),
        None => edge_list::read(text)?,
    };
    if lists.is_empty() {
        return Err(Error::invalid(format!("This {format} holds no graph.")));
    }
    Ok(Box::new(lists.into_iter().map(move |list| Reading::of_graph(format, list, game))))
}

/// The kinds of text that are never several boards.
fn read_single(text: &str, game: &Game) -> Option<Result<Reading>> {
    let whole = text.trim();
    if link::is_link(whole) && !whole.contains('\n') {
        return Some(link::decode(whole).map(|scenario| Reading::of_whole(scenario, "a link")));
    }
    if !whole.contains(char::is_whitespace) && families::build(whole, game.family().play_limit()).is_ok() {
        return Some(Ok(Reading::of_board(
            Scenario::on_board(whole, game.clone()),
            format!("the name of a board: {whole}"),
        )));
    }
    // Node-link JSON has a `graph` too, but lists its nodes.
    let has_scenario_key =
        ["\"game\"", "\"graph\"", "\"map\"", "\"board\""].iter().any(|key| text.contains(key));
    if whole.starts_with('{') && has_scenario_key && graphs::recognise(text).is_none() {
        return Some(Scenario::from_json(text).map(|scenario| Reading::of_whole(scenario, "a scenario")));
    }
    maps::read(text).map(|map| map.and_then(|(format, rows)| Reading::of_map(format, rows, game)))
}
