//! Checks a link to one puzzle or challenge, as marking checks a task.

use super::mark::MarkStatus;
use super::marker::TaskMarker;
use super::response::TaskResponse;
use super::task::{Generated, Task, TaskKind};
use super::variant::Variant;
use crate::base::{ErrorCode, Result};
use crate::engine::edit::board_key;
use crate::engine::puzzle;
use crate::game::Goal;
use crate::model::{Game, Play, Scenario};
use crate::patrol::PatrolGame;

/// Why this scenario is not a true attempt at the puzzle that its brief names, in a sentence. `None` if it is one.
/// A level or a generated puzzle is compared with our own copy. A challenge is its own board, so only its par and
/// its opponent are checked.
///
/// # Errors
/// `too_large` if the solver cannot prove the par.
pub fn check_puzzle(scenario: &Scenario) -> Result<Option<String>> {
    match fault_in(scenario) {
        Err(refusal) if refusal.code == ErrorCode::Invalid => Ok(Some(refusal.message)),
        other => other,
    }
}

fn fault_in(scenario: &Scenario) -> Result<Option<String>> {
    let brief = scenario.brief.clone().unwrap_or_default();
    let mut task = Task { kind: TaskKind::Play, ..Task::default() };
    match (brief.puzzle.as_deref(), brief.goal) {
        (Some(id), _) if id.contains(|letter: char| letter.is_ascii_digit()) => task.puzzle = generated(id)?,
        (Some(id), _) => task.level = Some(id.to_owned()),
        // Without a par, a challenge need not have a goal that can be reached.
        (None, Some(Goal::Guard)) if brief.par.is_none() => return Ok(None),
        (None, Some(goal)) => {
            let given = scenario.play.moves.iter().take(brief.given as usize).cloned().collect();
            let play = Play { moves: given, undone: 0, ..scenario.play.clone() };
            (task.scenario, task.goal) = (Some(Scenario { play, ..scenario.clone() }), Some(goal));
        }
        (None, None) => return Ok(None),
    }
    let mut marker = match TaskMarker::of_task(&task, &Variant::Sheet(0)) {
        Err(_) if brief.puzzle.is_none() && brief.par.is_none() => return Ok(None),
        marker => marker?,
    };
    let prepared = marker.prepared();
    let Some(original) = &prepared.scenario else { return Ok(None) };
    let fault = if prepared.edges.is_none() && board_key(scenario)? != board_key(original)? {
        Some("The board is not the puzzle's own.")
    } else if brief.puzzle.is_some() && rules(scenario) != rules(original) {
        Some("The rules are not the puzzle's own.")
    } else if (scenario.play.you, scenario.play.opponent) != (original.play.you, original.play.opponent) {
        Some("The players are not the puzzle's own.")
    } else if brief.par.is_some_and(|par| Some(par) != prepared.par)
        || brief.goal.is_some_and(|goal| Some(goal) != prepared.goal)
    {
        Some("The goal or the par is not the puzzle's own.")
    } else {
        None
    };
    if let Some(fault) = fault {
        return Ok(Some(fault.to_owned()));
    }
    let response = TaskResponse {
        moves: scenario.play.moves.clone(),
        seed: scenario.seed,
        graph: prepared
            .edges
            .map(|_| scenario.playable_board())
            .transpose()?
            .map(crate::board::Board::into_spec),
        ..TaskResponse::to(&prepared.digest)
    };
    let is_rewound = response.moves.len() < original.play.moves.len();
    let mark = marker.mark(&response)?;
    Ok(if is_rewound {
        Some("The game does not start from the puzzle's position.".to_owned())
    } else {
        (mark.status == MarkStatus::Altered).then_some(mark.mistake)
    })
}

/// Without the player's own route.
fn rules(scenario: &Scenario) -> Game {
    match &scenario.game {
        Game::Patrol(game) => {
            Game::Patrol(PatrolGame { method: crate::patrol::Method::Route, route: None, ..game.clone() })
        }
        other => other.clone(),
    }
}

/// The ids are `GAME-DIFFICULTY-SEED` and `daily-YYYY-MM-DD`.
fn generated(id: &str) -> Result<Option<Generated>> {
    let (game, numbers) = id.split_once('-').unwrap_or_default();
    let numbers: Option<Vec<u64>> = numbers.split('-').map(|number| number.parse().ok()).collect();
    let small = |number: u64| number.try_into().unwrap_or(u32::MAX);
    let (game, difficulty, seed) = match (game, numbers.as_deref()) {
        ("daily", Some(&[year, month, day])) => {
            puzzle::daily_arguments(small(year), small(month), small(day))?
        }
        (_, Some(&[difficulty, seed])) => (game, small(difficulty), seed),
        _ => return Err(crate::base::Error::invalid("There is no puzzle of that name.")),
    };
    Ok(Some(Generated { game: game.to_owned(), difficulty, seed, varies: false }))
}
