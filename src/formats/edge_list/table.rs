//! Tells what a table of cells is, if it is no plain edge list: an adjacency matrix, or an adjacency list.

use rustc_hash::FxHashMap;

use super::not_two_names;
use crate::board::Node;
use crate::error::quoted;
use crate::formats::list::List;
use crate::{Error, Result};

/// A line's number, and its cells.
pub type Row = (usize, Vec<String>);

fn number(cell: &str) -> Option<f64> {
    if cell.is_empty() { Some(0.0) } else { cell.parse().ok().filter(|number: &f64| number.is_finite()) }
}

/// The format's name, if the rows were of one of these kinds and are now in `list`.
pub fn read(rows: &[Row], list: &mut List) -> Result<Option<&'static str>> {
    let width = rows.iter().map(|(_, row)| row.len()).max().unwrap_or(0);
    let cells = || rows.iter().flat_map(|(_, row)| row).map(|cell| number(cell));
    let is_block = rows.iter().all(|(_, row)| row.len() == width) && cells().all(|cell| cell.is_some());
    let all_bits = cells().all(|cell| matches!(cell, Some(0.0 | 1.0)));
    let zero_diagonal = rows
        .iter()
        .enumerate()
        .all(|(index, (_, row))| row.get(index).and_then(|cell| number(cell)) == Some(0.0));
    // A title may stand above the names.
    let titled = &rows[rows.iter().take(3).take_while(|(_, row)| row.len() == 1).count()..];
    if let Some(column) = name_column(titled).filter(|_| width > 2) {
        return labelled_matrix(titled, column, list).map(Some);
    }
    if is_block && rows.len() == width && (width > 3 || (width == 3 && (zero_diagonal || all_bits))) {
        return matrix(rows, list).map(Some);
    }
    let is_two_by_two = is_block && width == 2 && rows.len() == 2;
    if all_bits && (width > 2 || is_two_by_two) {
        return Err(Error::invalid(
            "This block of 0 and 1 could be an edge list, or an adjacency matrix that is cut short or tiny. Write each edge as `a-b`, or the matrix as `[0 1; 1 0]`.",
        ));
    }
    if let [(line, row)] = rows
        && row.len() > 2
        && (row.len() > 3 || number(&row[2]).is_none())
    {
        return Err(not_two_names(*line, row.len()));
    }
    let is_weighted_chain = |(_, row): &Row| matches!(&row[..], [chain, weight] if number(chain).is_none() && chain.contains('-') && number(weight).is_some());
    if rows.iter().all(is_weighted_chain) {
        return Err(Error::invalid(
            "Each line could be an edge `a-b` with a weight, or two names. Leave out the weights, or add a header `source,target`.",
        ));
    }
    let has_attributes = rows.iter().any(|(_, row)| row.get(2).is_some_and(|cell| cell.starts_with('{')));
    if has_attributes || rows.iter().all(|(_, row)| row.len() == width || (row.len() == 1 && width == 2)) {
        return Ok(None);
    }
    adjacency_list(rows, width, list).map(Some)
}

pub fn matrix(rows: &[Row], list: &mut List) -> Result<&'static str> {
    *list = List::numbered(rows.len() as u64, 0)?;
    join(rows.iter().map(|(line, row)| (*line, &row[..])), list)
}

/// The column that names the rows: the one under a blank corner, or one that repeats the names along the top.
fn name_column(rows: &[Row]) -> Option<usize> {
    let ((_, names), body) = rows.split_first()?;
    let repeats_names = |column: usize| {
        let mut top: Vec<&String> =
            names.iter().enumerate().filter(|&(at, _)| at != column).map(|(_, name)| name).collect();
        let mut side: Vec<&String> = body.iter().filter_map(|(_, row)| row.get(column)).collect();
        top.sort_unstable();
        side.sort_unstable();
        let holds_numbers =
            |(_, row): &Row| row.iter().enumerate().all(|(at, cell)| at == column || number(cell).is_some());
        top == side && top.iter().any(|name| number(name).is_none()) && body.iter().all(holds_numbers)
    };
    let corner = names.iter().position(String::is_empty);
    corner
        .filter(|&corner| corner == 0)
        .or_else(|| [corner.unwrap_or(0), names.len()].into_iter().find(|&column| repeats_names(column)))
}

/// Rows may come in another order than the columns, and their names in another case.
fn labelled_matrix(rows: &[Row], column: usize, list: &mut List) -> Result<&'static str> {
    let without_name =
        |row: &[String]| [&row[..column.min(row.len())], row.get(column + 1..).unwrap_or_default()].concat();
    let (names, body) = (without_name(&rows[0].1), &rows[1..]);
    if body.len() != names.len() {
        return Err(Error::invalid(format!(
            "This adjacency matrix has {} columns but {} rows. Was it cut short?",
            names.len(),
            body.len()
        )));
    }
    let mut unclaimed: FxHashMap<String, Vec<&Row>> = FxHashMap::default();
    for row in body.iter().rev() {
        unclaimed
            .entry(row.1.get(column).map(|name| name.to_lowercase()).unwrap_or_default())
            .or_default()
            .push(row);
    }
    *list = List::numbered(names.len() as u64, 0)?;
    let mut ordered = Vec::new();
    for ((name, (line, _)), node) in names.iter().zip(body).zip(0..) {
        let rows = unclaimed.get_mut(&name.to_lowercase());
        let exact = |rows: &mut Vec<_>| {
            let at = rows.iter().rposition(|(_, row): &&Row| row.get(column) == Some(name));
            at.or(rows.len().checked_sub(1)).map(|at| without_name(&rows.remove(at).1))
        };
        let row = rows.and_then(exact).filter(|row| row.len() <= names.len()).ok_or_else(|| {
            Error::invalid(format!(
                "Line {line} of the adjacency matrix should be the row of {}, with a cell for each column.",
                quoted(name)
            ))
        })?;
        list.label(node, name);
        ordered.push((*line, row));
    }
    join(ordered.iter().map(|(line, row)| (*line, &row[..])), list)
}

fn join<'a>(rows: impl Iterator<Item = (usize, &'a [String])>, list: &mut List) -> Result<&'static str> {
    let mut entries: Vec<[Node; 2]> = Vec::new();
    for ((line, row), from) in rows.zip(0..) {
        for (cell, to) in row.iter().zip(0..) {
            let entry = number(cell).ok_or_else(|| {
                Error::invalid(format!(
                    "Line {line} of the adjacency matrix holds {}, which is no number.",
                    quoted(cell)
                ))
            })?;
            entries.extend((entry != 0.0).then_some([from, to]));
        }
    }
    list.join_as_matrix(entries).map(|()| "an adjacency matrix")
}

fn adjacency_list(rows: &[Row], width: usize, list: &mut List) -> Result<&'static str> {
    let is_weight =
        |row: &[String]| number(&row[2]).is_some() && (number(&row[0]).is_none() || row[2].contains('.'));
    if let Some((line, _)) = rows.iter().find(|(_, row)| width == 3 && row.len() == 3 && is_weight(row)) {
        return Err(Error::invalid(format!(
            "Line {line} could be an edge with a weight, or a node with two neighbours. Give every edge a weight, or none."
        )));
    }
    list.lists_twice = true;
    for (line, row) in rows {
        let Some((from, neighbours)) = row.split_first() else { continue };
        super::node(list, from, *line)?;
        neighbours
            .iter()
            .filter(|to| !to.is_empty())
            .try_for_each(|to| super::edge(list, from, to, false, *line))?;
    }
    Ok("an adjacency list")
}
