//! One task of an assignment, as a teacher writes it, and which of its fields go together.

use serde::{Deserialize, Serialize};

use super::construction::Property;
use super::levels;
use super::question::{AnswerType, Question};
use crate::base::json::{self, is_default};
use crate::base::limits::{BRIEF_CHARACTERS, OPTIONS};
use crate::base::{Error, Result};
use crate::engine::puzzle;
use crate::game::Goal;
use crate::model::Scenario;

/// A task. Its board is at most one of `scenario`, `level` and `puzzle`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, expecting = "an object with a `kind`")]
#[non_exhaustive]
pub struct Task {
    /// What the student does.
    pub kind: TaskKind,
    /// Plain text.
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    /// Plain text. Omitted: the page words the task itself.
    #[serde(default, skip_serializing_if = "is_default")]
    pub text: String,
    /// The teacher's own board and rules. Its `play.moves` are the given position.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scenario: Option<Scenario>,
    /// The id of a level of the campaign.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub level: Option<String>,
    /// A generated puzzle.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub puzzle: Option<Generated>,
    /// For `play` on a `scenario`. A level and a puzzle have their own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub goal: Option<Goal>,
    /// For `number`, `choice` and `pick`: a question that the solver answers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ask: Option<Question>,
    /// In place of `ask`: the right number, the index of the right option from 0, or the right nodes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answer: Option<OwnAnswer>,
    /// For `choice`. With `ask`, each starts with a number or `never`; for `pursuers_win`, the first means yes.
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: Vec<String>,
    /// For `number`: how far off a right answer may be. Omitted: 0.05 for a mean or a fraction, and otherwise 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tolerance: Option<f64>,
    /// For `pick`: whether one of the right nodes is enough.
    #[serde(default, skip_serializing_if = "is_default")]
    pub any: bool,
    /// For `build`: what the graph must have.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub property: Option<Property>,
    /// Whether the student may ask for hints.
    #[serde(default, skip_serializing_if = "is_default")]
    pub hints: bool,
    /// What the page opens with. It allows hints too.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub show: Option<Show>,
    /// For `read`: whether the verdict, the rules and the editor are all open.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sandbox: bool,
    /// Its part in a lesson.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stage: Option<Stage>,
    /// Plain text, shown after the answer if there is feedback. `{answer}` stands for the right answer.
    #[serde(default, skip_serializing_if = "is_default")]
    pub explanation: String,
    /// Plain text, for the teacher alone.
    #[serde(default, skip_serializing_if = "is_default")]
    pub note: String,
}

/// What a student does in a task.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TaskKind {
    /// Play to a goal.
    #[default]
    Play,
    /// Answer with a number, or with "never".
    Number,
    /// Choose one option.
    Choice,
    /// Pick nodes.
    Pick,
    /// Build a graph with a property.
    Build,
    /// Read, and perhaps try a board. It is not marked.
    Read,
}

/// The arguments of a generated puzzle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, expecting = "an object with `game`, `difficulty` and `seed`")]
#[non_exhaustive]
pub struct Generated {
    /// A game's kind, such as `cops`.
    pub game: String,
    /// From 1 to 5.
    pub difficulty: u32,
    /// The same seed gives the same puzzle.
    #[serde(default)]
    pub seed: u64,
    /// Whether the puzzle also depends on the student's name, or on the worksheet's variant.
    #[serde(default, skip_serializing_if = "is_default")]
    pub varies: bool,
}

/// A right answer that the teacher gives.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(untagged, expecting = "it must be a number, or a list of nodes")]
#[non_exhaustive]
pub enum OwnAnswer {
    /// The number, or the index of an option.
    Number(f64),
    /// The nodes.
    Nodes(Vec<u32>),
}

/// An overlay, or an algorithm to step through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Show {
    /// The value of each move.
    Values,
    /// Where the evader is safe.
    Zones,
    /// The steps of the paper's algorithm.
    Paper,
    /// The removal of corners.
    Corners,
}

/// A task's part in a lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Stage {
    /// A guess before trying. It is recorded, but not marked.
    Predict,
    /// An experiment on the board.
    Try,
    /// A question on what was found.
    Answer,
    /// Something more to try.
    Explore,
}

impl Task {
    /// Whether it carries a point.
    pub fn is_marked(&self) -> bool {
        self.kind != TaskKind::Read && self.stage != Some(Stage::Predict)
    }

    pub(super) fn varies(&self) -> bool {
        self.puzzle.as_ref().is_some_and(|puzzle| puzzle.varies)
    }

    pub(super) fn check(&self) -> Result<()> {
        let texts = [
            ("title", &self.title),
            ("text", &self.text),
            ("explanation", &self.explanation),
            ("note", &self.note),
        ];
        for (field, text) in texts.into_iter().chain(self.options.iter().map(|option| ("options", option))) {
            check_length(field, text, BRIEF_CHARACTERS)?;
        }
        self.check_fields_fit_kind()?;
        self.check_board()?;
        self.check_question()?;
        match (self.kind, &self.property) {
            (TaskKind::Build, None) => Err(Error::invalid("A `build` task needs a `property`.")),
            (_, property) => property.iter().try_for_each(Property::check),
        }
    }

    fn check_fields_fit_kind(&self) -> Result<()> {
        use TaskKind::{Build, Choice, Number, Pick, Play, Read};
        let fields: [(&str, bool, &[TaskKind]); 8] = [
            ("goal", self.goal.is_some(), &[Play]),
            ("ask", self.ask.is_some(), &[Number, Choice, Pick]),
            ("answer", self.answer.is_some(), &[Number, Choice, Pick]),
            ("options", !self.options.is_empty(), &[Choice]),
            ("tolerance", self.tolerance.is_some(), &[Number]),
            ("any", self.any, &[Pick]),
            ("property", self.property.is_some(), &[Build]),
            ("sandbox", self.sandbox, &[Read]),
        ];
        match fields.into_iter().find(|(_, is_given, kinds)| *is_given && !kinds.contains(&self.kind)) {
            Some((field, ..)) => {
                Err(Error::invalid(format!("A {} task has no `{field}`. Leave it out.", code(&self.kind))))
            }
            None => Ok(()),
        }
    }

    fn check_board(&self) -> Result<()> {
        let needs_board = matches!(self.kind, TaskKind::Play | TaskKind::Pick) || self.ask.is_some();
        match (&self.scenario, &self.level, &self.puzzle) {
            (None, None, None) if needs_board => {
                Err(Error::invalid("It needs a board. Add `scenario`, `level` or `puzzle`."))
            }
            (None, None, None) => Ok(()),
            (Some(_), None, None) if self.kind == TaskKind::Play && self.goal.is_none() => {
                Err(Error::invalid("To be played, a `scenario` needs a `goal`."))
            }
            (Some(scenario), None, None) => scenario.playable_board().map(drop),
            (None, Some(id), None) => levels::find(id).map(drop),
            (None, None, Some(Generated { game, difficulty, seed, .. })) => {
                puzzle::check_arguments(game, *difficulty, *seed).map(drop)
            }
            _ => Err(Error::invalid("It has two boards. Keep one of `scenario`, `level` and `puzzle`.")),
        }
    }

    fn check_question(&self) -> Result<()> {
        let refuse = |message: &str| Err(Error::invalid(message));
        let answer_type = self.ask.map(Question::answer_type);
        let is_yes_or_no = answer_type == Some(AnswerType::YesOrNo);
        let options = self.options.len();
        if options > OPTIONS {
            return Err(Error::too_large(format!("It has {options} options; the limit is {OPTIONS}.")));
        }
        if self.tolerance.is_some_and(|tolerance| tolerance < 0.0) {
            return refuse("`tolerance` cannot be negative.");
        }
        match (self.kind, &self.answer) {
            (_, Some(_)) if self.ask.is_some() => refuse("It has both `ask` and `answer`. Keep one."),
            (_, Some(_)) if self.varies() => {
                refuse("Its puzzle differs for each student, so one `answer` cannot fit. Use `ask`.")
            }
            (TaskKind::Number, _) if is_yes_or_no => refuse("A question of yes or no needs a `choice` task."),
            (TaskKind::Number | TaskKind::Choice, Some(OwnAnswer::Nodes(_))) => {
                refuse("`answer` must be a number here.")
            }
            (TaskKind::Choice, _) if is_yes_or_no => match options {
                0 | 2 => Ok(()),
                _ => refuse("A question of yes or no has two `options`, or none."),
            },
            (TaskKind::Choice, _) if options < 2 => refuse("A choice needs at least two `options`."),
            (TaskKind::Choice, _) if self.varies() && self.ask.is_some() => {
                refuse("Its puzzle differs for each student, so the options may not fit. Ask for a number.")
            }
            (TaskKind::Choice, Some(OwnAnswer::Number(index)))
                if !(0..options).any(|option| (option as f64 - index).abs() < f64::EPSILON) =>
            {
                refuse(&format!("`answer` must be the index of an option, from 0 to {}.", options - 1))
            }
            (TaskKind::Pick, Some(OwnAnswer::Number(_))) => refuse("`answer` must be a list of nodes here."),
            (TaskKind::Pick, _) if answer_type.is_some_and(|found| found != AnswerType::Nodes) => {
                refuse("The answer to this question is not a set of nodes. Ask for a number or a choice.")
            }
            _ => Ok(()),
        }
    }
}

/// An enum's value as a document spells it, in backticks.
pub(super) fn code(value: &impl Serialize) -> String {
    json::write(value).replace('"', "`")
}

pub(super) fn check_length(field: &str, text: &str, limit: usize) -> Result<()> {
    if text.chars().nth(limit).is_some() {
        return Err(Error::too_large(format!("`{field}` is over the limit of {limit} characters.")));
    }
    Ok(())
}
