//! What a solver keeps after its answer, to advise on single positions.

use std::any::Any;

use super::table::{Table, TableKind};
use super::{Chart, Position, Rating, Side, Zone};
use crate::base::Result;
use crate::base::budget::{Budget, Interrupted};
use crate::base::random::Random;

/// A solved game's strategy for both sides. It is only given positions of its own game.
pub(crate) trait Policy: Any {
    /// Finishes what the answer did not need, telling `progress` how many rounds are worked out.
    fn prepare(&mut self, budget: &Budget, progress: &dyn Fn(u32)) -> Result<(), Interrupted>;

    /// The values of single positions, in a game where they are known.
    fn evaluator(&self) -> Option<&dyn Evaluator>;

    /// The next move of the solver's strategy, after these positions. `random` starts afresh in each round.
    fn next_move(&self, line: &[&dyn Position], random: &mut Random) -> Option<String>;

    /// Simulates the answer's strategy `games` times, and returns how many rounds each game took.
    fn simulate(&self, games: usize, random: &mut Random) -> Result<Vec<u32>>;

    /// A table of all positions, where they can be listed.
    fn table(&self, _: TableKind, _initial: &dyn Position) -> Option<Result<Table>> {
        None
    }

    /// The decision map, with one side fixed where it stands.
    fn chart(&self, _: &dyn Position, _fixed: Side) -> Option<Chart> {
        None
    }
}

/// A solved game's value function.
pub(crate) trait Evaluator {
    /// The round, or the mean round, in which the game ends with best play from here: infinite for
    /// never. `None` if that could not be worked out.
    fn value(&self, position: &dyn Position) -> Option<f64>;

    /// The value by which a side's own moves are judged. It differs only for the target of a search, since the value
    /// of a search does not depend on where the target really is.
    fn value_for(&self, _: Side, position: &dyn Position) -> Option<f64> {
        self.value(position)
    }

    /// The value of every legal move, with the recommended one first.
    fn ratings(&self, position: &dyn Position) -> Vec<Rating>;

    /// The outcome for an evader on each place. Empty where that has no meaning.
    fn zones(&self, position: &dyn Position) -> Vec<Zone>;
}
