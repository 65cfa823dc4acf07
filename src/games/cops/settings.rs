use serde::{Deserialize, Serialize};

use super::relations::MoveRelation;
use super::rules::Rules;
use crate::base::json::is_default;
use crate::base::limits::{self, BoardLimit};
use crate::base::{Error, Result};
use crate::board::{Board, On};
use crate::game::Algorithm;

/// The rules of one game of cops and robber.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CopsGame {
    /// How many cops, from 1. Omitted: the cop number, the fewest who can force a capture.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cops: Option<u32>,
    /// How the robber chooses his moves.
    #[serde(skip_serializing_if = "is_default")]
    pub robber: Robber,
    /// Whether the cops see the robber. Omitted: they do.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub visible: Option<bool>,
    /// Whether pieces stand on nodes or on edges.
    #[serde(skip_serializing_if = "is_default")]
    pub on: On,
    /// At most this many cops move in one round; 1 gives "lazy cops". Omitted: all may.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub moving: Option<u32>,
    /// The most edges that the robber crosses in a move, never entering a cop's node. Omitted: 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub robber_speed: Option<u32>,
    /// Which method solves the game.
    #[serde(skip_serializing_if = "is_default")]
    pub algorithm: Algorithm,
}

/// How the robber chooses his moves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Robber {
    /// He plays to stay free for as long as he can.
    #[default]
    Adversarial,
    /// He takes a random walk: he never waits, and may step onto a cop.
    Drunk,
}

impl CopsGame {
    pub(super) fn is_visible(&self) -> bool {
        self.visible != Some(false)
    }

    /// Whether nothing is hidden, and nothing is left to chance.
    pub(crate) fn has_perfect_information(&self) -> bool {
        self.robber == Robber::Adversarial && self.is_visible()
    }

    pub(super) fn rules(&self, board: &Board, limit: BoardLimit) -> Result<Rules> {
        for (field, count) in
            [("cops", self.cops), ("moving", self.moving), ("robber_speed", self.robber_speed)]
        {
            if count == Some(0) {
                return Err(Error::invalid(format!("`game.{field}` must be at least 1, or left out.")));
            }
        }
        if let Some(cops) = self.cops.filter(|&cops| cops as usize > limits::PURSUERS) {
            return Err(Error::too_large(format!(
                "`game.cops` is {cops}; the limit is {}.",
                limits::PURSUERS
            )));
        }
        if !self.has_perfect_information() && (self.moving.is_some() || self.robber_speed.is_some()) {
            return Err(Error::invalid(
                "`game.moving` and `game.robber_speed` need the visible adversarial robber. Leave them out.",
            ));
        }
        if (self.robber, self.is_visible(), self.algorithm) == (Robber::Adversarial, false, Algorithm::Paper)
        {
            return Err(Error::invalid(
                "The paper has no algorithm for the invisible adversarial robber. Leave out `game.algorithm`.",
            ));
        }
        let graph = board.places(self.on, limit)?;
        if !self.is_visible() && graph.len() > limits::UNSEEN_NODES {
            return Err(Error::too_large(format!(
                "The board has {} places; the limit for an invisible robber is {}. Use a smaller board.",
                graph.len(),
                limits::UNSEEN_NODES
            )));
        }
        let mut rules = Rules::classic(graph.into());
        if self.robber == Robber::Drunk {
            rules.robber_steps = MoveRelation::must_move(rules.graph.clone());
        }
        rules.moving = self.moving.map_or(rules.moving, |moving| moving as usize);
        rules.robber_speed = self.robber_speed.unwrap_or(rules.robber_speed);
        Ok(rules)
    }
}
