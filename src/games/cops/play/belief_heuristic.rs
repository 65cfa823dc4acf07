//! The heuristic opponent for games in which the cops cannot see the robber.

use super::super::heuristics::{hiding_weight, potential};
use super::distance_heuristic;
use super::moves::Move;
use super::state::CopsState;
use crate::base::random::Random;
use crate::game::{Position, Side};

/// Both sides choose at random, because a predictable strategy is easy to exploit in this game.
pub fn choose(position: &CopsState, random: &mut Random) -> Option<Move> {
    let (graph, belief) = (&position.rules.cop_steps.graph, position.belief.as_ref()?);
    if position.is_placing_cops() {
        return distance_heuristic::ranked_moves(position).first().copied();
    }
    let moves = position.legal_moves();
    let weights: Vec<f64> = if position.turn()? == Side::Evader {
        let from_cops = graph.distances(&position.cops);
        let safety = |step: &Move| {
            if let Move::Robber { to } = step { hiding_weight(from_cops[*to as usize]) } else { 0.0 }
        };
        moves.iter().map(safety).collect()
    } else {
        // The drunk robber cannot exploit predictable cops, so against him they are almost deterministic.
        let (potential, exponent) =
            (potential(graph, belief), if position.random_walk.is_some() { 40 } else { 2 });
        let strongest = potential.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let weight = |step: &Move| match *step {
            Move::Cop { cop, to } if Some(&cop) == position.waiting.first() => {
                (potential[to as usize] / strongest).max(1e-6).powi(exponent)
            }
            _ => 0.0,
        };
        moves.iter().map(weight).collect()
    };
    moves.get(random.weighted(weights.iter().copied())).copied()
}
