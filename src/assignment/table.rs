//! Marks a class: a table of students by tasks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Serialize;

use super::collection::{Collection, Problem};
use super::document::Assignment;
use super::flags::{self, Flag};
use super::levels;
use super::mark::{MarkStatus, TaskMark};
use super::marker::{OTHER_TASK, TaskMarker};
use super::prepared::digest;
use super::response::TaskResponse;
use super::submission::Submission;
use super::variant::{Variant, name_key};
use crate::base::termination;

/// A class's marks.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MarkTable {
    /// The assignment's title.
    pub title: String,
    /// The columns.
    pub tasks: Vec<TaskSummary>,
    /// How many tasks carry a point.
    pub most_points: u32,
    /// One for each attempt, in the order of the names.
    pub rows: Vec<MarkRow>,
    /// What could not be read or marked.
    pub problems: Vec<Problem>,
}

/// How the class did in one task.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TaskSummary {
    /// The task's own title, or its level's. It may be empty.
    pub title: String,
    /// 1, or 0 if it is not marked.
    pub points: u32,
    /// How many students were right.
    pub correct: u32,
    /// Absent if nobody made a mistake.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub common_mistake: Option<CommonMistake>,
}

/// The mistake that most students made.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CommonMistake {
    /// In words.
    pub text: String,
    /// How many made it.
    pub count: u32,
}

/// One student's marks.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MarkRow {
    /// As the student typed it.
    pub name: String,
    /// The result's [`attempt`](Submission::attempt).
    pub attempt: String,
    /// The result's [`time`](Submission::time).
    pub time: f64,
    /// The sum of the points.
    pub points: f64,
    /// The sum of the hints that the student's page counted.
    pub hints: u32,
    /// What the teacher should look at.
    pub flags: Vec<Flag>,
    /// One for each task.
    pub cells: Vec<MarkCell>,
}

/// One student's work on one task.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MarkCell {
    /// Its mark.
    pub mark: TaskMark,
    /// Absent if the result has none for this task.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub response: Option<TaskResponse>,
}

impl Collection {
    /// Marks every result, and tells `progress` how many of how many cells are done. Where a student handed in the
    /// same attempt again, the later result counts.
    pub fn mark(&self, progress: &dyn Fn(usize, usize)) -> MarkTable {
        let (assignment, mut problems) = (&self.assignment, self.problems.clone());
        let mut attempts: BTreeMap<(String, &str), Vec<&Submission>> = BTreeMap::new();
        for submission in &self.submissions {
            attempts.entry((name_key(&submission.name), &submission.attempt)).or_default().push(submission);
        }
        let mut rows: Vec<MarkRow> =
            attempts.values().map(|versions| unmarked_row(assignment, versions)).collect();
        let (mut done, total) = (0, rows.len() * assignment.tasks.len());
        // Task by task, so that only one solver's tables are in memory at a time.
        for index in 0..assignment.tasks.len() {
            let failure = mark_column(assignment, index, &mut rows, &mut || {
                done += 1;
                progress(done, total);
            });
            problems
                .extend(failure.map(|message| Problem { source: format!("Task {}", index + 1), message }));
        }
        for row in &mut rows {
            row.points = row.cells.iter().fold(0.0, |sum, cell| sum + cell.mark.points);
        }
        let altered: Vec<_> =
            rows.iter().map(|row| flags::altered(row.cells.iter().map(|it| &it.mark))).collect();
        let copies = flags::copies(&rows.iter().map(MarkRow::work).collect::<Vec<_>>());
        for ((row, altered), copies) in rows.iter_mut().zip(altered).zip(copies) {
            row.flags.splice(0..0, altered.into_iter().chain(copies));
        }
        let tasks: Vec<TaskSummary> =
            (0..assignment.tasks.len()).map(|index| summary(assignment, index, &rows)).collect();
        let most_points = tasks.iter().map(|task| task.points).sum();
        MarkTable { title: assignment.title.clone(), tasks, most_points, rows, problems }
    }
}

impl MarkRow {
    fn work(&self) -> flags::Work<'_> {
        let answered = self.cells.iter().filter(|cell| cell.mark.status != MarkStatus::Blank);
        flags::Work {
            name: &self.name,
            attempt: &self.attempt,
            responses: answered.filter_map(|cell| Some(cell.response.as_ref()?.work())).collect(),
            mistakes: self.cells.iter().filter(|cell| !cell.mark.pattern.is_empty()).count(),
        }
    }
}

/// Pairs the responses with the tasks by their digests, so that a teacher may reorder tasks after handing them out.
fn unmarked_row(assignment: &Assignment, versions: &[&Submission]) -> MarkRow {
    let latest =
        versions.iter().max_by(|one, other| one.time.total_cmp(&other.time)).expect("a group has a member");
    let variant = Variant::Student(latest.name.clone());
    let digests: Vec<String> = assignment.tasks.iter().map(|task| digest(task, &variant)).collect();
    let mut unpaired: Vec<Option<&TaskResponse>> = latest.responses.iter().map(Some).collect();
    let mut paired: Vec<Option<&TaskResponse>> = vec![None; digests.len()];
    // Identical tasks share a digest, so the same place comes first. What fits no task is shown where it stood.
    for (must_fit, must_stay) in [(true, true), (true, false), (false, true), (false, false)] {
        for (task, slot) in paired.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
            let suits = |place: usize, response: &TaskResponse| {
                (!must_stay || place == task)
                    && if must_fit { response.task == digests[task] } else { !response.is_empty() }
            };
            let found =
                unpaired.iter_mut().enumerate().find(|(place, it)| it.is_some_and(|it| suits(*place, it)));
            *slot = found.and_then(|(_, response)| response.take());
        }
    }
    let cell =
        |response: Option<&TaskResponse>| MarkCell { mark: TaskMark::blank(), response: response.cloned() };
    let extra = unpaired.iter().flatten().filter(|response| !response.is_empty()).count();
    MarkRow {
        name: latest.name.trim().to_owned(),
        attempt: latest.attempt.clone(),
        time: latest.time,
        points: 0.0,
        hints: paired.iter().flatten().fold(0, |sum, response| response.hints.saturating_add(sum)),
        flags: flags::resubmitted(versions.len()).into_iter().chain(flags::extra_responses(extra)).collect(),
        cells: paired.into_iter().map(cell).collect(),
    }
}

/// Returns why some response could not be marked. Such cells are left unmarked, and the others go on.
fn mark_column(
    assignment: &Assignment,
    index: usize,
    rows: &mut [MarkRow],
    on_cell: &mut dyn FnMut(),
) -> Option<String> {
    let mut by_digest: BTreeMap<String, (Variant, Vec<&mut MarkCell>)> = BTreeMap::new();
    for row in rows {
        let variant = Variant::Student(row.name.clone());
        let key = digest(&assignment.tasks[index], &variant);
        by_digest.entry(key).or_insert_with(|| (variant, Vec::new())).1.push(&mut row.cells[index]);
    }
    let mut failure = None;
    for (digest, (variant, cells)) in by_digest {
        let mut marker = None;
        for cell in cells {
            termination::poll(termination::STEPS_BETWEEN_CALLS);
            on_cell();
            let Some(response) = &cell.response else { continue };
            if response.task != digest {
                cell.mark = TaskMark::altered(OTHER_TASK);
                continue;
            }
            let marker = marker.get_or_insert_with(|| TaskMarker::new(assignment, index, &variant));
            let mark = marker.as_mut().map_err(|refusal| refusal.clone()).and_then(|it| it.mark(response));
            cell.mark = mark.unwrap_or_else(|refusal| {
                failure = Some(refusal.message);
                TaskMark::new(MarkStatus::Unmarked, "")
            });
            if cell.mark.status == MarkStatus::Unmarked {
                failure.get_or_insert_with(|| {
                    "This copy has no right answer for the task. Mark with the teacher's own file.".to_owned()
                });
            }
        }
    }
    failure
}

fn summary(assignment: &Assignment, index: usize, rows: &[MarkRow]) -> TaskSummary {
    let task = &assignment.tasks[index];
    let marks = || rows.iter().map(|row| &row.cells[index].mark);
    let mut counts: BTreeMap<&str, u32> = BTreeMap::new();
    for mark in marks().filter(|mark| !mark.pattern.is_empty()) {
        *counts.entry(if task.varies() { &mark.pattern } else { &mark.mistake }).or_default() += 1;
    }
    let commonest = counts.into_iter().min_by_key(|&(_, count)| Reverse(count));
    let level = task.level.as_deref().and_then(|id| levels::find(id).ok()).filter(|_| task.title.is_empty());
    TaskSummary {
        title: level.map_or(&task.title, |level| &level.title).clone(),
        points: task.is_marked().into(),
        correct: marks().filter(|mark| mark.status == MarkStatus::Correct).count() as u32,
        common_mistake: commonest.map(|(text, count)| CommonMistake { text: text.to_owned(), count }),
    }
}
