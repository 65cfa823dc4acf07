//! Heuristic search value iteration (HSVI) for the invisible adversarial robber, for whom the paper has no
//! algorithm.
//!
//! The robber sees everything and the cops see nothing, so the method is that of Horák, Bošanský and
//! Pěchouček, *Heuristic Search Value Iteration for One-Sided Partially Observable Stochastic Games*. Our
//! cops minimise, so the two bounds swap roles: alpha vectors give the upper bound, and belief points give
//! the lower bound. Each trial follows a line of play along which the bounds differ, and improves both on the
//! way back.

mod initial_policy;
mod lower_bound;
mod referee;
mod robber_strategy;
mod simulation;
mod trials;
mod upper_bound;

pub use robber_strategy::{RobberStrategy, RobberTurn};
pub use simulation::simulate;
pub use trials::solve;

use super::rules::Rules;
use crate::graph::Node;

/// A belief with the robber to move. For each node where he may be, it holds the probability and the nodes
/// that he can move to.
type RobberOptions = Vec<(f64, Vec<usize>)>;

/// His options in round 0, when he may choose any free node.
fn placement_options(rules: &Rules, cops: &[Node]) -> RobberOptions {
    vec![(1.0, rules.free_nodes(cops).into_iter().map(|node| node as usize).collect())]
}

/// His options after the cops have moved to `cops`. Dropping negligible probabilities can only lower the
/// value.
fn move_options(rules: &Rules, belief: &[f64], cops: &[Node]) -> RobberOptions {
    let captured = rules.capture.nodes(cops);
    let is_free = |node: &Node| !captured.contains(node);
    let source = |node: Node| {
        (
            belief[node as usize],
            rules.robber_steps.successors(node).filter(is_free).map(|to| to as usize).collect(),
        )
    };
    rules.graph.nodes().filter(|&node| is_free(&node) && belief[node as usize] > 1e-9).map(source).collect()
}

/// A state of the cops' finite-state controller: a team, and a probability distribution over the next state.
#[derive(Clone)]
struct ControllerState {
    cops: Vec<Node>,
    next: Vec<(usize, f64)>,
}

/// Writes the rounds left for a robber who is about to move from each node, given the rounds left `after` a
/// move to each node.
fn best_response(rules: &Rules, cops: &[Node], after: &[f64], rounds_left: &mut [f64]) {
    let captured = rules.capture.nodes(cops);
    // `after` is meaningless on the nodes where he would be caught, so those moves are left out.
    for (node, rounds_left) in rules.graph.nodes().zip(rounds_left.iter_mut()) {
        *rounds_left = rules
            .robber_steps
            .successors(node)
            .filter(|to| !captured.contains(to))
            .map(|to| after[to as usize])
            .fold(0.0, f64::max);
    }
    for &node in captured.iter() {
        rounds_left[node as usize] = 0.0;
    }
}

/// The pricing step of column generation: the few columns with the largest positive reduced costs.
fn entering_columns<T>(reduced_costs: impl Iterator<Item = (f64, T)>) -> Vec<T> {
    const BATCH: usize = 4;
    let mut best: Vec<(f64, T)> = Vec::with_capacity(BATCH + 1);
    for (reduced_cost, column) in reduced_costs {
        if reduced_cost > best.get(BATCH - 1).map_or(1e-8, |(least, _)| *least) {
            best.insert(best.partition_point(|(other, _)| *other > reduced_cost), (reduced_cost, column));
            best.truncate(BATCH);
        }
    }
    best.into_iter().map(|(_, column)| column).collect()
}
