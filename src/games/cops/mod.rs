//! Cops and robber, after Kehagias, Mitsche and Prałat, *The Role of Visibility in Pursuit/Evasion Games*.

mod census;
mod chance;
mod cop_number;
mod details;
mod drunk;
mod paper;
mod placements;
mod play;
mod race;
mod referee;
mod rules;
mod settings;
mod steps;
mod table;
mod tables;
mod unseen;
mod visibility;
mod visible;

pub use census::{CensusEntry, census_entry};
pub use details::{CopsDetails, PolicyState};
pub use settings::{CopsGame, Robber};
pub(crate) use steps::dismantling;
pub use visibility::{Comparison, CostOfVisibility, Ratio, cost_of_visibility};

use super::{Algorithm, Family, Game, Solution};
use crate::Result;
use crate::board::{Board, On, Renumbering};
use crate::budget::{Budget, Halt};
use crate::limits::BoardLimit;
use crate::play::Position;
use crate::steps::{Frame, Run};

impl Family for CopsGame {
    fn check(&self, board: &Board, limit: BoardLimit) -> Result<()> {
        self.rules(board, limit).map(drop)
    }

    fn solve(&self, board: &Board, _: u64, budget: &Budget) -> Result<Solution> {
        let rules = self.rules(board, BoardLimit::SOLVE)?;
        let cops = self.cops.map(|cops| cops as usize);
        if !self.is_certain() {
            return chance::solve(self, rules, budget);
        }
        let (answer, table) = match self.algorithm {
            Algorithm::Best => visible::solve(&rules, cops, budget)?,
            Algorithm::Paper => (paper::solve(&rules, cops, budget)?, None),
        };
        let coach =
            answer.pursuers().map(|cops| Box::new(play::TableCoach::new(rules, cops as usize, table)) as _);
        Ok(Solution { answer, coach })
    }

    fn steps(&self, run: &Run) -> Result<Vec<Frame>, Halt> {
        steps::of_paper(self, run)
    }

    fn pieces_stand_on(&self) -> On {
        self.on
    }

    fn follow(&self, _: &Renumbering, _: Option<&Board>) -> Game {
        Game::Cops(self.clone())
    }

    fn opening(&self, board: &Board, pursuers: Option<u32>) -> Result<Option<Box<dyn Position>>> {
        let rules = self.rules(board, BoardLimit::PLAY)?;
        let Some(cops) = self.cops.or(pursuers) else { return Ok(None) };
        Ok(Some(Box::new(play::Chase::opening(self, rules, cops as usize)?)))
    }
}
