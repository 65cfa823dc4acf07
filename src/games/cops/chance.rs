//! The games with a drunk or an invisible robber, whose values are expected times.

use super::details::{CopsDetails, PolicyState};
use super::race::Race;
use super::rules::Rules;
use super::settings::{CopsGame, Robber};
use super::{drunk, unseen, visible};
use crate::Result;
use crate::board::Node;
use crate::budget::{Budget, Halt};
use crate::games::{Algorithm, Solution};

/// How long the invisible games run when the scenario does not say.
const DEFAULT_SECONDS: u64 = 10;

pub fn solve(game: &CopsGame, rules: Rules, budget: &Budget) -> Result<Solution> {
    let budget = &if game.is_visible() { budget.share(1.0) } else { budget.or_within(DEFAULT_SECONDS) };
    let known = match game.cops {
        Some(cops) => CopsDetails::with_cops(cops as usize),
        None => visible::cop_number(&rules, &budget.quiet())?,
    };
    let Some(cops) = known.cops.map(|cops| cops as usize) else {
        return Ok(Solution { answer: known.unfinished(0), coach: None });
    };
    let tolerance = match (game.robber, game.is_visible()) {
        (Robber::Adversarial, _) => 1e-3,
        (Robber::Drunk, false) => 1e-6,
        // The promise is 1e-6 of a round, however long the game.
        (Robber::Drunk, true) => 1e-9,
    };
    budget.report(&known.clone().unfinished(0));
    let mut race = Race::new(known, tolerance, budget);
    let outcome = match (game.robber, game.is_visible(), game.algorithm) {
        _ if cops >= rules.graph.len() => {
            cover_every_node(game, &rules, cops, &mut race);
            Ok(())
        }
        (Robber::Adversarial, ..) => unseen::solve(&rules, cops, &mut race, budget),
        (Robber::Drunk, true, Algorithm::Best) => {
            drunk::solve_seen(&rules, cops, &mut race, budget).map(drop)
        }
        (Robber::Drunk, true, Algorithm::Paper) => drunk::cadr(&rules, cops, &mut race, budget).map(drop),
        (Robber::Drunk, false, Algorithm::Best) => drunk::solve_unseen(&rules, cops, &mut race, budget),
        (Robber::Drunk, false, Algorithm::Paper) => drunk::pruned_search(&rules, cops, &mut race, budget),
    };
    match outcome {
        Ok(()) | Err(Halt::OutOfTime) => Ok(Solution { answer: race.finish(), coach: None }),
        Err(Halt::Refused(error)) => Err(error),
    }
}

/// The robber has nowhere to start.
fn cover_every_node(game: &CopsGame, rules: &Rules, cops: usize, race: &mut Race) {
    let start: Vec<Node> = rules.graph.nodes().cycle().take(cops).collect();
    race.offer(0.0, |details| {
        match (game.robber, game.is_visible()) {
            (_, true) => {}
            (Robber::Drunk, false) => {
                (details.walk, details.repeat_from) = (Some(vec![start.clone()]), Some(0))
            }
            (Robber::Adversarial, false) => {
                details.policy = Some(vec![PolicyState { cops: start.clone(), next: vec![(0, 1.0)] }])
            }
        }
        details.start = Some(start);
    });
}
