//! Runs a paper's algorithm on a scenario, and records its steps.

use serde::Deserialize;

use super::Match;
use crate::base::budget::{Allowance, Budget, Interrupted};
use crate::base::limits::BoardLimit;
use crate::base::{Error, Result};
use crate::game::Side;
use crate::game::trace::{Frame, Trace, TraceRequest};
use crate::model::Scenario;

const ALLOWANCE: Allowance = Allowance { seconds: Some(20.0), megabytes: Some(400.0) };

/// What to step through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "StepMethod"))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Method {
    /// The paper's algorithm for the scenario's game.
    Paper,
    /// The dismantling of the graph, corner by corner.
    Corners,
}

/// The steps on the scenario's board. Tables of positions are shown with the pursuers where its moves leave
/// them. `pursuers` is as for [`Match::new`].
///
/// # Errors
/// `invalid` where the paper has no algorithm; `too_large` unless the board is small.
pub fn trace(scenario: &Scenario, method: Method, pursuers: Option<u32>) -> Result<Vec<Frame>> {
    trace_with_states(scenario, method, pursuers).map(|trace| trace.frames)
}

/// The same, with the states of a search's information graph.
///
/// # Errors
/// As for [`trace`].
pub fn trace_with_states(scenario: &Scenario, method: Method, pursuers: Option<u32>) -> Result<Trace> {
    let (game, board) = (&scenario.game, scenario.playable_board()?);
    if let Some(limit) = game.trace_limit() {
        limit.check("The board", board.places(game.pieces_stand_on(), BoardLimit::PLAY)?.len() as u64, 0)?;
    }
    let pieces = Match::new(scenario, pursuers)?.map(|game| game.view().pieces);
    let team: Option<Vec<_>> =
        pieces.map(|pieces| pieces.into_iter().filter(|piece| piece.side == Side::Pursuer).collect());
    let placed = team.as_ref().and_then(|team| team.iter().map(|piece| piece.place).collect());
    let budget = Budget::for_playing(&ALLOWANCE);
    let request = TraceRequest { board: &board, team: team.map(|team| team.len()), placed, budget: &budget };
    match method {
        Method::Corners => game.trace_dismantling(&board),
        Method::Paper => game.trace(&request).map_err(|reason| match reason {
            Interrupted::OutOfTime => Error::too_large(
                "The paper's algorithm takes too long here to step through. Use a smaller board.",
            ),
            Interrupted::Refused(error) => error,
        }),
    }
}
