use serde::{Deserialize, Serialize};

use crate::base::json::is_default;
use crate::base::limits::BRIEF_CHARACTERS;
use crate::base::{Error, Result};
use crate::game::Goal;

/// A teacher's assignment: its text, and the controls that it hides or locks. Solving ignores it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields, expecting = "an object with `title`, `instructions`, `hide` or `lock`")]
#[non_exhaustive]
pub struct Brief {
    /// Plain text.
    #[serde(skip_serializing_if = "is_default")]
    pub title: String,
    /// Plain text.
    #[serde(skip_serializing_if = "is_default")]
    pub instructions: String,
    /// What is not shown.
    #[serde(skip_serializing_if = "is_default")]
    pub hide: Vec<Control>,
    /// What is shown, but cannot be used.
    #[serde(skip_serializing_if = "is_default")]
    pub lock: Vec<Control>,
    /// How many of the first moves are given, and cannot be undone.
    #[serde(skip_serializing_if = "is_default")]
    pub given: u32,
    /// Whether the undone moves are replayed when the scenario is opened.
    #[serde(skip_serializing_if = "is_default")]
    pub replay: bool,
    /// The lesson that it belongs to, and its page from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lesson: Option<(String, u32)>,
    /// The id of the puzzle, if it is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub puzzle: Option<String>,
    /// What the player must do, if the game is scored.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub goal: Option<Goal>,
    /// The best score that can be forced.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub par: Option<u32>,
    /// The score of the player who sent this as a challenge.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to_beat: Option<u32>,
}

/// A part of the user interface that an assignment can hide or lock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Control {
    /// The solver's answer.
    Verdict,
    /// All else that the solver knows: hints, overlays, plans and steps.
    Hints,
    /// The choice of game and of board, and the editor.
    Board,
    /// The game's settings.
    Rules,
    /// Who plays, and how well the computer does.
    Side,
    /// Taking moves back.
    Undo,
}

impl Brief {
    pub(crate) fn check(&self) -> Result<()> {
        if self.title.chars().chain(self.instructions.chars()).count() > BRIEF_CHARACTERS {
            return Err(Error::too_large(format!(
                "The title and the instructions are over the limit of {BRIEF_CHARACTERS} characters."
            )));
        }
        Ok(())
    }
}
