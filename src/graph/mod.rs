//! Graph algorithms that know nothing of boards or games.

mod adjacency;
pub mod automorphisms;
pub mod matching;
mod multisets;
pub mod planarity;
pub mod retraction;
pub mod structure;

pub use adjacency::Node;
pub(crate) use adjacency::{Graph, UNREACHABLE};
pub(crate) use multisets::MultisetRanker;

#[cfg(test)]
mod tests;
