//! Playing a scenario. A match is a setup and a list of moves: undo, replay and links follow from
//! that, once, for every game.
//!
//! ```
//! use pursuit_lab::Scenario;
//! use pursuit_lab::play::{Analysis, Match};
//!
//! let scenario = Scenario::from_json(r#"{"board": "path-9", "game": {"kind": "cops", "cops": 1}}"#)?;
//! let mut analysis = Analysis::new(&scenario, &|_| {})?;
//! let mut game = Match::new(&scenario, None)?.expect("the number of cops is given");
//! while game.view().turn.is_some() {
//!     game.play(&analysis.advise(game.moves())?.best_turn)?;
//! }
//! assert_eq!(game.view().round, 4);
//! # Ok::<(), pursuit_lab::Error>(())
//! ```

mod advice;
mod analysis;
mod history;
mod r#match;
mod tables;
mod view;

use std::any::Any;

use serde::{Deserialize, Serialize};

pub use advice::{Advice, Chart, Rating, Simulation, Slip, Zone};
pub use analysis::Analysis;
pub use r#match::{Match, check, drawing};
pub use view::{Choice, Mark, Piece, Step, Turn, View};

use crate::budget::{Budget, Halt};
use crate::formats::json::is_default;
use crate::formats::{Table, TableKind};
use crate::games::Game;
use crate::random::Random;
use crate::{Answer, Result};

/// Every game has two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Side {
    /// The cops, or the searchers.
    Pursuer,
    /// The robber, or the target.
    Evader,
}

/// Which sides people play. The computer plays the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Seat {
    /// The cops, or the searchers.
    #[default]
    Pursuer,
    /// The robber, or the target.
    Evader,
    /// Two people play each other.
    Both,
    /// The computer plays itself.
    Watch,
}

/// How the computer plays.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Opponent {
    /// By the solver's strategy.
    #[default]
    Perfect,
    /// Straight towards the other side, or straight away from it.
    Greedy,
    /// By chance, drawn from the scenario's seed.
    Random,
}

/// The part of a scenario that records a match.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, expecting = "an object with `you`, `opponent` or `moves`")]
#[non_exhaustive]
pub struct Play {
    /// Which sides people play.
    #[serde(skip_serializing_if = "is_default")]
    pub you: Seat,
    /// How the computer plays.
    #[serde(skip_serializing_if = "is_default")]
    pub opponent: Opponent,
    /// The moves, each as the text of a [`Choice`].
    #[serde(skip_serializing_if = "is_default")]
    pub moves: Vec<String>,
    /// How many of the last moves are taken back, and can be redone.
    #[serde(skip_serializing_if = "is_default")]
    pub undone: u32,
}

impl Seat {
    fn plays(self, side: Side) -> bool {
        matches!(
            (self, side),
            (Self::Both, _) | (Self::Pursuer, Side::Pursuer) | (Self::Evader, Side::Evader)
        )
    }
}

/// One moment of a game, with the rules that lead on from it.
///
/// A move is a short text that takes one decision. A side's turn may hold several, one for each
/// piece, so that half a turn can be undone, rated and shared like any other position.
pub(crate) trait Position: Any {
    /// Who decides next. `None` when the game is over.
    fn turn(&self) -> Option<Side>;

    /// Round 0 places the pieces.
    fn round(&self) -> u32;

    /// Who has won, once the game is over.
    fn winner(&self) -> Option<Side>;

    /// Every piece, in an order that never changes.
    fn pieces(&self) -> Vec<Piece>;

    /// The legal moves.
    fn choices(&self) -> Vec<Choice>;

    /// The position after a move, or why the move is not legal.
    fn after(&self, text: &str) -> Result<Box<dyn Position>>;

    /// The move that looks best without looking ahead, and without looking at a hidden piece.
    fn greedy_move(&self, random: &mut Random) -> Option<String>;

    /// Whether the next move is nobody's decision: each choice is equally likely.
    fn is_chance(&self) -> bool {
        false
    }

    /// Whether the computer makes the next move with no solver, however well it is asked to play.
    fn is_by_lot(&self) -> bool;

    /// What the pursuers know of each place, in a game about that.
    fn marks(&self) -> Vec<Mark> {
        Vec::new()
    }

    /// Present if the pursuers cannot see the evader: the chance, or at least the possibility, that
    /// he is on each place, from 0 to 1.
    fn whereabouts(&self) -> Option<Vec<f64>> {
        None
    }

    /// Whether the pieces are all there is to a position, and nothing is hidden or left to chance.
    fn is_certain(&self) -> bool {
        false
    }

    /// An evader who can go on for ever, or be made to, has shown it after this many rounds.
    fn rounds_to_call(&self) -> u32 {
        20
    }
}

/// A solver's knowledge of single positions. It is only shown positions of its own game.
pub(crate) trait Coach {
    /// Finishes what the answer did not need, telling `progress` how many rounds are worked out.
    fn prepare(&mut self, budget: &Budget, progress: &dyn Fn(u32)) -> Result<(), Halt>;

    /// The values of single positions, in a game where they are known.
    fn appraiser(&self) -> Option<&dyn Appraiser>;

    /// The next move of the solver's strategy, after these positions. `random` starts afresh in each round.
    fn next_move(&self, line: &[&dyn Position], random: &mut Random) -> Option<String>;

    /// Plays the answer's strategy so many times, and returns how many rounds each game took.
    fn simulate(&self, games: usize, random: &mut Random) -> Result<Vec<u32>>;

    /// Answers other settings on the same board, and goes by them from then on, if they need no new solve.
    fn answer_again(&mut self, _: &Game) -> Option<Result<Answer>> {
        None
    }

    /// Every position, where they can be listed.
    fn positions(&self, _: TableKind) -> Option<Result<Table>> {
        None
    }

    /// The outcomes with one side where it stands, and the other anywhere.
    fn chart(&self, _: &dyn Position, _fixed: Side) -> Option<Chart> {
        None
    }
}

/// Knows the values of positions.
pub(crate) trait Appraiser {
    /// The round, or the mean round, in which the game ends with best play from here: infinite for
    /// never. `None` if that could not be worked out.
    fn forecast(&self, position: &dyn Position) -> Option<f64>;

    /// Every legal move, the one to play first.
    fn ratings(&self, position: &dyn Position) -> Vec<Rating>;

    /// What each place would be to the evader. Empty where that has no meaning.
    fn zones(&self, position: &dyn Position) -> Vec<Zone>;
}
