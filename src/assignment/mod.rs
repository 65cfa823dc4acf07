//! Assignments: a teacher's sequence of tasks, the results that students hand in, and their marking.
//!
//! ```
//! use pursuit_lab::assignment::{Assignment, MarkStatus, TaskMarker, Variant};
//!
//! let assignment = Assignment::read(r#"{"id": "week-1", "title": "Cop numbers", "tasks": [
//!     {"kind": "number", "ask": "cop_number", "scenario": {"board": "petersen", "game": {"kind": "cops"}}}]}"#)?;
//! let mut marker = TaskMarker::new(&assignment, 0, &Variant::Sheet(0))?;
//! let key = marker.key()?.expect("the solver answers this task");
//! assert_eq!(key.text, "3");
//! assert_eq!(marker.mark(&key.response)?.status, MarkStatus::Correct);
//! # Ok::<(), pursuit_lab::Error>(())
//! ```

mod answer_task;
mod collection;
mod construction;
mod document;
mod edge_changes;
mod flags;
mod levels;
mod mark;
mod marker;
mod packing;
mod place_names;
mod play_task;
mod prepared;
mod puzzle_result;
mod question;
mod report;
mod response;
mod route_task;
mod solving;
mod submission;
mod table;
mod task;
mod variant;

pub use collection::{Collection, Problem};
pub use construction::Property;
pub use document::Assignment;
pub use flags::{Flag, FlagKind};
pub use levels::EdgeChange;
pub use mark::{AnswerKey, MarkStatus, TaskMark};
pub use marker::TaskMarker;
pub use prepared::PreparedTask;
pub use puzzle_result::check_puzzle;
pub use question::Question;
pub use response::{Amount, TaskResponse};
pub use submission::Submission;
pub use table::{CommonMistake, MarkCell, MarkRow, MarkTable, TaskSummary};
pub use task::{Generated, OwnAnswer, Show, Stage, Task, TaskKind};
pub use variant::Variant;
