//! What a puzzle asks for, and how a score compares with its par.

use serde::{Deserialize, Serialize};

use super::Side;

/// What a puzzle asks of the player, which also says what its par and a score count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Goal {
    /// As the cops, catch the robber in few rounds.
    Catch,
    /// As the robber, stay free for many rounds.
    Survive,
    /// As the searchers, clear the graph in few moves.
    Clear,
    /// As the tracked evader, get out of sight in few rounds.
    Escape,
    /// As the tracking pursuer, keep sight for many rounds.
    Follow,
    /// As the patroller, draw a route that guards every target. The score is the route's value.
    Guard,
    /// Change few edges, so that the robber escapes for ever.
    Free,
    /// Change few edges, so that the cops win.
    Trap,
}

impl Goal {
    /// Whether `score` is strictly better than `other`.
    pub fn is_better(self, score: u32, other: u32) -> bool {
        if matches!(self, Self::Survive | Self::Follow | Self::Guard) { score > other } else { score < other }
    }

    /// From 0 to 3 stars for a finished game: 3 at par or better, 2 near it, and 0 for a score that takes no skill.
    pub fn stars(self, par: u32, score: u32) -> u8 {
        if !self.is_better(par, score) {
            return 3;
        }
        let gap = par.abs_diff(score);
        match self {
            // The intruder robs only one target, so even the worst route is worth all but one.
            Self::Guard => 0,
            // A player who stands still also lasts for some rounds.
            Self::Survive | Self::Follow => u8::from(gap <= par / 5) + u8::from(gap < par.div_ceil(3)),
            _ => 1 + u8::from(gap <= (par / 4).max(1)),
        }
    }

    pub(crate) fn side(self) -> Side {
        if matches!(self, Self::Survive | Self::Escape) { Side::Evader } else { Side::Pursuer }
    }
}
