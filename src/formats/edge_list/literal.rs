//! Graphs as code: Python's lists and dicts, MATLAB's matrices, and the wrappers round them.

use super::table::{self, Row};
use super::{edge, node, not_two_names};
use crate::formats::list::List;
use crate::formats::scanner::Scanner;
use crate::{Error, Result};

const COMMENTS: &[&str] = &["#", "%"];

/// Passes over `x =` and `Graph(`. Returns the line of the first bracket, the text from there on, and
/// whether it was said to be directed.
pub fn unwrapped(text: &str) -> Option<(usize, &str, bool)> {
    let mut scanner = Scanner::new(text, COMMENTS);
    let name = |scanner: &mut Scanner| {
        scanner.word(|letter| letter.is_alphanumeric() || matches!(letter, '_' | '.')).to_lowercase()
    };
    let mut word = name(&mut scanner);
    if !word.is_empty() && scanner.eat("=") {
        word = name(&mut scanner);
    }
    let is_call = word.ends_with("graph") || word.ends_with("array") || word.ends_with("matrix");
    let is_wrapped = is_call && (scanner.eat("(") || scanner.eat("["));
    let rest = scanner.peek();
    ((word.is_empty() || is_wrapped) && rest.starts_with(['[', '(', '{'])).then_some((
        scanner.line,
        rest,
        word.ends_with("digraph"),
    ))
}

pub fn read(text: &str, line: usize, list: &mut List) -> Result<&'static str> {
    let mut scanner = Scanner::new(text, COMMENTS);
    scanner.line = line;
    let (opening, closing) = open(&mut scanner).ok_or_else(|| scanner.unexpected("a bracket"))?;
    let format = if scanner.peek().starts_with(['[', '(', '{']) || scanner.peek().starts_with(closing) {
        nested(&mut scanner, closing, list)?
    } else if opening == "{" {
        dict(&mut scanner, list)?
    } else if opening == "[" {
        matlab(&mut scanner, list)?
    } else {
        // Pairs with no list round them.
        let mut scanner = Scanner::new(text, COMMENTS);
        scanner.line = line;
        return nested(&mut scanner, "", list);
    };
    if opening == "(" && scanner.eat(",") {
        return Err(brackets_in_pair(line));
    }
    while [")", "]", ";"].iter().any(|mark| scanner.eat(mark)) {}
    if scanner.peek().is_empty() { Ok(format) } else { Err(scanner.unexpected("the end of the text")) }
}

fn open(scanner: &mut Scanner) -> Option<(&'static str, &'static str)> {
    [("[", "]"), ("(", ")"), ("{", "}")].into_iter().find(|(opening, _)| scanner.eat(opening))
}

fn name(scanner: &mut Scanner) -> Result<String> {
    if let Some(text) =
        scanner.string('"', true)?.map_or_else(|| scanner.string('\'', true), |text| Ok(Some(text)))?
    {
        return Ok(text.to_owned());
    }
    if scanner.peek().starts_with(['[', '(', '{']) {
        return Err(brackets_in_pair(scanner.line));
    }
    match scanner.word(|letter| !"[](){},:;#\n\r".contains(letter)).trim() {
        "" => Err(scanner.unexpected("a name")),
        word => Ok(word.to_owned()),
    }
}

/// Items parted by commas, up to the closing mark. With none, up to the end of the text.
fn items(
    scanner: &mut Scanner,
    closing: &str,
    mut item: impl FnMut(&mut Scanner) -> Result<()>,
) -> Result<()> {
    while !if closing.is_empty() { scanner.peek().is_empty() } else { scanner.eat(closing) } {
        item(scanner)?;
        scanner.eat(",");
    }
    Ok(())
}

fn names(scanner: &mut Scanner, wanted: &str) -> Result<(&'static str, Row)> {
    let (opening, closing) = open(scanner).ok_or_else(|| scanner.unexpected(wanted))?;
    let (line, mut names) = (scanner.line, Vec::new());
    items(scanner, closing, |scanner| name(scanner).map(|name| names.push(name)))?;
    Ok((opening, (line, names)))
}

/// Pairs, or the rows of a matrix.
fn nested(scanner: &mut Scanner, closing: &str, list: &mut List) -> Result<&'static str> {
    let (mut rows, mut has_tuples) = (Vec::new(), false);
    items(scanner, closing, |scanner| {
        let (opening, row) = names(scanner, "a pair such as `(0, 1)`")?;
        has_tuples |= opening == "(";
        rows.push(row);
        Ok(())
    })?;
    if !has_tuples
        && !rows.is_empty()
        && let Some(format) = table::read(&rows, list)?
    {
        return Ok(format);
    }
    pairs(&rows, list)
}

fn pairs(rows: &[Row], list: &mut List) -> Result<&'static str> {
    for (line, row) in rows {
        let [from, to] = &row[..] else { return Err(not_two_names(*line, row.len())) };
        edge(list, from, to, false, *line)?;
    }
    Ok(super::EDGE_LIST)
}

fn dict(scanner: &mut Scanner, list: &mut List) -> Result<&'static str> {
    list.lists_twice = true;
    items(scanner, "}", |scanner| {
        let from = name(scanner)?;
        node(list, &from, scanner.line)?;
        scanner.expect(":")?;
        let (_, (line, neighbours)) = names(scanner, "a list of neighbours")?;
        neighbours.iter().try_for_each(|to| edge(list, &from, to, false, line))
    })?;
    Ok("an adjacency list")
}

/// Rows end at `;` or at a line break. A square is a matrix, and two columns are edges.
fn matlab(scanner: &mut Scanner, list: &mut List) -> Result<&'static str> {
    let (mut rows, mut is_row_over): (Vec<Row>, _) = (Vec::new(), true);
    while !scanner.eat("]") {
        let cell = scanner.word(|letter| letter.is_alphanumeric() || matches!(letter, '.' | '-' | '+' | '_'));
        if cell.is_empty() {
            return Err(scanner.unexpected("a number or `]`"));
        }
        match rows.last_mut().filter(|(line, _)| *line == scanner.line && !is_row_over) {
            Some((_, row)) => row.push(cell.to_owned()),
            None => rows.push((scanner.line, vec![cell.to_owned()])),
        }
        scanner.eat(",");
        is_row_over = scanner.eat(";");
    }
    if rows.iter().all(|(_, row)| row.len() == rows.len()) {
        table::matrix(&rows, list)
    } else {
        pairs(&rows, list)
    }
}

fn brackets_in_pair(line: usize) -> Error {
    Error::invalid(format!("Line {line} has brackets inside a pair. Give each node a plain name."))
}
