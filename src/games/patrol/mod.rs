//! Patrolling, after Basilico, Gatti and Amigoni: a patroller announces how it will walk a graph, and an
//! intruder who has studied that makes one attack, or stays out.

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
mod steps;
mod tables;
pub(crate) mod trials;
mod vigil;

pub use details::{Attack, PatrolDetails};
pub use settings::{Access, IntruderType, Law, Method, PatrolGame, Post, Target};
pub use setup::{random_walk, route_through, shortest_tour, suggest_targets};
pub use vigil::{Arrow, Outcome, Raid, Tally, Vigil, VigilView};

use super::{Family, Game, Solution};
use crate::Result;
use crate::board::{Board, On, Renumbering};
use crate::budget::{Budget, Halt};
use crate::limits::BoardLimit;
use crate::play::Position;
use crate::steps::{Frame, Run};

impl Family for PatrolGame {
    fn check(&self, board: &Board, _: BoardLimit) -> Result<()> {
        given::strategy(self, &self.rules(board)?).map(drop)
    }

    fn solve(&self, board: &Board, seed: u64, budget: &Budget) -> Result<Solution> {
        Ok(Solution { answer: solver::solve(self, &self.rules(board)?, seed, budget)?, coach: None })
    }

    fn steps(&self, run: &Run) -> Result<Vec<Frame>, Halt> {
        steps::of_paper(self, run)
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
