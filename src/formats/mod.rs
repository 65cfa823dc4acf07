//! Boards and scenarios as text: links, and what people paste.

mod edge_list;
pub mod graph6;
pub(crate) mod json;
pub mod link;

use serde::Serialize;

use crate::board::{Graph, GraphSpec, Map, families};
use crate::error::counted;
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

    fn of_whole(scenario: Scenario, summary: &str) -> Self {
        Self { scenario, summary: summary.to_owned(), is_board_only: false }
    }
}

/// Reads graph6, an edge list, a map, a scenario or a link, told apart by their content.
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
    limits::check_bytes("The text", text.len(), limits::INPUT_BYTES)?;
    let text = text.trim_start_matches('\u{feff}');
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let Some(first) = lines.next() else {
        return Err(Error::invalid("There is nothing to read. Give graph6 or a list of edges."));
    };
    let rest = || lines.clone();

    if link::is_link(first) && rest().next().is_none() {
        return Ok(Reading::of_whole(link::decode(first)?, "a link"));
    }
    let is_one_word = rest().next().is_none() && !first.contains(char::is_whitespace);
    if is_one_word && families::build(first, game.family().play_limit()).is_ok() {
        return Ok(Reading::of_board(
            Scenario::on_board(first, game.clone()),
            format!("the name of a board: {first}"),
        ));
    }
    if first.starts_with('{')
        && ["\"game\"", "\"graph\"", "\"map\"", "\"board\""].iter().any(|key| text.contains(key))
    {
        return Ok(Reading::of_whole(Scenario::from_json(text)?, "a scenario"));
    }
    if [first].into_iter().chain(rest()).all(|row| row.bytes().all(|cell| matches!(cell, b'.' | b'#'))) {
        return read_map(&[first].into_iter().chain(rest()).collect::<Vec<_>>(), game);
    }
    if let Some(format) = unread_format(first, text) {
        return Err(Error::invalid(format!(
            "This looks like {format}, which this version cannot read. Give graph6 or a list of edges."
        )));
    }
    let (graph, format, remark) = if graph6::looks_like(first) && rest().all(graph6::looks_like) {
        let others = rest().count();
        let remark = if others > 0 { format!("; the first of {} graphs", others + 1) } else { String::new() };
        (graph6::decode(first)?, "graph6", remark)
    } else {
        let (listed, skipped_columns) = edge_list::read(text)?;
        let (graph, remark) = simplify(listed, skipped_columns);
        (graph, "an edge list", remark)
    };
    let edges = counted(graph.edges.len(), if graph.directed { "arrow" } else { "edge" });
    let summary = format!("{format}: {}, {edges}{remark}", counted(graph.nodes as usize, "node"));
    Ok(Reading::of_board(Scenario::on_graph(graph, game.clone()), summary))
}

/// Formats whose lines could pass for an edge list, and give the wrong graph.
fn unread_format(first_line: &str, text: &str) -> Option<&'static str> {
    let has_line = |start: &str| {
        text.lines().any(|line| {
            line.trim_start().get(..start.len()).is_some_and(|head| head.eq_ignore_ascii_case(start))
        })
    };
    let has_graph = ["graph", "digraph", "strict "].into_iter().any(has_line);
    [
        ("GraphML", text.contains("<graphml")),
        ("DOT", has_graph && text.contains('{') && text.trim_end().ends_with('}')),
        ("GML", has_graph && text.contains('[') && text.trim_end().ends_with(']')),
        ("DIMACS", has_line("p edge ") || has_line("p col ")),
        ("Pajek", has_line("*vertices")),
        ("a Moving AI map", first_line.starts_with("type octile")),
    ]
    .into_iter()
    .find_map(|(format, fits)| fits.then_some(format))
}

/// Short rows are padded with wall.
fn read_map(rows: &[&str], game: &Game) -> Result<Reading> {
    let width = rows.iter().map(|row| row.len()).max().unwrap_or(0);
    BoardLimit::SOLVE.check_cells("The map", width as u64 * rows.len() as u64)?;
    let rows: Vec<String> = rows.iter().map(|row| row.to_string() + &"#".repeat(width - row.len())).collect();
    Map::from_rows(&rows, BoardLimit::SOLVE)?;
    let summary = format!("a map: {width} by {} cells", rows.len());
    Ok(Reading::of_board(Scenario::on_map(rows, game.clone()), summary))
}

/// Drops loops and merges repeats, and says so.
fn simplify(listed: GraphSpec, skipped_columns: usize) -> (GraphSpec, String) {
    let loops = listed.edges.iter().filter(|[from, to]| from == to).count();
    let edges: Vec<_> =
        Graph::new(listed.nodes as usize, listed.edges.iter().copied(), listed.directed).edges().collect();
    let remarks = [
        (loops, "loop", "dropped"),
        (listed.edges.len() - loops - edges.len(), "repeat", "merged"),
        (skipped_columns, "further column", "ignored"),
    ];
    let remarks = remarks.iter().filter(|(count, ..)| *count > 0).flat_map(|&(count, noun, verb)| {
        ["; ".to_owned(), counted(count, noun), " ".to_owned(), verb.to_owned()]
    });
    (GraphSpec { edges, ..listed }, remarks.collect())
}
