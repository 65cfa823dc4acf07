//! Patrolling, after Basilico, Gatti and Amigoni: a patroller announces how it will walk a graph, and an
//! intruder who has studied that makes one attack, or stays out.
//!
//! ```
//! let scenario = pursuit_lab::formats::link::decode(r#"#graph=cycle-4&game=patrol&targets=[{"node":2,"time":4}]"#)?;
//! assert_eq!(pursuit_lab::solve(&scenario)?.patrol().unwrap().route_exists, Some(true));
//! # Ok::<(), pursuit_lab::Error>(())
//! ```

mod arcs;
mod arena;
mod bounds;
mod chain;
mod checks;
mod details;
mod follow;
mod given;
mod lottery;
mod paths;
mod referee;
mod routes;
mod rules;
mod settings;
mod setup;
mod solver;
pub(super) mod steps;
mod tables;
pub(crate) mod trials;
mod vigil;

pub use details::{Attack, PatrolDetails};
pub use settings::{Access, IntruderType, Law, Method, PatrolGame, Post, Target};
pub use setup::{random_walk, route_through, shortest_tour, suggest_targets};
pub use vigil::Arrow;
#[doc(hidden)]
pub use vigil::{Outcome, Raid, Tally, Vigil, VigilView};

use super::{Family, Game, Solution};
use crate::Result;
use crate::board::{Board, On, Renumbering};
use crate::budget::Budget;
use crate::limits::BoardLimit;
use crate::play::Position;

impl Family for PatrolGame {
    fn check(&self, board: &Board, _: BoardLimit) -> Result<()> {
        given::strategy(self, &self.rules(board)?).map(drop)
    }

    fn solve(&self, board: &Board, seed: u64, budget: &Budget) -> Result<Solution> {
        Ok(Solution { answer: solver::solve(self, &self.rules(board)?, seed, budget)?, coach: None })
    }

    fn pieces_stand_on(&self) -> On {
        On::Nodes
    }

    fn follow(&self, change: &Renumbering, board: Option<&Board>) -> Game {
        Game::Patrol(self.followed(change, board))
    }

    /// The patroller commits to a whole strategy, so there is no match of alternate moves. A [`Vigil`] plays it out.
    fn opening(&self, board: &Board, _: Option<u32>) -> Result<Option<Box<dyn Position>>> {
        self.check(board, BoardLimit::PLAY).map(|()| None)
    }
}
