//! Marks a patrol's route, which must guard every target.

use super::mark::{MarkStatus, Solution, TaskMark, score_in_words};
use super::place_names::PlaceNames;
use super::question::exposed_targets;
use super::response::TaskResponse;
use super::solving::{unproven, with_time_limit};
use crate::base::error::counted;
use crate::base::{Error, ErrorCode, Result};
use crate::engine;
use crate::game::Goal;
use crate::model::{Game, Play, Scenario};
use crate::patrol::{Method, Post};

/// Clears any strategy of the teacher's, and returns the par.
pub fn prepare(scenario: &mut Scenario) -> Result<u32> {
    let Game::Patrol(game) = &mut scenario.game else {
        return Err(Error::invalid("The goal `guard` needs a patrol."));
    };
    (game.method, game.partial, game.route, game.transitions) = (Method::Route, false, None, None);
    game.best_memory = false;
    let par = game.targets.len() as u32;
    scenario.play = Play::default();
    best_route(scenario).map(|_| par)
}

fn best_route(scenario: &Scenario) -> Result<Vec<Post>> {
    let answer = engine::solve(&with_time_limit(scenario))?;
    match answer.patrol().map(|details| (details.route_exists, details.route.clone())) {
        Some((Some(true), Some(route))) => Ok(route),
        Some((Some(false), _)) => {
            Err(Error::invalid("No route guards every target here. Give the targets longer times."))
        }
        _ => Err(unproven()),
    }
}

pub fn with_route(scenario: &Scenario, route: &[Post]) -> Scenario {
    let mut patrolled = scenario.clone();
    if let Game::Patrol(game) = &mut patrolled.game {
        (game.method, game.route) = (Method::Evaluate, Some(route.to_vec()));
    }
    patrolled
}

fn in_words(names: &PlaceNames, route: &[Post]) -> String {
    let team = route.first().map_or(0, |post| post.nodes().len());
    if team > 1 {
        let posts: Vec<String> = route.iter().map(|post| format!("[{}]", names.list(post.nodes()))).collect();
        return posts.join(" → ");
    }
    names.walk(&route.iter().flat_map(Post::nodes).copied().collect::<Vec<_>>())
}

pub fn mark(scenario: &Scenario, response: &TaskResponse) -> Result<TaskMark> {
    let Some(route) = response.route.as_ref().filter(|route| !route.is_empty()) else {
        return Ok(TaskMark::blank());
    };
    let exposed = match exposed_targets(&with_route(scenario, route)) {
        Err(refusal) if refusal.code == ErrorCode::Invalid => {
            return Ok(TaskMark::altered("The route cannot be walked on this board."));
        }
        other => other?,
    };
    let (names, targets) = (PlaceNames::of(scenario)?, scenario.patrol()?.targets.len());
    let guarded = (targets - exposed.len()) as u32;
    let status = if exposed.is_empty() { MarkStatus::Correct } else { MarkStatus::Wrong };
    let mark = TaskMark { score: Some(guarded), ..TaskMark::new(status, in_words(&names, route)) };
    if exposed.is_empty() {
        return Ok(mark);
    }
    let pattern = format!("Left {} unguarded", counted(exposed.len(), "treasure"));
    Ok(mark
        .with_feedback(format!("The route guards {guarded} of the {targets} treasures."))
        .with_mistake(format!("Left {} unguarded", names.list(&exposed)), pattern))
}

pub fn solution(scenario: &Scenario) -> Result<Solution> {
    let route = best_route(scenario)?;
    Ok(Solution {
        answer: score_in_words(Goal::Guard, scenario.patrol()?.targets.len() as u32),
        method: Some(format!("Route: {}.", in_words(&PlaceNames::of(scenario)?, &route))),
        response: TaskResponse { route: Some(route), ..TaskResponse::default() },
    })
}
