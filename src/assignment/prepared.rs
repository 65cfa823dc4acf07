//! A task as one student gets it: its board, ready to open, and its goal.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::Serialize;

use super::levels::{self, EdgeChange};
use super::packing::checksum;
use super::question::{self, AnswerType};
use super::solving::has_chance;
use super::task::{OwnAnswer, Task, TaskKind, code};
use super::variant::Variant;
use super::{construction, play_task, route_task};
use crate::base::json::{self, is_default};
use crate::base::{Error, Result};
use crate::engine;
use crate::game::Goal;
use crate::model::{Brief, Control, Scenario};

/// For a mean, or a number that is not whole.
const DEFAULT_TOLERANCE: f64 = 0.05;

/// A task with its board resolved.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PreparedTask {
    /// The task, with its default `options` and `tolerance`, and a level's title, filled in.
    pub task: Task,
    /// A checksum of the board, the rules, the question and the help allowed. The wording is not part of it.
    pub digest: String,
    /// The position, with a brief that hides what would give the answer away.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scenario: Option<Scenario>,
    /// For `play`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub goal: Option<Goal>,
    /// The best score that can be forced. There is none in a game of chance, or if the goal is to last for ever.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub par: Option<u32>,
    /// For the goals `free` and `trap`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edges: Option<EdgeChange>,
    /// For a question on what the pursuers know, which the board itself would show: where each of them goes next,
    /// by name. The board is shown before that turn.
    #[serde(default, skip_serializing_if = "is_default")]
    pub next_places: Vec<String>,
    /// The position that the question is about.
    #[serde(skip)]
    pub(super) asked: Option<Scenario>,
}

pub(super) fn digest(task: &Task, variant: &Variant) -> String {
    let mut essence = Task { answer: None, tolerance: None, ..task.clone() };
    for wording in [&mut essence.title, &mut essence.text, &mut essence.explanation, &mut essence.note] {
        wording.clear();
    }
    let seed = task.puzzle.as_ref().map(|puzzle| variant.seed_of(puzzle));
    let sum = checksum(json::write(&(essence, seed)).as_bytes());
    URL_SAFE_NO_PAD.encode(&sum.to_le_bytes()[..3])
}

impl PreparedTask {
    pub(super) fn new(task: &Task, variant: &Variant) -> Result<Self> {
        task.check()?;
        let mut prepared = Self {
            task: task.clone(),
            digest: digest(task, variant),
            scenario: task.scenario.clone(),
            goal: task.goal,
            par: None,
            edges: None,
            next_places: Vec::new(),
            asked: None,
        };
        prepared.resolve_board(variant)?;
        match task.kind {
            TaskKind::Play => prepared.prepare_goal()?,
            TaskKind::Build => prepared.scenario = Some(construction::start(task, prepared.scenario.take())?),
            _ => {
                if let Some(shown) = &mut prepared.scenario {
                    (prepared.asked, prepared.next_places) = question::prepare(task, shown)?;
                }
            }
        }
        prepared.fill_in_defaults();
        let brief = prepared.brief();
        if let Some(scenario) = &mut prepared.scenario {
            scenario.brief = Some(brief);
            engine::check(scenario)?;
        }
        Ok(prepared)
    }

    fn resolve_board(&mut self, variant: &Variant) -> Result<()> {
        let mut own_goal = None;
        if let Some(id) = &self.task.level {
            let level = levels::find(id)?;
            (self.scenario, own_goal) =
                (Some(level.scenario.clone()), Some((level.goal, level.par, level.edges)));
            if self.task.title.is_empty() && self.task.kind == TaskKind::Play {
                self.task.title.clone_from(&level.title);
            }
        } else if let Some(generated) = &self.task.puzzle {
            let puzzle = variant.puzzle_of(generated)?;
            (self.scenario, own_goal) = (Some(puzzle.scenario), Some((puzzle.goal, puzzle.par, None)));
        }
        if let (Some((goal, par, edges)), TaskKind::Play) = (own_goal, self.task.kind) {
            if self.goal.is_some_and(|wanted| wanted != goal) {
                return Err(Error::invalid(format!(
                    "This board's goal is {}. Leave out `goal`.",
                    code(&goal)
                )));
            }
            (self.goal, self.par, self.edges) = (Some(goal), Some(par), edges);
        }
        if let Some(Scenario { play, .. }) = &mut self.scenario {
            play.moves.truncate(play.moves.len().saturating_sub(play.undone as usize));
            play.undone = 0;
        }
        Ok(())
    }

    fn prepare_goal(&mut self) -> Result<()> {
        let (Some(scenario), Some(goal), None) = (&mut self.scenario, self.goal, self.par) else {
            return Ok(());
        };
        self.par = match goal {
            Goal::Free | Goal::Trap => {
                return Err(Error::invalid(format!("The goal {} needs a `level`.", code(&goal))));
            }
            Goal::Guard => Some(route_task::prepare(scenario)?),
            _ => play_task::prepare(scenario, goal)?,
        };
        Ok(())
    }

    fn fill_in_defaults(&mut self) {
        let task = &mut self.task;
        if task.options.is_empty() && task.ask.is_some_and(|ask| ask.answer_type() == AnswerType::YesOrNo) {
            task.options = vec!["Yes".to_owned(), "No".to_owned()];
        }
        let is_mean = task.ask == Some(question::Question::Value)
            && self.scenario.as_ref().is_some_and(|scenario| has_chance(&scenario.game));
        let is_fraction = matches!(task.answer, Some(OwnAnswer::Number(number)) if number.fract() != 0.0);
        if task.kind == TaskKind::Number && (is_mean || is_fraction) {
            task.tolerance.get_or_insert(DEFAULT_TOLERANCE);
        }
    }

    fn brief(&self) -> Brief {
        let Task { kind, hints, show, sandbox, .. } = self.task;
        // With these goals the solver's advice would be the whole answer.
        let has_advice = !matches!(self.goal, Some(Goal::Guard | Goal::Free | Goal::Trap));
        let is_built = kind == TaskKind::Build;
        let hidden = [
            (Control::Verdict, true),
            (Control::Hints, !(has_advice && (hints || show.is_some()))),
            (Control::Board, !is_built),
            (Control::Rules, !is_built),
            (Control::Side, !is_built),
        ];
        Brief {
            hide: hidden.into_iter().filter(|&(_, is_hidden)| is_hidden && !sandbox).map(|it| it.0).collect(),
            given: self.scenario.as_ref().filter(|_| !sandbox).map_or(0, |it| it.play.moves.len() as u32),
            goal: self.goal,
            par: self.par,
            ..Brief::default()
        }
    }
}
