//! Lists of edges: two names a row, `a-b, b-c` as people type them, or pairs in brackets.

use rustc_hash::FxHashMap;

use crate::board::{GraphSpec, Node};
use crate::error::{counted, quoted};
use crate::limits::BoardLimit;
use crate::{Error, Result};

const SOURCE_WORDS: [&str; 5] = ["source", "from", "src", "node1", "fromnodeid"];
const TARGET_WORDS: [&str; 5] = ["target", "to", "dst", "node2", "tonodeid"];
/// Longer links stand before the shorter ones that they contain.
const TYPED_LINKS: [&str; 6] = ["<->", "->", "→", "--", "–", "-"];

/// A line's number, and its text.
type Line<'a> = (usize, &'a str);

/// The graph as listed, loops and repeats included.
pub fn read(text: &str) -> Result<GraphSpec> {
    let lines = text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'));
    let lines = (1..).zip(lines).filter(|(_, line)| !line.trim_matches([' ', '\t', ';', ',']).is_empty());
    let (comments, lines): (Vec<Line>, Vec<Line>) =
        lines.partition(|(_, line)| line.trim_start().starts_with(['#', '%']));
    let Some(&(_, first)) = lines.first() else {
        return Err(Error::invalid("The text holds only comments. Give an edge a line, such as `a b`."));
    };
    let mut list =
        List { directed: comments.iter().any(|(_, line)| line.starts_with("# Directed")), ..List::default() };
    if first.trim_start().starts_with(['[', '(', '{']) {
        read_bracketed(&lines, &mut list)?;
    } else if is_typed(&lines) {
        read_typed(&lines, &mut list)?;
    } else {
        read_columns(&lines, &mut list)?;
    }
    list.finish()
}

#[derive(Default)]
struct List {
    numbers: FxHashMap<String, Node>,
    edges: Vec<([Node; 2], bool)>,
    directed: bool,
}

impl List {
    fn node(&mut self, name: &str, line: usize) -> Result<Node> {
        let name = name.trim();
        if name.is_empty() {
            return Err(Error::invalid(format!("Line {line} has an edge with an end missing.")));
        }
        BoardLimit::SOLVE.check("The edge list", self.numbers.len() as u64, self.edges.len() as u64)?;
        let next = self.numbers.len() as Node;
        Ok(self
            .numbers
            .get(name)
            .copied()
            .unwrap_or_else(|| *self.numbers.entry(name.to_owned()).or_insert(next)))
    }

    fn edge(&mut self, from: &str, to: &str, is_arrow: bool, line: usize) -> Result<()> {
        let ends = [self.node(from, line)?, self.node(to, line)?];
        self.edges.push((ends, is_arrow || self.directed));
        Ok(())
    }

    /// Numbered nodes keep their order, and need no labels if they are 0, 1, 2 and so on.
    fn finish(self) -> Result<GraphSpec> {
        if self.numbers.is_empty() {
            return Err(Error::invalid("The text lists no edge. Give an edge a line, such as `a b`."));
        }
        let mut names: Vec<(String, Node)> = self.numbers.into_iter().collect();
        let all_numbers = names.iter().all(|(name, _)| name.parse::<i64>().is_ok());
        names.sort_by_cached_key(|(name, seen)| (name.parse::<i64>().ok().filter(|_| all_numbers), *seen));
        let mut index = vec![0; names.len()];
        for ((_, seen), place) in names.iter().zip(0..) {
            index[*seen as usize] = place;
        }
        let directed = self.edges.iter().any(|&(_, is_arrow)| is_arrow);
        let edges = self.edges.iter().flat_map(|&(ends, is_arrow)| {
            let [from, to] = ends.map(|end| index[end as usize]);
            [[from, to]].into_iter().chain((directed && !is_arrow && from != to).then_some([to, from]))
        });
        let graph = GraphSpec { directed, ..GraphSpec::new(names.len() as u32, edges.collect()) };
        let are_indices = names.iter().enumerate().all(|(place, (name, _))| *name == place.to_string());
        Ok(GraphSpec {
            labels: (!are_indices).then(|| names.into_iter().map(|(name, _)| name).collect()),
            ..graph
        })
    }
}

/// `[(0, 1), (1, 2)]`: each innermost bracket is an edge.
fn read_bracketed(lines: &[Line], list: &mut List) -> Result<()> {
    let (mut depth, mut innermost, mut quote) = (0_usize, None::<Vec<String>>, None);
    for &(number, line) in lines {
        for letter in line.chars() {
            let unexpected = || {
                Error::invalid(format!(
                    "Line {number}: expected pairs such as `(0, 1)`, but found {letter:?}."
                ))
            };
            match (letter, quote) {
                ('"' | '\'', None) => quote = Some(letter),
                (_, Some(opening)) if letter == opening => quote = None,
                ('#', None) => break,
                ('[' | '(' | '{', None) => (depth, innermost) = (depth + 1, Some(vec![String::new()])),
                (']' | ')' | '}', None) => {
                    depth = depth.checked_sub(1).ok_or_else(unexpected)?;
                    match innermost.take().as_deref() {
                        Some([from, to]) => list.edge(from, to, false, number)?,
                        Some(names) => return Err(not_two_names(number, names.len())),
                        None => {}
                    }
                }
                (':', None) => return Err(unexpected()),
                (',', None) => innermost.iter_mut().for_each(|names| names.push(String::new())),
                _ => match innermost.as_mut().and_then(|names| names.last_mut()) {
                    Some(name) => name.push(letter),
                    None if letter.is_whitespace() => {}
                    None => return Err(unexpected()),
                },
            }
        }
    }
    if depth > 0 {
        return Err(Error::invalid("The list of edges ends before its last bracket. Was it cut short?"));
    }
    Ok(())
}

fn typed_chains(line: &str) -> impl Iterator<Item = &str> {
    line.split([',', ';']).map(str::trim).filter(|chain| !chain.is_empty())
}

/// The name before the first link, the link, and the rest.
fn split_at_link(chain: &str) -> Option<(&str, &'static str, &str)> {
    chain.char_indices().skip(1).find_map(|(at, _)| {
        let link = TYPED_LINKS.into_iter().find(|link| chain[at..].starts_with(link))?;
        Some((&chain[..at], link, &chain[at + link.len()..]))
    })
}

/// A hyphen may also be part of a name, or a minus sign, so every item must read as a chain or a lone node.
fn is_typed(lines: &[Line]) -> bool {
    let is_one_word = |name: &str| !name.trim().contains(char::is_whitespace);
    let is_chain = |chain: &str| match split_at_link(chain) {
        Some((name, "-", rest)) => {
            name.ends_with(' ') == rest.starts_with(' ')
                && [name].into_iter().chain(rest.split('-')).all(is_one_word)
                || chain.contains(" - ")
        }
        other => other.is_some(),
    };
    let is_lone_node = |line: &str| is_one_word(line) && typed_chains(line).count() == 1;
    lines.iter().any(|(_, line)| typed_chains(line).any(is_chain))
        && lines.iter().all(|(_, line)| typed_chains(line).all(is_chain) || is_lone_node(line))
}

fn read_typed(lines: &[Line], list: &mut List) -> Result<()> {
    for &(number, line) in lines {
        for mut chain in typed_chains(line) {
            while let Some((from, link, rest)) = split_at_link(chain) {
                let to = split_at_link(rest).map_or(rest, |(to, ..)| to);
                list.edge(from, to, matches!(link, "->" | "→"), number)?;
                chain = rest;
            }
            list.node(chain, number)?;
        }
    }
    Ok(())
}

fn read_columns(lines: &[Line], list: &mut List) -> Result<()> {
    let rows = split_columns(lines)?;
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
    for (number, row) in &rows[skipped..] {
        let is_arrow =
            kind.and_then(|kind| row.get(kind)).is_some_and(|kind| kind.eq_ignore_ascii_case("directed"));
        match (row.get(from), row.get(to)) {
            (Some(from), Some(to)) => list.edge(from, to, is_arrow, *number)?,
            _ if row.len() == 1 && rows.iter().any(|(_, row)| row.len() > 1) => {
                list.node(&row[0], *number)?;
            }
            _ => return Err(not_two_names(*number, row.len())),
        }
    }
    Ok(())
}

fn split_columns(lines: &[Line]) -> Result<Vec<(usize, Vec<String>)>> {
    let outside_quotes =
        |line: &str, mark: u8| line.trim().split('"').step_by(2).any(|part| part.as_bytes().contains(&mark));
    let in_most_lines =
        |&mark: &u8| 2 * lines.iter().filter(|(_, line)| outside_quotes(line, mark)).count() >= lines.len();
    let delimiter = b"\t;,".iter().copied().find(in_most_lines).unwrap_or(b' ');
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

fn not_two_names(line: usize, names: usize) -> Error {
    Error::invalid(format!("Line {line} has {}, but an edge has two.", counted(names, "name")))
}
