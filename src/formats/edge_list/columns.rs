//! An edge a row, as spreadsheets and most programs write it.

use super::{EDGE_LIST, Line, List, edge, node, not_two_names, table};
use crate::{Error, Result};

const SOURCE_WORDS: [&str; 5] = ["source", "from", "src", "node1", "fromnodeid"];
const TARGET_WORDS: [&str; 5] = ["target", "to", "dst", "node2", "tonodeid"];

pub fn read(lines: &[Line], list: &mut List) -> Result<&'static str> {
    let rows = split_columns(&pairs_on_one_line(lines).unwrap_or_else(|| lines.to_vec()))?;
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
    if named_header.is_none()
        && let Some(format) = table::read(&rows, list)?
    {
        return Ok(format);
    }
    list.skipped_columns = rows.iter().map(|(_, row)| row.len().saturating_sub(2)).min().unwrap_or(0);
    let has_pairs = rows.iter().any(|(_, row)| row.len() > 1);
    for (number, row) in &rows[skipped..] {
        let is_arrow =
            kind.and_then(|kind| row.get(kind)).is_some_and(|kind| kind.eq_ignore_ascii_case("directed"));
        match (row.get(from), row.get(to)) {
            (Some(from), Some(to)) => edge(list, from, to, is_arrow, *number)?,
            _ if row.len() == 1 && row[0].contains(' ') => {
                return Err(Error::invalid(format!(
                    "Line {number} does not part its names as the other lines do."
                )));
            }
            _ if row.len() == 1 && has_pairs => _ = node(list, &row[0], *number)?,
            _ => return Err(not_two_names(*number, row.len())),
        }
    }
    Ok(EDGE_LIST)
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

/// Square blocks of the same kind with blank lines between them, as House of Graphs writes several graphs.
pub fn several_matrices(lines: &[Line]) -> Result<Option<Vec<List>>> {
    let blocks: Vec<&[Line]> = lines.chunk_by(|(one, _), (next, _)| *next == one + 1).collect();
    let is_square = |block: &&[Line]| {
        let is_row = |(_, line): &Line| {
            line.split_whitespace().count() == block.len()
                && line.split_whitespace().all(|cell| cell == "0" || cell == "1")
        };
        block.iter().all(is_row)
    };
    if blocks.len() < 2 || blocks.iter().all(|block| block.len() < 3) || !blocks.iter().all(is_square) {
        return Ok(None);
    }
    let matrix = |block: &[Line]| {
        let mut list = List::default();
        table::matrix(&split_columns(block)?, &mut list).map(|_| list)
    };
    blocks.into_iter().map(matrix).collect::<Result<_>>().map(Some)
}
