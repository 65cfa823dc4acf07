//! Chooses the solver for a drunk or an invisible robber. The values of these games are expected capture
//! times.

use super::anytime::AnytimeBounds;
use super::details::{CopsDetails, PolicyState};
use super::drunk::ExpectedTimes;
use super::play::{DrunkPolicy, InvisiblePolicy};
use super::rules::Rules;
use super::settings::{CopsGame, Robber};
use super::{drunk, hsvi, perfect_information};
use crate::base::Result;
use crate::base::budget::{Budget, Interrupted};
use crate::base::limits::PLAY_PURSUERS;
use crate::game::Progress;
use crate::game::{Algorithm, Policy, Solution};
use crate::graph::Node;

/// How long the invisible games run when the scenario does not say.
const DEFAULT_SECONDS: u64 = 10;
const SMALL_TABLE_BYTES: f64 = 1e7;

pub fn solve(
    game: &CopsGame,
    rules: Rules,
    budget: &Budget,
    progress: Progress<CopsDetails>,
) -> Result<Solution<CopsDetails>> {
    let budget = &if game.is_visible() { budget.share(1.0) } else { budget.or_within(DEFAULT_SECONDS) };
    let known = match game.cops {
        Some(cops) => CopsDetails::with_cops(cops as usize),
        // The cop number is defined by the visible adversarial robber, whoever plays this game.
        None => perfect_information::cop_number(&Rules::classic(rules.graph.clone()), budget)?,
    };
    let Some(cops) = known.cops.map(|cops| cops as usize) else {
        return Ok(Solution { answer: known.unfinished(0), policy: None });
    };
    let tolerance = match (game.robber, game.is_visible()) {
        (Robber::Adversarial, _) => 1e-3,
        (Robber::Drunk, false) => 1e-6,
        // This gives an absolute error of at most 1e-6 in games of up to 10,000 rounds.
        (Robber::Drunk, true) => 1e-10,
    };
    progress(known.clone().unfinished(0));
    let mut bounds = AnytimeBounds::new(known, tolerance, progress);
    // With a cop for every node the value is 0, but a player may place them badly and then needs the table
    // for advice.
    let rates_moves_cheaply = game.is_visible()
        && ExpectedTimes::estimate_bytes(&rules, cops) < SMALL_TABLE_BYTES.min(budget.bytes())
        && cops <= PLAY_PURSUERS;
    let mut robber = hsvi::RobberStrategy::new(cops);
    let outcome = match (game.robber, game.is_visible(), game.algorithm) {
        _ if cops >= rules.graph.len() && !rates_moves_cheaply => {
            cover_every_node(game, &rules, cops, &mut bounds);
            Ok(None)
        }
        (Robber::Adversarial, ..) => {
            hsvi::solve(&rules, cops, &mut bounds, &mut robber, budget).map(|()| None)
        }
        (Robber::Drunk, true, Algorithm::Best) => {
            drunk::solve_visible(&rules, cops, &mut bounds, budget).map(Some)
        }
        (Robber::Drunk, true, Algorithm::Paper) => {
            drunk::cadr(&rules, cops, &mut bounds, budget, &mut |_, _| {}).map(Some)
        }
        (Robber::Drunk, false, Algorithm::Best) => {
            drunk::solve_invisible(&rules, cops, &mut bounds, budget).map(|()| None)
        }
        (Robber::Drunk, false, Algorithm::Paper) => {
            drunk::pruned_search(&rules, cops, &mut bounds, budget).map(|()| None)
        }
    };
    let values = match outcome {
        Ok(values) => values,
        Err(Interrupted::OutOfTime) => None,
        Err(Interrupted::Refused(error)) => return Err(error),
    };
    let answer = bounds.finish();
    let policy: Option<Box<dyn Policy>> = match Some(&answer.details).filter(|_| !game.is_visible()) {
        Some(details) => Some(Box::new(InvisiblePolicy::new(
            rules,
            details,
            (game.robber == Robber::Adversarial).then_some(robber),
        ))),
        None => values.map(|values| Box::new(DrunkPolicy(values, rules)) as _),
    };
    Ok(Solution { answer, policy })
}

/// With a cop on every node, the robber is caught in round 0.
fn cover_every_node(game: &CopsGame, rules: &Rules, cops: usize, bounds: &mut AnytimeBounds) {
    let start: Vec<Node> = rules.graph.nodes().cycle().take(cops).collect();
    bounds.improve_upper(0.0, |details| {
        match (game.robber, game.is_visible()) {
            (_, true) => {}
            (Robber::Drunk, false) => {
                (details.walk, details.repeat_from) = (Some(vec![start.clone()]), Some(0));
            }
            (Robber::Adversarial, false) => {
                details.policy = Some(vec![PolicyState { cops: start.clone(), next: vec![(0, 1.0)] }]);
            }
        }
        details.start = Some(start);
    });
}
