//! The graph formats that announce themselves.

mod dimacs;
mod dot;
mod gml;
mod graphml;
mod node_link;
mod pajek;
mod patrolling_sim;

use super::list::List;
use crate::Result;

type Test = fn(&str) -> bool;
type Reader = fn(&str) -> Result<Vec<List>>;

/// Each format's name, its test and its reader.
const FORMATS: [(&str, Test, Reader); 7] = [
    ("GraphML", graphml::fits, graphml::read),
    ("node-link JSON", node_link::fits, node_link::read),
    ("DOT", dot::fits, dot::read),
    ("GML", gml::fits, gml::read),
    ("DIMACS", dimacs::fits, dimacs::read),
    ("Pajek", pajek::fits, pajek::read),
    ("a patrolling_sim graph", patrolling_sim::fits, patrolling_sim::read),
];

pub fn recognise(text: &str) -> Option<(&'static str, Reader)> {
    FORMATS.into_iter().find(|(_, fits, _)| fits(text)).map(|(name, _, read)| (name, read))
}
