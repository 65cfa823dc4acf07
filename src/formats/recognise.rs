//! Tells what a file holds, by its content alone.

use std::ops::Range;

use serde::de::IgnoredAny;

use super::list::List;
use super::maps::picture::Picture;
use super::{edge_list, graph6, graphs, link, maps, named_edges, scanner};
use crate::board::{Map, families};
use crate::error::counted;
use crate::limits::BoardLimit;
use crate::{Error, Result, Scenario};

pub enum Content {
    Scenarios(Vec<Scenario>),
    Name(String),
    /// Each line's number and bytes. They are read only when they are asked for.
    Lines(String, Vec<(u32, Range<u32>)>),
    Graphs(&'static str, Vec<List>),
    Map(&'static str, Map),
    Picture(Picture),
}

/// Without the fence of a Markdown code block. Its first line stays as a blank one, so that lines keep their numbers.
pub fn unfenced(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| Some(&inside[inside.find('\n')?..])).unwrap_or(text)
}

pub fn recognise(text: &str) -> Result<Content> {
    let whole = text.trim();
    if named_edges::is_announced(whole) {
        return Ok(Content::Graphs(edge_list::EDGE_LIST, vec![named_edges::read_announced(text)?]));
    }
    if !whole.contains(char::is_whitespace) && families::build(whole, BoardLimit::SOLVE).is_ok() {
        return Ok(Content::Name(whole.to_owned()));
    }
    let lines = || scanner::lines(text).map(|(number, line)| (number, line.trim()));
    let by_line = || {
        let start = |line: &str| (line.as_ptr().addr() - text.as_ptr().addr()) as u32;
        let span =
            |(number, line): (usize, &str)| (number as u32, start(line)..start(line) + line.len() as u32);
        Content::Lines(text.to_owned(), lines().map(span).collect())
    };
    if whole.starts_with("//")
        && lines().find(|(_, line)| !line.starts_with("//")).is_some_and(|(_, line)| line.starts_with('{'))
    {
        return Err(Error::invalid("Line 1 is a comment, which JSON cannot hold. Remove it."));
    }
    // One bad line among scenarios is that line's fault.
    if lines().next().is_some_and(|(_, line)| link::is_link(line))
        || scanner::lines(text).any(|(_, line)| is_scenario(line.trim_end()))
    {
        return Ok(by_line());
    }
    if let Some((line, _)) = lines().find(|(_, line)| line.contains('\0')) {
        return Err(Error::invalid(format!(
            "Line {line} holds a NUL byte, so this is not text. Save it as UTF-8 text."
        )));
    }
    let announced = graphs::recognise(text);
    if announced.is_none() && has_scenario_key(whole) {
        return spread_scenarios(text).map(Content::Scenarios);
    }
    if let Some(map) = maps::read(text) {
        let (format, rows) = map?;
        return Ok(Content::Map(format, Map::from_rows(&rows, BoardLimit::PIXELS)?));
    }
    if announced.is_none() && lines().all(|(_, line)| graph6::looks_like(line)) {
        return Ok(by_line());
    }
    let (format, lists) = match announced {
        Some((format, read)) => (format, read(text)?),
        None => edge_list::read(text)?,
    };
    if lists.is_empty() {
        return Err(Error::invalid(format!("This {format} holds no graph.")));
    }
    Ok(Content::Graphs(format, lists))
}

/// One scenario or several, each over as many lines as it likes.
fn spread_scenarios(text: &str) -> Result<Vec<Scenario>> {
    let mut stream = serde_json::Deserializer::from_str(text).into_iter::<IgnoredAny>();
    let (mut scenarios, mut start) = (Vec::new(), 0);
    while let Some(document) = stream.next() {
        let end = if document.is_ok() { stream.byte_offset() } else { text.len() };
        let in_context = |error: Error| match scenarios.len() {
            0 => error,
            earlier => error.prefixed(&format!("After {}:", counted(earlier, "scenario"))),
        };
        scenarios.push(Scenario::from_json(&text[start..end]).map_err(in_context)?);
        start = end;
    }
    Ok(scenarios)
}

fn has_scenario_key(text: &str) -> bool {
    let keys = ["\"game\"", "\"graph\"", "\"map\"", "\"board\"", "\"version\""];
    text.starts_with('{') && keys.iter().any(|key| text.contains(key))
}

pub fn is_whole(line: &str) -> bool {
    link::is_link(line) || is_scenario(line)
}

/// Node-link JSON has a `graph` too, but lists its nodes.
fn is_scenario(line: &str) -> bool {
    has_scenario_key(line)
        && line.ends_with('}')
        && serde_json::from_str::<IgnoredAny>(line).is_ok()
        && graphs::recognise(line).is_none()
}

/// Files that people try, and what to do instead.
pub fn unreadable_kind(bytes: &[u8]) -> Option<&'static str> {
    const KINDS: [(&[u8], &str); 6] = [
        (b"PK\x03\x04", "a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV"),
        (b"\xd0\xcf\x11\xe0", "an Office file. Save the sheet as CSV"),
        (b"\x1f\x8b", "compressed with gzip. Unpack it first"),
        (b"%PDF-", "a PDF. Save its floor plan as PNG or JPEG"),
        (b"GIF89a", "a GIF. Save it as PNG or JPEG"),
        (b"MATLAB 5.0 MAT-file", "a binary MATLAB file. Save the matrix with `-ascii`"),
    ];
    KINDS.into_iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, kind)| kind)
}
