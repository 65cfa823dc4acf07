//! Tracking, after Abdelkader and El-Alfy: a pursuer must keep an evader in sight among
//! obstacles, for ever.
//!
//! ```
//! let scenario = pursuit_lab::formats::link::decode("#graph=corner-12&game=track&pursuer=[3,1]&evader=[5,5]")?;
//! assert_eq!(pursuit_lab::solve(&scenario)?.value, Some(4.0));
//! # Ok::<(), pursuit_lab::Error>(())
//! ```

pub(crate) mod caches;
mod coach;
mod details;
mod ground;
mod images;
mod paper;
mod play;
mod rules;
mod settings;
mod setup;
mod shadow;
mod solver;
pub(super) mod steps;
mod strategy;

pub use details::{Pairs, TrackDetails};
pub use settings::{Aim, TrackGame};
pub use setup::{place_players, resample};

use super::{Family, Game, Solution};
use crate::Result;
use crate::board::{Board, Drawing, On, Renumbering};
use crate::budget::Budget;
use crate::limits::BoardLimit;
use crate::play::Position;

impl Family for TrackGame {
    fn check(&self, board: &Board, _: BoardLimit) -> Result<()> {
        self.starts(&self.rules(settings::map_of(board)?)?).map(drop)
    }

    fn solve(&self, board: &Board, _: u64, budget: &Budget) -> Result<Solution> {
        solver::solve(self, settings::map_of(board)?, budget)
    }

    fn pieces_stand_on(&self) -> On {
        On::Nodes
    }

    fn play_limit(&self) -> BoardLimit {
        BoardLimit::PLAY_CELLS
    }

    fn drawing(&self, board: &Board) -> Result<Drawing> {
        Ok(Drawing::of_cells(settings::map_of(board)?))
    }

    fn follow(&self, _: &Renumbering, board: Option<&Board>) -> Game {
        Game::Track(board.and_then(Board::map).map_or_else(|| self.clone(), |map| self.followed(map)))
    }

    fn opening(&self, board: &Board, _: Option<u32>) -> Result<Option<Box<dyn Position>>> {
        let rules = self.rules(settings::map_of(board)?)?;
        let starts = self.starts(&rules)?;
        Ok(Some(Box::new(play::Tail::opening(rules, starts))))
    }
}
