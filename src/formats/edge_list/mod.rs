//! Lists of edges: two names a row, `a-b, b-c` as people type them, or pairs in brackets.

mod bracketed;
mod columns;
mod typed;

use rustc_hash::FxHashMap;

use crate::board::{GraphSpec, Node};
use crate::error::{counted, quoted};
use crate::limits::BoardLimit;
use crate::{Error, Result};

/// A line's number, and its text.
type Line<'a> = (usize, &'a str);

/// The graph as listed, loops and repeats included, and how many further columns were passed over.
pub fn read(text: &str) -> Result<(GraphSpec, usize)> {
    let lines = text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'));
    let lines = (1..).zip(lines).filter(|(_, line)| !line.trim_matches([' ', '\t', ';', ',']).is_empty());
    let (comments, lines): (Vec<Line>, Vec<Line>) =
        lines.partition(|(_, line)| line.trim_start().starts_with(['#', '%']));
    let Some(&(_, first)) = lines.first() else {
        return Err(Error::invalid("The text holds only comments. Give an edge a line, such as `a b`."));
    };
    let mut list =
        List { directed: comments.iter().any(|(_, line)| line.starts_with("# Directed")), ..List::default() };
    if typed::fits(&lines) {
        typed::read(&lines, &mut list)?;
    } else if first.trim_start().starts_with(['[', '(', '{']) {
        bracketed::read(&lines, &mut list)?;
    } else {
        columns::read(&lines, &mut list)?;
    }
    let skipped_columns = list.skipped_columns;
    Ok((list.finish()?, skipped_columns))
}

#[derive(Default)]
struct List {
    numbers: FxHashMap<String, Node>,
    edges: Vec<([Node; 2], bool)>,
    directed: bool,
    skipped_columns: usize,
}

impl List {
    fn node(&mut self, name: &str, line: usize) -> Result<Node> {
        let name = name.trim();
        if name.is_empty() {
            return Err(Error::invalid(format!("Line {line} has an edge with an end missing.")));
        }
        if !self.numbers.contains_key(name) && is_scrap_of_syntax(name) {
            return Err(Error::invalid(format!(
                "Line {line}: {} does not look like a node's name. Give only the edges, one a line, such as `a b`.",
                quoted(name)
            )));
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
