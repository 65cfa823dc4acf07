//! Structural properties that give quick bounds on the cop number: domination, dismantling and girth.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::{Graph, Node};

/// These properties only save time, so each search gives up after about this many steps.
const MAX_STEPS: usize = 30_000_000;

/// A dominating set, found greedily: every node is in it or one step from it. The gains are re-evaluated
/// lazily.
pub fn dominating_set(graph: &Graph) -> Vec<Node> {
    let mut covered = vec![false; graph.len()];
    let mut by_gain: BinaryHeap<_> =
        graph.nodes().map(|node| (graph.degree(node) + 1, Reverse(node))).collect();
    let mut chosen = Vec::new();
    while let Some((promised, Reverse(node))) = by_gain.pop() {
        let gain = graph.closed_neighbourhood(node).filter(|&near| !covered[near as usize]).count();
        if gain == promised {
            chosen.push(node);
            graph.closed_neighbourhood(node).for_each(|near| covered[near as usize] = true);
        } else if gain > 0 {
            by_gain.push((gain, Reverse(node)));
        }
    }
    chosen
}

/// What is left of an undirected graph after deleting corners.
pub struct Core {
    pub nodes: Vec<Node>,
    /// Each deleted corner in turn, with the node that dominated it.
    pub corners: Vec<(Node, Node)>,
    /// False if the search gave up while corners may remain.
    pub corner_free: bool,
}

/// The corners (dominated vertices) of an undirected graph, in rising order.
pub fn corners(graph: &Graph) -> Vec<Node> {
    let is_corner = |&node: &Node| {
        let near = graph.neighbours(node);
        near.iter().any(|&cover| covers(graph, cover, near.iter()))
    };
    graph.nodes().filter(is_corner).collect()
}

fn covers<'a>(graph: &Graph, cover: Node, mut nodes: impl Iterator<Item = &'a Node>) -> bool {
    nodes.all(|&node| node == cover || graph.has_edge(cover, node))
}

/// Repeatedly deletes corners (dominated vertices): nodes whose closed neighbourhood is contained in
/// another's.
pub fn dismantle(graph: &Graph) -> Core {
    let mut alive = vec![true; graph.len()];
    let mut queued = vec![true; graph.len()];
    let mut queue: VecDeque<Node> = graph.nodes().collect();
    let (mut steps, mut corners) = (0, Vec::new());
    while steps < MAX_STEPS
        && let Some(node) = queue.pop_front()
    {
        queued[node as usize] = false;
        let near: Vec<Node> =
            graph.neighbours(node).iter().copied().filter(|&next| alive[next as usize]).collect();
        steps += graph.degree(node);
        let cover = near.iter().find(|&&cover| covers(graph, cover, near.iter().inspect(|_| steps += 1)));
        if let Some(&cover) = cover {
            corners.push((node, cover));
            alive[node as usize] = false;
            queue.extend(near.iter().filter(|&&next| !std::mem::replace(&mut queued[next as usize], true)));
        }
    }
    Core {
        nodes: graph.nodes().filter(|&node| alive[node as usize]).collect(),
        corners,
        corner_free: queue.is_empty(),
    }
}

/// True only if an undirected graph has no cycle of 3 or 4 edges.
pub fn has_girth_at_least_5(graph: &Graph) -> bool {
    let two_step_walks: u64 = graph.nodes().map(|node| (graph.degree(node) as u64).pow(2)).sum();
    if two_step_walks > MAX_STEPS as u64 {
        return false;
    }
    let mut reached_from = vec![Node::MAX; graph.len()];
    graph.nodes().all(|root| {
        let within_two = graph.neighbours(root).iter().flat_map(|&next| graph.closed_neighbourhood(next));
        within_two
            .filter(|&node| node != root)
            .all(|node| std::mem::replace(&mut reached_from[node as usize], root) != root)
    })
}
