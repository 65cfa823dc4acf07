//! Graphs with no format of their own: tables, `a-b, b-c` as people type it, and literals from code.

mod columns;
mod literal;
mod table;
mod typed;

use super::list::List;
use super::scanner;
use crate::board::Node;
use crate::error::{counted, quoted};
use crate::{Error, Result};

pub const EDGE_LIST: &str = "an edge list";

/// A line's number, and its text.
type Line<'a> = (usize, &'a str);

/// The format's name, and the graphs.
pub fn read(text: &str) -> Result<(&'static str, Vec<List>)> {
    let mut list = List::default();
    if let Some((line, rest, directed)) = literal::unwrapped(text) {
        list.directed = directed;
        let chains = typed::from_mathematica(rest);
        let lines: Vec<Line> =
            scanner::lines(&chains).map(|(number, text)| (number + line - 1, text)).collect();
        if rest.starts_with('{') && !rest.contains([':', '(']) && typed::fits(&lines) {
            if !rest.contains('}') {
                return Err(Error::invalid(
                    "The list of edges ends before its last bracket. Was it cut short?",
                ));
            }
            return typed::read(&lines, &mut list).map(|()| (EDGE_LIST, vec![list]));
        }
        return Ok((literal::read(rest, line, &mut list)?, vec![list]));
    }
    // Excel's `sep=;` is passed over like an empty row.
    let is_empty = |line: &str| matches!(line.trim_matches([' ', '\t', ';', ',']), "" | "sep=");
    let lines = scanner::lines(text).filter(|(_, line)| !is_empty(line));
    let (comments, lines): (Vec<Line>, Vec<Line>) =
        lines.partition(|(_, line)| line.trim_start().starts_with(['#', '%']));
    if lines.is_empty() {
        return Err(Error::invalid("The text holds only comments. Give an edge a line, such as `a b`."));
    }
    if lines.iter().all(|(_, line)| line.split_whitespace().next().is_some_and(|first| first.ends_with(':')))
    {
        return Ok(("an adjacency list", neighbour_lists(&lines)?));
    }
    list.directed = comments.iter().any(|(_, line)| line.starts_with("# Directed"));
    if typed::fits(&lines) {
        return typed::read(&lines, &mut list).map(|()| (EDGE_LIST, vec![list]));
    }
    if let Some(matrices) = columns::several_matrices(&lines)? {
        return Ok(("an adjacency matrix", matrices));
    }
    Ok((columns::read(&lines, &mut list)?, vec![list]))
}

/// `1: 2 3`, as House of Graphs writes it. Another graph starts where the first node comes again after a gap.
fn neighbour_lists(lines: &[Line]) -> Result<Vec<List>> {
    let (mut graphs, mut first, mut previous): (Vec<List>, _, _) = (Vec::new(), None, 0);
    for &(line, text) in lines {
        let (from, neighbours) = text.trim().split_once(':').unwrap_or_default();
        if graphs.is_empty() || (line > previous + 1 && first == Some(from)) {
            graphs.push(List::default());
        }
        (first, previous) = (first.or(Some(from)), line);
        let Some(list) = graphs.last_mut() else { continue };
        list.lists_twice = true;
        node(list, from, line)?;
        neighbours
            .split([' ', '\t', ','])
            .filter(|to| !to.is_empty())
            .try_for_each(|to| edge(list, from, to, false, line))?;
    }
    Ok(graphs)
}

fn node(list: &mut List, name: &str, line: usize) -> Result<Node> {
    let name = name.trim();
    if name.is_empty() {
        return Err(Error::invalid(format!("Line {line} has an edge with an end missing.")));
    }
    if list.find(name).is_none() && is_scrap_of_syntax(name) {
        return Err(Error::invalid(format!(
            "Line {line}: {} does not look like a node's name. Give only the edges, one a line, such as `a b`.",
            quoted(name)
        )));
    }
    list.add(name)
}

fn edge(list: &mut List, from: &str, to: &str, is_arrow: bool, line: usize) -> Result<()> {
    let (from, to) = (node(list, from, line)?, node(list, to, line)?);
    list.join(from, to, is_arrow || list.directed)
}

/// Code, or another notation, cut up as if it were an edge list would give the wrong graph.
fn is_scrap_of_syntax(name: &str) -> bool {
    let is_unbalanced = |[open, close]: [char; 2]| name.matches(open).count() != name.matches(close).count();
    name.bytes().all(|letter| letter.is_ascii_punctuation())
        || ["->", "<-", "--"].iter().any(|link| name.contains(link))
        || [['(', ')'], ['[', ']'], ['{', '}']].into_iter().any(is_unbalanced)
}

fn not_two_names(line: usize, names: usize) -> Error {
    Error::invalid(format!("Line {line} has {}, but an edge has two.", counted(names, "name")))
}
