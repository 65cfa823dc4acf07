//! The games. None knows another; each is one [`Game`] variant.

pub mod cops;
pub mod patrol;
pub mod search;
pub mod track;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

use crate::board::{Board, Drawing, On, Renumbering};
use crate::budget::{Budget, Halt};
use crate::formats::json;
use crate::limits::BoardLimit;
use crate::play::{Coach, Position};
use crate::steps::{Frame, Run};
use crate::{Answer, Result};

/// Which game a scenario asks about, with its rules.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Game {
    /// Cops and robber.
    Cops(cops::CopsGame),
    /// Limited-visibility search.
    Search(search::SearchGame),
    /// Tracking.
    Track(track::TrackGame),
    /// Patrolling.
    Patrol(patrol::PatrolGame),
}

/// Which method solves a game.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Algorithm {
    /// Our fastest.
    #[default]
    Best,
    /// The paper's own, mended where it errs.
    Paper,
}

/// What the frame asks of each game's settings.
pub(crate) trait Family {
    /// Refuses settings that make no sense on this board.
    fn check(&self, board: &Board, limit: BoardLimit) -> Result<()>;

    fn solve(&self, board: &Board, seed: u64, budget: &Budget) -> Result<Solution>;

    fn pieces_stand_on(&self) -> On;

    /// Whether moving a node can change the answer.
    fn goes_by_positions(&self) -> bool {
        false
    }

    /// The same settings after an edit. There is no board if the edit left no node.
    fn follow(&self, change: &Renumbering, board: Option<&Board>) -> Game;

    /// The largest board that can be drawn and played.
    fn play_limit(&self) -> BoardLimit {
        BoardLimit::PLAY
    }

    fn drawing(&self, board: &Board) -> Result<Drawing> {
        Ok(board.drawing(self.pieces_stand_on()))
    }

    /// The position before the first move. Where the settings leave the number of pursuers to the
    /// solver it is `pursuers`, and there is no position until that is known.
    fn opening(&self, board: &Board, pursuers: Option<u32>) -> Result<Option<Box<dyn Position>>>;
}

/// An answer, and the solver's work from which advice on single moves can be finished.
pub(crate) struct Solution {
    pub answer: Answer,
    pub coach: Option<Box<dyn Coach>>,
}

impl Game {
    pub(crate) fn family(&self) -> &dyn Family {
        match self {
            Self::Cops(game) => game,
            Self::Search(game) => game,
            Self::Track(game) => game,
            Self::Patrol(game) => game,
        }
    }

    /// The paper's algorithm, a step at a time. As a method of `Family`, it would be in the site's first download.
    pub(crate) fn steps(&self, run: &Run) -> Result<Vec<Frame>, Halt> {
        match self {
            Self::Cops(game) => cops::steps::of_paper(game, run),
            Self::Search(game) => search::steps::of_paper(game, run),
            Self::Track(game) => track::steps::of_paper(game, run),
            Self::Patrol(game) => patrol::steps::of_paper(game, run),
        }
    }
}

impl Default for Game {
    fn default() -> Self {
        Self::Cops(cops::CopsGame::default())
    }
}

// By hand, because serde's own tagged enums forget which field was at fault.
impl<'de> Deserialize<'de> for Game {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename_all = "snake_case")]
        enum Kind {
            Cops,
            Search,
            Track,
            Patrol,
        }
        let mut fields = serde_json::Map::deserialize(source)?;
        let kind = fields.remove("kind").ok_or_else(|| D::Error::missing_field("kind"))?;
        let kind = Kind::deserialize(kind).map_err(|error| json::complaint_about("kind", error))?;
        let fields = Value::Object(fields);
        match kind {
            Kind::Cops => json::read_part(fields).map(Self::Cops),
            Kind::Search => json::read_part(fields).map(Self::Search),
            Kind::Track => json::read_part(fields).map(Self::Track),
            Kind::Patrol => json::read_part(fields).map(Self::Patrol),
        }
    }
}
