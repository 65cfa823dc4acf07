//! An edge a row, as spreadsheets and most programs write it.

use super::{Line, List, not_two_names};
use crate::error::quoted;
use crate::{Error, Result};

const SOURCE_WORDS: [&str; 5] = ["source", "from", "src", "node1", "fromnodeid"];
const TARGET_WORDS: [&str; 5] = ["target", "to", "dst", "node2", "tonodeid"];

pub fn read(lines: &[Line], list: &mut List) -> Result<()> {
    let rows = split_columns(&pairs_on_one_line(lines).unwrap_or_else(|| lines.to_vec()))?;
    list.skipped_columns = rows.iter().map(|(_, row)| row.len().saturating_sub(2)).min().unwrap_or(0);
    let is_number = |cell: &String| cell.parse::<f64>().is_ok();
    let column = |row: &[String], words: &[&str]| {
        row.iter().position(|cell| words.contains(&cell.to_lowercase().as_str()))
    };
    let named_header = rows.iter().take(3).enumerate().find_map(|(index, (_, row))| {
        Some((index + 1, column(row, &SOURCE_WORDS)?, column(row, &TARGET_WORDS)?, column(row, &["type"])))
    });
    let words_above_numbers = rows.len() > 1
        && !rows[0].1.iter().any(is_number)
        && rows[1..].iter().all(|(_, row)| row.iter().take(2).all(is_number));
    let (skipped, from, to, kind) = named_header.unwrap_or((usize::from(words_above_numbers), 0, 1, None));
    if named_header.is_none() {
        refuse_other_tables(&rows)?;
    }
    let has_pairs = rows.iter().any(|(_, row)| row.len() > 1);
    for (number, row) in &rows[skipped..] {
        let is_arrow =
            kind.and_then(|kind| row.get(kind)).is_some_and(|kind| kind.eq_ignore_ascii_case("directed"));
        match (row.get(from), row.get(to)) {
            (Some(from), Some(to)) => list.edge(from, to, is_arrow, *number)?,
            _ if row.len() == 1 && row[0].contains(' ') => {
                return Err(Error::invalid(format!(
                    "Line {number} does not part its names as the other lines do."
                )));
            }
            _ if row.len() == 1 && has_pairs => _ = list.node(&row[0], *number)?,
            _ => return Err(not_two_names(*number, row.len())),
        }
    }
    Ok(())
}

/// `1 2, 2 3` and `1,2;2,3`.
fn pairs_on_one_line<'a>(lines: &[Line<'a>]) -> Option<Vec<Line<'a>>> {
    let &[(number, line)] = lines else { return None };
    let is_pair = |item: &str| item.split([',', ' ']).filter(|name| !name.is_empty()).count() == 2;
    [';', ','].into_iter().find_map(|mark| {
        let items: Vec<Line> = line
            .split(mark)
            .map(str::trim)
            .filter(|item| !item.is_empty())
            .map(|item| (number, item))
            .collect();
        let could_be_two_names = items.len() == 2 && mark == ',' && line.contains(char::is_alphabetic);
        (items.len() > 1 && !could_be_two_names && items.iter().all(|(_, item)| is_pair(item)))
            .then_some(items)
    })
}

fn split_columns(lines: &[Line]) -> Result<Vec<(usize, Vec<String>)>> {
    let outside_quotes =
        |line: &str, mark: u8| line.trim().split('"').step_by(2).any(|part| part.as_bytes().contains(&mark));
    let in_most_lines =
        |&mark: &u8| 2 * lines.iter().filter(|(_, line)| outside_quotes(line, mark)).count() >= lines.len();
    // Where no name holds a space, tabs and spaces may be mixed.
    let is_two_words = |(_, line): &Line| line.split_whitespace().count() == 2;
    let marks: &[u8] = if lines.iter().all(is_two_words) { b";," } else { b"\t;," };
    let delimiter = marks.iter().copied().find(in_most_lines).unwrap_or(b' ');
    let mut splitter = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
    let mut split = |&(number, line): &Line| {
        let line = if delimiter == b' ' { line.replace('\t', " ") } else { line.to_owned() };
        if line.matches('"').count() % 2 == 1 {
            return Err(Error::invalid(format!("Line {number} has a quote that is never closed.")));
        }
        let (mut unread, mut buffer, mut cells) = (line.as_bytes(), vec![0; line.len() + 1], Vec::new());
        splitter.reset();
        loop {
            // A space before a quoted name must not hide its quote.
            unread = &unread[unread.iter().take_while(|&&byte| byte == b' ').count()..];
            let (_, read, written) = splitter.read_field(unread, &mut buffer);
            cells.push(String::from_utf8_lossy(&buffer[..written]).trim().to_owned());
            unread = &unread[read..];
            if unread.is_empty() {
                break;
            }
        }
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Ok((number, cells))
    };
    lines.iter().map(&mut split).collect()
}

/// Other kinds of table would read as an edge list too, and give the wrong graph.
fn refuse_other_tables(rows: &[(usize, Vec<String>)]) -> Result<()> {
    let width = rows.iter().map(|(_, row)| row.len()).max().unwrap_or(0);
    let number = |cell: &String| cell.parse::<f64>().ok();
    let all_bits = rows.iter().flat_map(|(_, row)| row).all(|cell| matches!(number(cell), Some(0.0 | 1.0)));
    let zero_diagonal =
        rows.iter().enumerate().all(|(index, (_, row))| row.get(index).and_then(number) == Some(0.0));
    let blank_corner = rows[0].1.first().is_some_and(String::is_empty);
    let is_square = rows.len() == width;
    if (all_bits && (width > 2 || is_square))
        || (is_square && zero_diagonal && width > 2)
        || (blank_corner && width > 2)
    {
        return Err(Error::invalid(
            "This could be an adjacency matrix as well as an edge list. This version reads only edge lists: write each edge as `a-b`.",
        ));
    }
    if let [(line, row)] = rows
        && row.len() > 2
        && (row.len() > 3 || number(&row[2]).is_none())
    {
        return Err(not_two_names(*line, row.len()));
    }
    let is_weighted_chain = |(_, row): &(usize, Vec<String>)| matches!(&row[..], [chain, weight] if number(chain).is_none() && chain.contains('-') && number(weight).is_some());
    if rows.iter().all(is_weighted_chain) {
        return Err(Error::invalid(
            "Each line could be an edge `a-b` with a weight, or two names. Leave out the weights, or add a header `source,target`.",
        ));
    }
    let is_ragged =
        |(_, row): &&(usize, Vec<String>)| row.len() > 1 && row.len() != width && !row[0].ends_with(':');
    let is_attributes =
        |(_, row): &(usize, Vec<String>)| row.get(2).is_some_and(|cell| cell.starts_with('{'));
    if let Some((number, row)) =
        rows.iter().find(|(_, row)| row.first().is_some_and(|cell| cell.ends_with(':')))
    {
        return Err(Error::invalid(format!(
            "Line {number} starts with {}, like an adjacency list. Give one edge a line.",
            quoted(&row[0])
        )));
    }
    match rows.iter().find(is_ragged) {
        Some((number, row)) if !rows.iter().any(is_attributes) => Err(Error::invalid(format!(
            "Line {number} has {} columns and another has {width}, so this is no edge list. Give one edge a line, and quote names with spaces.",
            row.len()
        ))),
        _ => Ok(()),
    }
}
