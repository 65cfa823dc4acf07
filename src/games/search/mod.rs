//! Limited-visibility search, after Kehagias and Papazoglou (2021): searchers walk a graph until no
//! target, however it moves, can have stayed out of their sight.
//!
//! ```
//! let scenario = pursuit_lab::formats::link::decode("#graph=path-7&game=search")?;
//! let answer = pursuit_lab::solve(&scenario)?;
//! assert_eq!((answer.pursuers(), answer.value), (Some(1), Some(4.0)));
//! # Ok::<(), pursuit_lab::Error>(())
//! ```

mod coach;
mod details;
mod explorer;
mod nodeset;
mod paper;
mod planner;
mod play;
mod posts;
mod relay;
mod rules;
mod settings;
mod sight;
pub(super) mod steps;

pub use details::SearchDetails;
pub use settings::{Recontamination, SearchGame, Sight};

use super::{Family, Game, Solution};
use crate::Result;
use crate::board::{Board, On, Renumbering};
use crate::budget::Budget;
use crate::limits::BoardLimit;
use crate::play::Position;

impl Family for SearchGame {
    fn check(&self, board: &Board, _: BoardLimit) -> Result<()> {
        self.rules(board).map(drop)
    }

    fn solve(&self, board: &Board, _: u64, budget: &Budget) -> Result<Solution> {
        let rules = self.rules(board)?;
        let answer = planner::solve(self, &rules, budget)?;
        let coach = answer
            .search()
            .map(|details| Box::new(coach::SearchCoach::new(rules, &answer, details, budget)) as _);
        Ok(Solution { answer, coach })
    }

    fn pieces_stand_on(&self) -> On {
        On::Nodes
    }

    fn goes_by_positions(&self) -> bool {
        self.sight == Sight::Straight
    }

    fn follow(&self, change: &Renumbering, _: Option<&Board>) -> Game {
        Game::Search(self.followed(change))
    }

    fn opening(&self, board: &Board, pursuers: Option<u32>) -> Result<Option<Box<dyn Position>>> {
        let rules = self.rules(board)?;
        let Some(searchers) = self.team_size().or(pursuers.map(|count| count as usize)) else {
            return Ok(None);
        };
        Ok(Some(Box::new(play::Sweep::opening(rules, searchers, self.start.as_deref())?)))
    }
}
