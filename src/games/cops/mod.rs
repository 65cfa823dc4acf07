//! Cops and robber, after Kehagias, Mitsche and Prałat, *The Role of Visibility in Pursuit/Evasion Games*.
//!
//! ```
//! let scenario = pursuit_lab::formats::link::decode("#graph=petersen")?;
//! assert_eq!(pursuit_lab::solve(&scenario)?.cops().unwrap().cop_number, Some(3));
//! # Ok::<(), pursuit_lab::Error>(())
//! ```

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
pub(super) mod steps;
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
use crate::budget::Budget;
use crate::limits::BoardLimit;
use crate::play::Position;

impl Family for CopsGame {
    fn check(&self, board: &Board, limit: BoardLimit) -> Result<()> {
        self.rules(board, limit).map(drop)
    }

    fn solve(&self, board: &Board, _: u64, budget: &Budget) -> Result<Solution> {
        let rules = self.rules(board, BoardLimit::SOLVE)?;
        let cops = self.cops.map(|cops| cops as usize);
        if !self.is_certain() {
            // This leaves their solvers out of the site's first download. The page asks the full module.
            if cfg!(all(feature = "wasm", not(feature = "wasm-full"))) {
                return Err(crate::Error::invalid("This build cannot solve the games of chance."));
            }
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
