//! What a teacher should look at in a result: alterations, repeats and copies.

use serde::Serialize;

use super::mark::{MarkStatus, TaskMark};
use super::response::TaskResponse;
use super::variant::name_key;
use crate::base::error::counted;

/// Many students share one mistake by chance, so results are called alike only from this many.
const TELLING_MISTAKES: usize = 2;
/// A flag names this many other students, and counts the rest.
const NAMED_STUDENTS: usize = 3;

/// A remark on a result. Only `altered` costs points.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Flag {
    /// Its kind.
    pub kind: FlagKind,
    /// The reason, in a sentence.
    pub text: String,
}

/// The kinds of [`Flag`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FlagKind {
    /// Some response does not fit the teacher's copy.
    Altered,
    /// The same attempt was handed in more than once.
    Resubmitted,
    /// Another attempt has the same name.
    SameName,
    /// The same attempt was handed in under another name.
    Copied,
    /// Another student's responses are all the same, mistakes included.
    SameMistakes,
}

/// What is compared between students.
pub(super) struct Work<'a> {
    pub name: &'a str,
    pub attempt: &'a str,
    pub responses: Vec<TaskResponse>,
    pub mistakes: usize,
}

pub(super) fn altered<'a>(marks: impl Iterator<Item = &'a TaskMark>) -> Option<Flag> {
    let reasons: Vec<String> = (marks.zip(1..))
        .filter(|(mark, _)| mark.status == MarkStatus::Altered)
        .map(|(mark, number)| format!("Task {number}: {}", mark.mistake))
        .collect();
    (!reasons.is_empty()).then(|| Flag { kind: FlagKind::Altered, text: reasons.join(" ") })
}

pub(super) fn extra_responses(count: usize) -> Option<Flag> {
    let text = format!("It answers {} that this assignment does not have.", counted(count, "task"));
    (count > 0).then_some(Flag { kind: FlagKind::Altered, text })
}

pub(super) fn resubmitted(versions: usize) -> Option<Flag> {
    let text = format!("Handed in {versions} times. The latest is marked.");
    (versions > 1).then_some(Flag { kind: FlagKind::Resubmitted, text })
}

/// For each student, the flags that come from comparing with the others.
pub(super) fn copies(class: &[Work]) -> Vec<Vec<Flag>> {
    let keys: Vec<String> = class.iter().map(|work| name_key(work.name)).collect();
    let likeness = |one: usize, other: usize| {
        if keys[one] == keys[other] {
            Some(FlagKind::SameName)
        } else if class[one].attempt == class[other].attempt {
            Some(FlagKind::Copied)
        } else {
            (class[one].mistakes >= TELLING_MISTAKES && class[one].responses == class[other].responses)
                .then_some(FlagKind::SameMistakes)
        }
    };
    let flags_of = |one: usize| {
        let alike: Vec<(FlagKind, &str)> = (0..class.len())
            .filter(|&other| other != one)
            .filter_map(|other| Some((likeness(one, other)?, class[other].name)))
            .collect();
        let flag = |kind: FlagKind| {
            let names: Vec<&str> = alike.iter().filter(|it| it.0 == kind).map(|it| it.1).collect();
            let listed = names[..names.len().min(NAMED_STUDENTS)].join(", ");
            let others = match names.len().saturating_sub(NAMED_STUDENTS) {
                0 => listed,
                more => format!("{listed} and {more} more"),
            };
            let text = match kind {
                FlagKind::SameName => {
                    "Another result has this name: a second student, or a second start.".to_owned()
                }
                FlagKind::Copied => {
                    format!("The same attempt also came in as {others}: a copy, or a corrected name.")
                }
                _ => format!("The same answers and mistakes as {others}."),
            };
            (!names.is_empty()).then_some(Flag { kind, text })
        };
        [FlagKind::Copied, FlagKind::SameMistakes, FlagKind::SameName].into_iter().filter_map(flag).collect()
    };
    (0..class.len()).map(flags_of).collect()
}
