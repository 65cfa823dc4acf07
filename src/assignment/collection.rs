//! Gathers results from the texts and files that a teacher has.

use serde::Serialize;

use super::document::Assignment;
use super::packing::{self, DocumentKind};
use super::submission::Submission;
use crate::base::error::shortened;
use crate::base::limits::{self, INPUT_BYTES, RESULTS};
use crate::base::{Error, ErrorCode, Result};
use crate::formats::decode_text;

/// Something that was handed in, but gives no row of the table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Problem {
    /// The name of the file or the text.
    pub source: String,
    /// The line, where there is one, and the cause.
    pub message: String,
}

/// The results of one assignment, ready to [mark](Self::mark).
pub struct Collection {
    pub(super) assignment: Assignment,
    /// In the order in which they were found. One that was found twice is here once.
    pub(super) submissions: Vec<Submission>,
    pub(super) problems: Vec<Problem>,
    bytes: usize,
}

impl Collection {
    /// No results yet. `assignment` is the teacher's own copy.
    pub fn new(assignment: Assignment) -> Self {
        Self { assignment, submissions: Vec::new(), problems: Vec::new(), bytes: 0 }
    }

    /// Adds a result's file, or every result's link in a text, such as a chat export or a spreadsheet's column.
    /// What cannot be read becomes a problem in the table, under the name `source`.
    ///
    /// # Errors
    /// `too_large` past [`RESULTS`], or past [`INPUT_BYTES`] for the text or for all results together.
    pub fn add(&mut self, source: &str, content: &[u8]) -> Result<()> {
        limits::check_bytes("The text", content.len(), INPUT_BYTES)?;
        let text = decode_text(content);
        let mut links = DocumentKind::Submission.find_links(&text).peekable();
        // A chat may be exported as JSON too, but only a result has this key.
        let is_file =
            text.trim_start().starts_with('{') && (links.peek().is_none() || text.contains("\"responses\""));
        // Files that were joined end to end have one result on each line.
        let is_whole = |line: &str| line.starts_with('{') && line.trim_end().ends_with('}');
        if is_file && text.trim().contains('\n') && text.trim().lines().all(is_whole) {
            let mut numbered = text.trim().lines().zip(1..);
            return numbered
                .try_for_each(|(json, line)| self.add_json(source, Some(line), Ok(json.to_owned())));
        }
        if is_file {
            return self.add_json(source, None, Ok(text.to_string()));
        }
        if links.peek().is_none() {
            let message = if DocumentKind::Assignment.find_links(&text).next().is_some() {
                "This has the assignment's link, but no result. A student gets the result's link from Hand in."
            } else if content.starts_with(b"PK") {
                "This is a packed file, such as a spreadsheet. Copy the column of links, or save it as CSV."
            } else {
                "No result was found here. A result's link has `#r=`."
            };
            self.problems.push(Problem { source: source.to_owned(), message: message.to_owned() });
        }
        let (mut line, mut counted_to) = (1, 0);
        for (start, value) in links {
            line += text[counted_to..start].matches('\n').count();
            counted_to = start;
            self.add_json(source, Some(line), packing::unpack(&text[value..]))?;
        }
        Ok(())
    }

    fn add_json(&mut self, source: &str, line: Option<usize>, json: Result<String>) -> Result<()> {
        // A link that is too large has been decompressed up to the limit, and counts for that much.
        self.bytes += match &json {
            Ok(json) => json.len(),
            Err(refusal) => usize::from(refusal.code == ErrorCode::TooLarge) * limits::LINK_BYTES,
        };
        limits::check_bytes("Together, the results", self.bytes, INPUT_BYTES)?;
        match json.and_then(|json| self.read(&json)) {
            Ok(submission) if self.submissions.contains(&submission) => {}
            Ok(submission) => self.submissions.push(submission),
            Err(refusal) => {
                let message = line.map_or(refusal.clone(), |line| refusal.on_line(line)).message;
                self.problems.push(Problem { source: source.to_owned(), message });
            }
        }
        if self.submissions.len() + self.problems.len() > RESULTS {
            return Err(Error::too_large(format!(
                "The limit is {RESULTS} results. Mark one class at a time."
            )));
        }
        Ok(())
    }

    fn read(&self, json: &str) -> Result<Submission> {
        let submission = Submission::read(json)?;
        if submission.assignment != self.assignment.id {
            return Err(Error::invalid(format!(
                "The result of {} is for another assignment, “{}”.",
                submission.name,
                shortened(&submission.title, 60)
            )));
        }
        Ok(submission)
    }
}
