//! graph6 and its relatives sparse6 and digraph6: a graph a line, six bits to a character.

use super::list::List;
use crate::board::{GraphSpec, Node};
use crate::error::counted;
use crate::limits::BoardLimit;
use crate::{Error, Result};

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];
const ZERO: u8 = b'?';
/// Announces a size of three characters; twice over, of six.
const LONG_SIZE: u8 = 63;

/// Whether a line is graph6 or one of its relatives, rather than anything else that people paste.
pub(super) fn looks_like(line: &str) -> bool {
    let body = line.strip_prefix([':', '&']).unwrap_or(line);
    line.starts_with(">>") || body.bytes().all(|byte| (ZERO..=b'~').contains(&byte))
}

/// Reads one graph in graph6, sparse6 or digraph6. Loops are dropped and repeats merged.
///
/// ```
/// let petersen = pursuit_lab::formats::graph6::decode("IheA@GUAo")?;
/// assert_eq!((petersen.nodes, petersen.edges.len()), (10, 15));
/// # Ok::<(), pursuit_lab::Error>(())
/// ```
///
/// # Errors
/// `invalid` for a stray character or a wrong length; `too_large` past a [limit](crate::limits).
pub fn decode(line: &str) -> Result<GraphSpec> {
    Ok(read(line)?.1.finish()?.0)
}

/// The format's name, and the graph.
pub(super) fn read(line: &str) -> Result<(&'static str, List)> {
    let line = line.trim();
    let line = HEADERS.iter().find_map(|header| line.strip_prefix(header)).unwrap_or(line);
    let (format, body) = match line.split_at_checked(1) {
        Some((":", body)) => ("sparse6", body),
        Some(("&", body)) => ("digraph6", body),
        _ => ("graph6", line),
    };
    if let Some((index, stray)) = body.chars().enumerate().find(|(_, letter)| !('?'..='~').contains(letter)) {
        let place = line.len() - body.len() + index + 1;
        return Err(Error::invalid(format!(
            "Character {place} of the {format} text, {stray:?}, cannot occur in {format}."
        )));
    }
    let sixes: Vec<u8> = body.bytes().map(|byte| byte - ZERO).collect();
    let (size, rest) = match sixes.as_slice() {
        [LONG_SIZE, LONG_SIZE, rest @ ..] => rest.split_at_checked(6),
        [LONG_SIZE, rest @ ..] => rest.split_at_checked(3),
        rest => rest.split_at_checked(1),
    }
    .ok_or_else(|| {
        Error::invalid(format!("The {format} text ends before it has said how many nodes there are."))
    })?;
    let nodes = size.iter().fold(0, |nodes, &six| nodes << 6 | u64::from(six));
    BoardLimit::SOLVE.check(&format!("The {format} text"), nodes, 0)?;
    if nodes == 0 {
        return Err(Error::invalid(format!("The {format} text has no nodes.")));
    }
    let list = if format == "sparse6" { sparse(nodes, rest)? } else { dense(format, nodes, rest)? };
    Ok((format, list))
}

fn bits(sixes: &[u8]) -> impl Iterator<Item = bool> {
    sixes.iter().flat_map(|six| (0..6).rev().map(move |bit| six >> bit & 1 == 1))
}

/// graph6 has the upper triangle by columns, and digraph6 the whole matrix by rows.
fn dense(format: &str, nodes: u64, matrix: &[u8]) -> Result<List> {
    let directed = format == "digraph6";
    let entries = if directed { nodes * nodes } else { nodes * (nodes - 1) / 2 };
    let needed = entries.div_ceil(6);
    if matrix.len() as u64 != needed {
        return Err(Error::invalid(format!(
            "As {format} this has {}, and needs {needed} more characters after the size, but there are {}. Was it cut short, or is it not {format}?",
            counted(nodes as usize, "node"),
            matrix.len()
        )));
    }
    if matrix.last().is_some_and(|six| u64::from(six.trailing_zeros()) < 6 * needed - entries) {
        return Err(Error::invalid(format!(
            "This is not {format}: its last character cannot end a graph of that size. For edges, write `A-B`."
        )));
    }
    let (mut list, count) = (List::numbered(nodes, 0)?, nodes as Node);
    list.directed = directed;
    let pairs =
        (0..count).flat_map(|from| (0..if directed { count } else { from }).map(move |to| (from, to)));
    pairs
        .zip(bits(matrix))
        .filter(|&(_, is_joined)| is_joined)
        .try_for_each(|((from, to), _)| list.join(from, to, directed))?;
    Ok(list)
}

/// Each item is a bit that says whether to go on to the next node, and a node to join it to or to jump to.
fn sparse(nodes: u64, sixes: &[u8]) -> Result<List> {
    let width = (nodes - 1).checked_ilog2().map_or(0, |log| log as usize + 1);
    let (mut list, mut bits, mut here) = (List::numbered(nodes, 0)?, bits(sixes), 0);
    for _ in 0..6 * sixes.len() / (width + 1) {
        here += u64::from(bits.next() == Some(true));
        let other = bits.by_ref().take(width).fold(0, |node, bit| node << 1 | u64::from(bit));
        // The padding can look like an item, but only like one beyond the last node.
        if here.max(other) >= nodes {
            break;
        }
        if other > here {
            here = other;
        } else {
            list.join(other as Node, here as Node, false)?;
        }
    }
    Ok(list)
}

/// Writes a checked undirected graph of fewer than 258,048 nodes.
pub(crate) fn encode(graph: &GraphSpec) -> String {
    let nodes = graph.nodes as usize;
    let mut matrix = vec![0; (nodes * (nodes - 1) / 2).div_ceil(6)];
    for &[one, other] in graph.edges.iter().filter(|[one, other]| one != other) {
        let (from, to) = (one.min(other) as usize, one.max(other) as usize);
        let bit = to * (to - 1) / 2 + from;
        matrix[bit / 6] |= 32 >> (bit % 6);
    }
    let size = if nodes < 63 {
        vec![nodes]
    } else {
        vec![LONG_SIZE.into(), nodes >> 12, nodes >> 6 & 63, nodes & 63]
    };
    size.into_iter().chain(matrix).map(|six| char::from(six as u8 + ZERO)).collect()
}
