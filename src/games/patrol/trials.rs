//! The paper's two algorithms with their options open, for its experiments.

use super::arena::Arena;
pub use super::lottery::Reduction;
use super::routes::Found;
pub use super::routes::paper::{Order, Tactics};
use super::setup::game_of;
use super::solver::Standing;
use super::{lottery, routes};
use crate::budget::{Budget, Halt};
use crate::limits::BoardLimit;
use crate::random::Random;
use crate::{Result, Scenario};

/// Whether the search found a route. `None` if it did not end within the budget.
pub fn route(scenario: &Scenario, tactics: Tactics) -> Result<Option<bool>> {
    let rules = game_of(scenario)?.rules(&scenario.checked_board(BoardLimit::SOLVE)?)?;
    let budget = Budget::new(&scenario.budget, &|_| {});
    let found = routes::paper::search_with(
        &rules,
        tactics,
        Some(Random::new(scenario.seed, 0)),
        &budget,
        &mut |_, _| {},
    )?;
    Ok(if let Found::Route(_) = found { Some(true) } else { budget.check_time().ok().map(|()| false) })
}

/// How many programmes were solved, and the value of the best strategy. `None` if they did not end within the budget.
pub fn programmes(scenario: &Scenario, reduction: Reduction) -> Result<Option<(u32, f64)>> {
    let (game, budget) = (game_of(scenario)?, Budget::new(&scenario.budget, &|_| {}));
    let rules = game.rules(&scenario.checked_board(BoardLimit::SOLVE)?)?;
    let mut standing = Standing::new(game, &rules, &budget);
    match lottery::by_paper(
        &mut standing,
        &Arena::of_chains(&rules)?,
        reduction,
        &mut Random::new(scenario.seed, 0),
        &budget,
    ) {
        Ok(count) => Ok(Some((count, standing.value()))),
        Err(Halt::OutOfTime) => Ok(None),
        Err(Halt::Refused(error)) => Err(error),
    }
}
