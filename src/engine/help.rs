//! Help that needs no solver, each for one game: proofs of a verdict, a target's escape, and hints for a route.

use super::Match;
use crate::base::Result;
use crate::cops::Certificate;
use crate::graph::Node;
use crate::model::{Game, Scenario};
use crate::patrol::RouteHint;
use crate::search::{EscapeLeg, escape_route};

/// Short proofs of the verdict for so many cops, who begin on `start` if they win. Where the scenario asks for the cop
/// number, that includes why one cop fewer loses. There are none in other games.
///
/// # Errors
/// As for [`check`](super::check).
pub fn certificates(scenario: &Scenario, cops: u32, start: &[Node]) -> Result<Vec<Certificate>> {
    let Game::Cops(game) = &scenario.game else { return Ok(Vec::new()) };
    game.certificates(&scenario.playable_board()?, cops, start)
}

/// What is wrong with the route through these stops, and how to go on. `None` under rules that have no such hint.
///
/// # Errors
/// `invalid` unless it is a valid patrol and each stop is a node; `too_large` past a limit.
pub fn route_hint(scenario: &Scenario, stops: &[Node]) -> Result<Option<RouteHint>> {
    scenario.patrol()?.route_hint(&scenario.playable_board()?, stops)
}

impl Match {
    /// In a search: one way in which the target can have stayed unseen until now. Empty if there is none.
    #[doc(hidden)]
    pub fn escape_route(&self) -> Vec<EscapeLeg> {
        escape_route(&self.line())
    }
}
