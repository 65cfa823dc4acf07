//! What nodes and places are called in text that leaves the program.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Board, GraphSpec, On};
use crate::base::error::quoted;
use crate::base::{Error, Result};
use crate::graph::Node;

impl GraphSpec {
    /// A name for each node, on one line. A repeated label gets a number: `hall`, `hall (2)`.
    pub(crate) fn distinct_names(&self) -> Vec<String> {
        let Some(labels) = &self.labels else {
            return (0..self.nodes).map(|node| node.to_string()).collect();
        };
        let tidy = |(node, label): (usize, &String)| match label.replace(char::is_control, " ").trim() {
            "" => node.to_string(),
            name => name.to_owned(),
        };
        let wanted: Vec<String> = labels.iter().enumerate().map(tidy).collect();
        let reserved: FxHashSet<&String> = wanted.iter().collect();
        let mut counts: FxHashMap<&String, usize> = FxHashMap::default();
        let distinct = wanted.iter().map(|name| {
            let count = counts.entry(name).or_default();
            loop {
                *count += 1;
                let numbered = if *count == 1 { name.clone() } else { format!("{name} ({count})") };
                if *count == 1 || !reserved.contains(&numbered) {
                    return numbered;
                }
            }
        });
        distinct.collect()
    }
}

impl Board {
    pub(crate) fn find_node(&self, name: &str) -> Result<Node> {
        let Some(names) = self.place_names(On::Nodes) else { return self.node_numbered(name) };
        if let Some(room) = self.room_names.iter().position(|room| room.eq_ignore_ascii_case(name)) {
            return Ok(room as Node);
        }
        let cell = format!("({})", name.replace(' ', ""));
        match names.iter().position(|known| known == name || (self.map.is_some() && *known == cell)) {
            Some(node) => Ok(node as Node),
            // Among labels that are numbers, an index would be taken for one of them.
            None if names.iter().any(|known| known.parse::<u32>().is_ok()) => Err(no_node(name)),
            None => self.node_numbered(name),
        }
    }

    fn node_numbered(&self, name: &str) -> Result<Node> {
        name.parse().ok().filter(|&node| node < self.spec.nodes).ok_or_else(|| no_node(name))
    }

    /// Like [`Self::place_names`], but a room that has a name goes by that, as it does in a picture.
    pub(crate) fn shown_names(&self, on: On) -> Option<Vec<String>> {
        if on == On::Nodes && !self.room_names.is_empty() {
            return Some(self.room_names.iter().map(|&room| room.to_owned()).collect());
        }
        self.place_names(on)
    }

    /// A name for each place where pieces stand. `None` if the names are just the indices.
    pub(crate) fn place_names(&self, on: On) -> Option<Vec<String>> {
        let cells = self.map.as_ref().and(self.spec.positions.as_ref());
        let nodes = match cells {
            Some(cells) => cells.iter().map(|[x, y]| format!("({x},{y})")).collect(),
            None if self.spec.labels.is_none() && on == On::Nodes => return None,
            None => self.spec.distinct_names(),
        };
        let link = if self.spec.directed { "->" } else { "--" };
        let edge = |ends: &[Node; 2]| ends.map(|end| nodes[end as usize].as_str()).join(link);
        Some(if on == On::Edges { self.spec.edges.iter().map(edge).collect() } else { nodes })
    }
}

fn no_node(name: &str) -> Error {
    Error::invalid(format!("The board has no node {}.", quoted(name)))
}

/// Calls places by their names, or else by their indices.
#[derive(Clone, Copy, Default)]
pub(crate) struct Names<'a>(pub Option<&'a [String]>);

impl Names<'_> {
    pub fn of(self, place: Node) -> String {
        self.0.and_then(|names| names.get(place as usize)).map_or_else(|| place.to_string(), String::clone)
    }

    pub fn list(self, places: &[Node]) -> String {
        places.iter().map(|&place| self.of(place)).collect::<Vec<_>>().join(", ")
    }
}
