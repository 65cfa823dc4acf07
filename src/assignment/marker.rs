//! Marks responses to one task, and supplies its answer.

use super::answer_task::AnswerTask;
use super::document::Assignment;
use super::mark::{AnswerKey, MarkStatus, Solution, TaskMark};
use super::play_task::PlayTask;
use super::prepared::PreparedTask;
use super::response::TaskResponse;
use super::task::{Task, TaskKind};
use super::variant::Variant;
use super::{construction, edge_changes, levels, route_task};
use crate::base::{Error, Result};
use crate::game::Goal;
use crate::model::{Brief, Scenario};

pub(super) const OTHER_TASK: &str =
    "It was made for another board, other rules or another version of this task.";

/// One variant of one task. It solves the task when that is first needed, and only once.
pub struct TaskMarker {
    prepared: PreparedTask,
    answer_task: Option<AnswerTask>,
    play_task: Option<PlayTask>,
}

impl TaskMarker {
    /// Resolves the board of the task with this index, from 0.
    ///
    /// # Errors
    /// `invalid` if the task makes no sense, or its goal cannot be reached; `too_large` if its par cannot be proven.
    pub fn new(assignment: &Assignment, index: usize, variant: &Variant) -> Result<Self> {
        Self::of_task(assignment.task(index)?, variant)
    }

    pub(super) fn of_task(task: &Task, variant: &Variant) -> Result<Self> {
        Ok(Self { prepared: PreparedTask::new(task, variant)?, answer_task: None, play_task: None })
    }

    /// The task as the student gets it.
    pub fn prepared(&self) -> &PreparedTask {
        &self.prepared
    }

    fn scenario(&self) -> Result<&Scenario> {
        self.prepared.scenario.as_ref().ok_or_else(|| Error::invalid("The task has no board."))
    }

    fn level(&self) -> Result<&'static levels::Level> {
        levels::find(self.prepared.task.level.as_deref().unwrap_or_default())
    }

    fn answer_task(&mut self) -> Result<&AnswerTask> {
        let solved = match self.answer_task.take() {
            Some(solved) => solved,
            None => AnswerTask::new(&self.prepared.task, self.prepared.asked.as_ref())?,
        };
        Ok(self.answer_task.insert(solved))
    }

    fn play_task(&mut self, goal: Goal) -> Result<&mut PlayTask> {
        let solved = match self.play_task.take() {
            Some(solved) => solved,
            None => PlayTask::new(self.scenario()?, goal, self.prepared.par)?,
        };
        Ok(self.play_task.insert(solved))
    }

    fn solution(&mut self) -> Result<Option<Solution>> {
        let task = &self.prepared.task;
        Ok(match (self.prepared.goal, &task.property) {
            (Some(Goal::Guard), _) => Some(route_task::solution(self.scenario()?)?),
            (Some(Goal::Free | Goal::Trap), _) => Some(edge_changes::solution(self.level()?)?),
            (Some(goal), _) => Some(self.play_task(goal)?.solution()?),
            (None, Some(property)) => Some(construction::solution(property, self.scenario()?)?),
            (None, None) if task.kind == TaskKind::Read => None,
            (None, None) => self.answer_task()?.solution(),
        })
    }

    /// The right answer. `None` for a page to read, and for a question that has neither `ask` nor `answer`.
    ///
    /// # Errors
    /// `invalid` if the question has no answer on this board; `too_large` if the solver cannot prove one.
    pub fn key(&mut self) -> Result<Option<AnswerKey>> {
        Ok(self.solution()?.map(|Solution { answer, method, response }| AnswerKey {
            explanation: self.prepared.task.explanation.replace("{answer}", &answer),
            text: method.map_or_else(|| answer.clone(), |method| format!("{answer}. {method}")),
            response: TaskResponse { task: self.prepared.digest.clone(), ..response },
        }))
    }

    /// Marks a response. Nothing in it is trusted: a game is replayed, and a graph is solved.
    ///
    /// # Errors
    /// As for [`Self::key`]. A bad response is no error, but is marked as altered.
    pub fn mark(&mut self, response: &TaskResponse) -> Result<TaskMark> {
        if response.task != self.prepared.digest {
            return Ok(TaskMark::altered(OTHER_TASK));
        }
        let task = &self.prepared.task;
        let is_marked = task.is_marked();
        let mark = match (self.prepared.goal, &task.property) {
            (Some(Goal::Guard), _) => route_task::mark(self.scenario()?, response)?,
            (Some(Goal::Free | Goal::Trap), _) => edge_changes::mark(self.level()?, response)?,
            (Some(goal), _) => self.play_task(goal)?.mark(response)?,
            (None, Some(property)) => construction::mark(property, self.scenario()?, response)?,
            (None, None) if task.kind == TaskKind::Read => TaskMark::new(MarkStatus::Done, ""),
            (None, None) => self.answer_task()?.mark(response),
        };
        let keeps_status = is_marked || matches!(mark.status, MarkStatus::Blank | MarkStatus::Altered);
        Ok(if keeps_status { mark } else { TaskMark::new(MarkStatus::Done, mark.given) })
    }

    /// The response on the teacher's board, with nothing hidden. A game's moves are undone, ready to be replayed.
    /// `None` if the task has no board.
    ///
    /// # Errors
    /// `invalid` if the response cannot be played on that board.
    pub fn replay(&self, response: &TaskResponse) -> Result<Option<Scenario>> {
        let Some(start) = self.prepared.asked.as_ref().or(self.prepared.scenario.as_ref()) else {
            return Ok(None);
        };
        let mut scenario = match (self.prepared.goal, &response.route, &response.graph) {
            (Some(Goal::Guard), Some(route), _) => route_task::with_route(start, route),
            (Some(Goal::Free | Goal::Trap), _, Some(graph)) => {
                edge_changes::with_edges(self.level()?, &graph.edges)?
            }
            (None, _, Some(graph)) if self.prepared.task.kind == TaskKind::Build => {
                Scenario::on_graph(graph.clone(), start.game.clone())
            }
            _ => start.clone(),
        };
        let given = scenario.play.moves.len();
        let is_game = self.prepared.goal.is_some() && response.moves.len() > given;
        if is_game {
            scenario.play.moves.clone_from(&response.moves);
            (scenario.play.undone, scenario.seed) = ((response.moves.len() - given) as u32, response.seed);
        }
        scenario.brief = Some(Brief { replay: is_game, ..Brief::default() });
        crate::engine::check(&scenario)?;
        Ok(Some(scenario))
    }
}
