//! DIMACS: `p edge N M`, then `e u v`.

use crate::formats::list::List;
use crate::formats::scanner::{lines, number};
use crate::{Error, Result};

fn statements(text: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
    lines(text)
        .filter(|(_, line)| !line.trim_start().starts_with('c'))
        .map(|(line, text)| (line, text.split_whitespace().collect()))
}

pub fn fits(text: &str) -> bool {
    statements(text)
        .next()
        .is_some_and(|(_, words)| matches!(words[..], ["p", "edge" | "edges" | "col", _, ..]))
}

pub fn read(text: &str) -> Result<Vec<List>> {
    let mut list = List::default();
    for (index, (line, words)) in statements(text).enumerate() {
        match words[..] {
            ["p", ..] if index == 0 => {
                list = List::numbered(number(words.get(2).copied(), "the number of nodes", line)?, 1)?;
            }
            ["e", from, to, ..] => list.join(list.declared(from, line)?, list.declared(to, line)?, false)?,
            // Weights of nodes, and the parameters of geometric graphs.
            ["n" | "d" | "v" | "x", ..] => {}
            _ => return Err(Error::invalid(format!("Line {line}: expected an edge such as `e 1 2`."))),
        }
    }
    Ok(vec![list])
}
