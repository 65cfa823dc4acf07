//! The document that a teacher writes.

use serde::{Deserialize, Serialize};

use super::packing::{self, DocumentKind};
use super::task::{Task, check_length};
use crate::base::error::counted;
use crate::base::json::{self, is_default};
use crate::base::limits::{BRIEF_CHARACTERS, NAME_CHARACTERS, TASKS};
use crate::base::{Error, Result};
use crate::model::LARGEST_SEED;

/// A sequence of tasks. The same document is a file, a link and an item in the browser's storage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, expecting = "an object with `id`, `title` and `tasks`")]
#[non_exhaustive]
pub struct Assignment {
    /// The version of this format: 1.
    #[serde(default = "packing::first_version")]
    pub version: u32,
    /// Letters, digits and `-`. A result names its assignment by this.
    pub id: String,
    /// Plain text.
    pub title: String,
    /// Plain text, shown before the first task.
    #[serde(default, skip_serializing_if = "is_default")]
    pub instructions: String,
    /// Whether students are told at once if they are right, and are shown the explanations.
    #[serde(default, skip_serializing_if = "is_default")]
    pub feedback: bool,
    /// How long it takes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub minutes: Option<u32>,
    /// Plain text, for the teacher alone.
    #[serde(default, skip_serializing_if = "is_default")]
    pub notes: String,
    /// In the order in which they are shown.
    pub tasks: Vec<Task>,
}

impl Assignment {
    /// Reads a link, or the text of a file, and checks each task's fields. Nothing is solved.
    ///
    /// # Errors
    /// `invalid`, naming the task and the cause; `too_large` past a [limit](crate::limits).
    pub fn read(text: &str) -> Result<Self> {
        let assignment = Self::read_draft(text)?;
        assignment.check()?;
        Ok(assignment)
    }

    /// Leaves the tasks unchecked, so that one unfinished task does not keep the others from being used.
    pub(crate) fn read_draft(text: &str) -> Result<Self> {
        let assignment: Self = packing::read(DocumentKind::Assignment, text)?;
        assignment.check_heading()?;
        Ok(assignment)
    }

    fn check_heading(&self) -> Result<()> {
        check_id("id", &self.id)?;
        if self.tasks.len() > TASKS {
            return Err(Error::too_large(format!(
                "The assignment has {} tasks; the limit is {TASKS}.",
                self.tasks.len()
            )));
        }
        for (index, Task { scenario, puzzle, .. }) in self.tasks.iter().enumerate() {
            if scenario
                .iter()
                .map(|it| it.seed)
                .chain(puzzle.iter().map(|it| it.seed))
                .any(|it| it > LARGEST_SEED)
            {
                return Err(in_task(index)(Error::invalid(format!(
                    "`seed` must be at most {LARGEST_SEED}."
                ))));
            }
        }
        [("title", &self.title), ("instructions", &self.instructions), ("notes", &self.notes)]
            .into_iter()
            .try_for_each(|(field, text)| check_length(field, text, BRIEF_CHARACTERS))
    }

    fn check(&self) -> Result<()> {
        self.check_heading()?;
        self.tasks.iter().enumerate().try_for_each(|(index, task)| task.check().map_err(in_task(index)))
    }

    pub(super) fn task(&self, index: usize) -> Result<&Task> {
        self.tasks.get(index).ok_or_else(|| {
            Error::invalid(format!("The assignment has only {}.", counted(self.tasks.len(), "task")))
        })
    }

    /// Without the teacher's notes. Unless students get feedback, it has no answers or explanations either.
    #[must_use]
    pub fn student_copy(&self) -> Self {
        let mut copy = Self { notes: String::new(), ..self.clone() };
        for task in &mut copy.tasks {
            task.note.clear();
            if !self.feedback {
                (task.answer, task.explanation) = (None, String::new());
            }
        }
        copy
    }

    /// The fragment of a link to the [students' copy](Self::student_copy), from `#` on.
    ///
    /// # Errors
    /// As for [`Self::read`], if the link could not be opened again.
    pub fn link(&self) -> Result<String> {
        self.check()?;
        packing::link(DocumentKind::Assignment, &self.student_copy())
    }

    /// The assignment as one line of JSON.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

fn in_task(index: usize) -> impl Fn(Error) -> Error {
    move |error| error.prefixed(&format!("Task {}:", index + 1))
}

pub(super) fn check_id(field: &str, id: &str) -> Result<()> {
    if id.is_empty() || !id.bytes().all(|letter| letter.is_ascii_alphanumeric() || letter == b'-') {
        return Err(Error::invalid(format!("`{field}` must be made of letters, digits and `-`.")));
    }
    check_length(field, id, NAME_CHARACTERS)
}
