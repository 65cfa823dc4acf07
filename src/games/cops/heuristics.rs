//! Heuristics for the cops that need no table. The greedy opponent and the first walk against the invisible drunk
//! robber both use them.

use std::cmp::Reverse;

use crate::graph::{Graph, Node, UNREACHABLE};

/// The length of the walks that `potential` considers.
const LOOKAHEAD: usize = 12;
const DISCOUNT: f64 = 0.85;

/// For each node, the largest discounted sum of the belief along a short walk from it. A cop who climbs this
/// potential heads for where the robber is likely to be.
pub fn potential(graph: &Graph, belief: &[f64]) -> Vec<f64> {
    (0..LOOKAHEAD).fold(belief.to_vec(), |potential, _| {
        let near = |node: Node| {
            graph.neighbours(node).iter().map(|&next| potential[next as usize]).fold(0.0, f64::max)
        };
        graph.nodes().map(|node| belief[node as usize] + DISCOUNT * near(node)).collect()
    })
}

/// A good node for the next cop: the centre of a component that has no cop, or else two thirds of the way to
/// the node that is furthest from all cops.
pub fn next_placement(graph: &Graph, cops: &[Node]) -> Node {
    let from_cops = graph.distances(cops);
    let remote = furthest(&from_cops, UNREACHABLE);
    if from_cops[remote as usize] != UNREACHABLE {
        return along_path(&from_cops, &graph.distances(&[remote]), from_cops[remote as usize] * 2 / 3)
            .unwrap_or(remote);
    }
    if graph.is_directed() {
        let unguarded = graph.nodes().filter(|&node| from_cops[node as usize] == UNREACHABLE);
        let backwards = graph.reversed();
        return unguarded
            .min_by_key(|&node| (backwards.degree(node), Reverse(graph.degree(node))))
            .unwrap_or(remote);
    }
    let from_end = graph.distances(&[furthest(&graph.distances(&[remote]), UNREACHABLE - 1)]);
    let other_end = furthest(&from_end, UNREACHABLE - 1);
    along_path(&from_end, &graph.distances(&[other_end]), from_end[other_end as usize] / 2).unwrap_or(remote)
}

fn furthest(distances: &[u32], at_most: u32) -> Node {
    let within = distances.iter().zip(0..).filter(|&(&distance, _)| distance <= at_most);
    within.max_by_key(|&(&distance, node)| (distance, Reverse(node))).map_or(0, |(_, node)| node)
}

/// A node `steps` along a shortest path, given the distances from its two ends. If there are several, it
/// takes the median by number.
fn along_path(from_start: &[u32], from_end: &[u32], steps: u32) -> Option<Node> {
    let at_that_distance = || (0..from_start.len()).filter(|&node| from_start[node] == steps);
    let rest = at_that_distance().map(|node| from_end[node]).min().filter(|&rest| rest != UNREACHABLE)?;
    let candidates: Vec<usize> = at_that_distance().filter(|&node| from_end[node] == rest).collect();
    Some(candidates[candidates.len() / 2] as Node)
}

/// How much the robber likes a node at this distance from the nearest cop, other things being equal.
pub fn hiding_weight(distance: u32) -> f64 {
    f64::from(distance.clamp(1, 4)).powi(4)
}
