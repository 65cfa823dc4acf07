//! graph6: the upper triangle of the adjacency matrix, column by column, six bits to a character.

use crate::board::{GraphSpec, Node};
use crate::error::counted;
use crate::limits::BoardLimit;
use crate::{Error, Result};

const HEADER: &str = ">>graph6<<";
const ZERO: u8 = b'?';
/// Announces a size of three characters; twice over, of six.
const LONG_SIZE: u8 = 63;

/// Whether a line is graph6 or one of its relatives, rather than anything else that people paste.
pub(super) fn looks_like(line: &str) -> bool {
    let body = line.strip_prefix([':', '&']).unwrap_or(line);
    line.starts_with(">>") || body.bytes().all(|byte| (ZERO..=b'~').contains(&byte))
}

/// Reads one graph.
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
    let line = line.trim();
    let line = line.strip_prefix(HEADER).unwrap_or(line);
    if line.starts_with([':', '&', '>']) {
        return Err(Error::invalid(
            "This is sparse6 or digraph6, which this version cannot read. Give graph6 or a list of edges.",
        ));
    }
    if let Some((index, stray)) = line.chars().enumerate().find(|(_, letter)| !('?'..='~').contains(letter)) {
        return Err(Error::invalid(format!(
            "Character {} of the graph6 text, {stray:?}, cannot occur in graph6.",
            index + 1
        )));
    }
    let sixes: Vec<u8> = line.bytes().map(|byte| byte - ZERO).collect();
    let (size, matrix) = match sixes.as_slice() {
        [LONG_SIZE, LONG_SIZE, rest @ ..] => rest.split_at_checked(6),
        [LONG_SIZE, rest @ ..] => rest.split_at_checked(3),
        rest => rest.split_at_checked(1),
    }
    .ok_or_else(|| Error::invalid("The graph6 text ends before it has said how many nodes there are."))?;

    let nodes = size.iter().fold(0, |nodes, &six| nodes << 6 | u64::from(six));
    BoardLimit::SOLVE.check(
        "The graph6 text",
        nodes,
        matrix.iter().map(|six| u64::from(six.count_ones())).sum(),
    )?;
    if nodes == 0 {
        return Err(Error::invalid("The graph6 text has no nodes."));
    }
    let needed = (nodes * (nodes - 1) / 2).div_ceil(6);
    if matrix.len() as u64 != needed {
        return Err(Error::invalid(format!(
            "As graph6 this has {}, and needs {needed} more characters after the size, but there are {}. Was it cut short, or is it not graph6?",
            counted(nodes as usize, "node"),
            matrix.len()
        )));
    }
    let padding = 6 * needed - nodes * (nodes - 1) / 2;
    if matrix.last().is_some_and(|six| u64::from(six.trailing_zeros()) < padding) {
        return Err(Error::invalid(
            "This is not graph6: its last character cannot end a graph of that size. For edges, write `A-B`.",
        ));
    }
    let bits = matrix.iter().flat_map(|six| (0..6).rev().map(move |bit| six >> bit & 1 == 1));
    let pairs = (0..nodes as Node).flat_map(|to| (0..to).map(move |from| [from, to]));
    let mut edges: Vec<[Node; 2]> =
        pairs.zip(bits).filter_map(|(pair, joined)| joined.then_some(pair)).collect();
    edges.sort_unstable();
    Ok(GraphSpec::new(nodes as u32, edges))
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
