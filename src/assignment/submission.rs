//! The document that a student hands in.

use serde::{Deserialize, Serialize};

use super::document::check_id;
use super::packing::{self, DocumentKind};
use super::response::TaskResponse;
use super::task::check_length;
use crate::base::json::{self, is_default};
use crate::base::limits::{BRIEF_CHARACTERS, NAME_CHARACTERS, TASKS};
use crate::base::{Error, Result};
use crate::model::LARGEST_SEED;

/// A result: one student's work on an assignment, as a link or a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, expecting = "an object with `assignment`, `name` and `responses`")]
#[non_exhaustive]
pub struct Submission {
    /// The version of this format: 1.
    #[serde(default = "packing::first_version")]
    pub version: u32,
    /// The assignment's id.
    pub assignment: String,
    /// The assignment's title, to name it to someone who does not have it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub title: String,
    /// The student's name, as plain text.
    pub name: String,
    /// A random id, made when the student starts. Two results that share it come from the same work.
    pub attempt: String,
    /// When it was handed in, in seconds since 1970, by the student's clock.
    #[serde(default)]
    pub time: f64,
    /// In the order of the tasks.
    pub responses: Vec<TaskResponse>,
}

impl Submission {
    /// Reads a link, or the text of a file.
    ///
    /// # Errors
    /// `invalid`, naming the cause; `too_large` past a [limit](crate::limits).
    pub fn read(text: &str) -> Result<Self> {
        let submission: Self = packing::read(DocumentKind::Submission, text)?;
        submission.check()?;
        Ok(submission)
    }

    fn check(&self) -> Result<()> {
        check_id("assignment", &self.assignment)?;
        check_length("attempt", &self.attempt, NAME_CHARACTERS)?;
        check_length("title", &self.title, BRIEF_CHARACTERS)?;
        check_length("name", &self.name, NAME_CHARACTERS)?;
        if self.name.trim().is_empty() {
            return Err(Error::invalid("The result has no name."));
        }
        if self.responses.len() > TASKS {
            return Err(Error::too_large(format!("The result is over the limit of {TASKS} responses.")));
        }
        if self.responses.iter().any(|response| response.seed > LARGEST_SEED) {
            return Err(Error::invalid(format!("A response's `seed` must be at most {LARGEST_SEED}.")));
        }
        Ok(())
    }

    /// The fragment of its link, from `#` on.
    ///
    /// # Errors
    /// As for [`Self::read`], if the link could not be opened again.
    pub fn link(&self) -> Result<String> {
        self.check()?;
        packing::link(DocumentKind::Submission, self)
    }

    /// The result as one line of JSON.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}
