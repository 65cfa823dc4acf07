//! Marks the tasks that take an answer: a number, a choice, or a set of nodes.

use super::mark::{MarkStatus, Solution, TaskMark};
use super::place_names::PlaceNames;
use super::question::Expected;
use super::response::{Amount, TaskResponse};
use super::task::{OwnAnswer, Task, TaskKind};
use crate::base::error::{counted, quoted};
use crate::base::{Error, Result};
use crate::model::Scenario;

/// The right answer, in the form that the task's kind takes.
enum Right {
    Number(Amount),
    Option(usize),
    Nodes(Vec<u32>),
}

pub struct AnswerTask {
    task: Task,
    names: Option<PlaceNames>,
    /// `None` in a students' copy that has no answer, and for a prediction that has none.
    right: Option<Right>,
}

impl AnswerTask {
    pub fn new(task: &Task, asked: Option<&Scenario>) -> Result<Self> {
        let names = asked.map(PlaceNames::of).transpose()?;
        let right = match (&task.answer, task.ask.zip(asked)) {
            (Some(OwnAnswer::Number(index)), _) if task.kind == TaskKind::Choice => {
                Some(Right::Option(*index as usize))
            }
            (Some(OwnAnswer::Number(number)), _) => Some(Right::Number(Amount::Finite(*number))),
            (Some(OwnAnswer::Nodes(nodes)), _) => {
                if nodes.iter().any(|&node| node as usize >= names.as_ref().map_or(0, PlaceNames::count)) {
                    return Err(Error::invalid("`answer` names a node that the board does not have."));
                }
                Some(Right::Nodes(as_set(nodes)))
            }
            (None, Some((question, scenario))) => {
                Some(in_form_of(task, question.solve(scenario, task.tolerance.unwrap_or(0.0))?)?)
            }
            (None, None) => None,
        };
        if task.any && matches!(&right, Some(Right::Nodes(nodes)) if nodes.is_empty()) {
            return Err(Error::invalid("No node is right here, so the student cannot pick one."));
        }
        Ok(Self { task: task.clone(), names, right })
    }

    fn list(&self, nodes: &[u32]) -> String {
        self.names.as_ref().map(|names| names.list(nodes)).unwrap_or_default()
    }

    pub fn solution(&self) -> Option<Solution> {
        let mut response = TaskResponse::default();
        let answer = match self.right.as_ref()? {
            Right::Number(amount) => response.number.insert(*amount).to_string(),
            Right::Option(index) => {
                response.choice = Some(*index as u32);
                self.task.options[*index].clone()
            }
            Right::Nodes(nodes) if self.task.any => {
                response.nodes = Some(nodes[..1].to_vec());
                self.list(nodes).replace(", ", " or ")
            }
            Right::Nodes(nodes) => self.list(response.nodes.insert(nodes.clone())),
        };
        Some(Solution { answer, method: None, response })
    }

    pub fn mark(&self, response: &TaskResponse) -> TaskMark {
        let picked = response.nodes.as_deref().map(as_set);
        let places = self.names.as_ref().map_or(0, PlaceNames::count);
        let given = match (self.task.kind, response.number, response.choice, &picked) {
            (TaskKind::Number, Some(amount), ..) => amount.to_string(),
            (TaskKind::Choice, _, Some(index), _) => match self.task.options.get(index as usize) {
                Some(option) => option.clone(),
                None => return TaskMark::altered("The task has no such option."),
            },
            (TaskKind::Pick, .., Some(nodes)) if nodes.iter().any(|&node| node as usize >= places) => {
                return TaskMark::altered("The board has no such node.");
            }
            (TaskKind::Pick, .., Some(nodes)) => self.list(nodes),
            _ => return TaskMark::blank(),
        };
        let wrong = || TaskMark::new(MarkStatus::Wrong, &given);
        match (&self.right, response.number) {
            (None, _) => TaskMark::new(MarkStatus::Unmarked, given),
            (Some(Right::Nodes(right)), _) => self.mark_nodes(right, &picked.unwrap_or_default(), given),
            (Some(Right::Option(index)), _) if response.choice != Some(*index as u32) => {
                let mistake = format!("Chose “{given}”");
                wrong().with_mistake(&mistake, &mistake)
            }
            (Some(Right::Number(right)), Some(amount))
                if !amount.is_within(self.task.tolerance.unwrap_or(0.0), *right) =>
            {
                let size = |amount| if let Amount::Finite(number) = amount { number } else { f64::INFINITY };
                let pattern = if size(amount) > size(*right) { "Too high" } else { "Too low" };
                wrong().with_mistake(format!("Answered {given}"), pattern)
            }
            _ => TaskMark::new(MarkStatus::Correct, given),
        }
    }

    fn mark_nodes(&self, right: &[u32], picked: &[u32], given: String) -> TaskMark {
        let without = |these: &[u32], those: &[u32]| -> Vec<u32> {
            these.iter().copied().filter(|node| those.binary_search(node).is_err()).collect()
        };
        let extra = without(picked, right);
        let missed = if self.task.any && !picked.is_empty() { Vec::new() } else { without(right, picked) };
        let (mistake, pattern, feedback) = match (extra.len(), missed.len()) {
            (0, 0) => return TaskMark::new(MarkStatus::Correct, given),
            (0, _) => (
                format!("Missed {}", self.list(&missed)),
                "Missed a node",
                if picked.is_empty() {
                    "There is at least one."
                } else {
                    "Those are right, but there are more."
                }
                .to_owned(),
            ),
            (wrong, _) => (
                format!("Wrongly picked {}", self.list(&extra))
                    + &(if missed.is_empty() {
                        String::new()
                    } else {
                        format!("; missed {}", self.list(&missed))
                    }),
                "Picked a wrong node",
                format!("You picked {} that should not be there.", counted(wrong, "node")),
            ),
        };
        TaskMark::new(MarkStatus::Wrong, given).with_feedback(feedback).with_mistake(mistake, pattern)
    }
}

fn as_set(nodes: &[u32]) -> Vec<u32> {
    let mut set = nodes.to_vec();
    set.sort_unstable();
    set.dedup();
    set
}

fn in_form_of(task: &Task, expected: Expected) -> Result<Right> {
    let amount = match expected {
        Expected::YesOrNo(is_yes) => return Ok(Right::Option(usize::from(!is_yes))),
        Expected::Nodes(nodes) if task.kind == TaskKind::Pick => return Ok(Right::Nodes(nodes)),
        Expected::Nodes(nodes) => Amount::Finite(nodes.len() as f64),
        Expected::Number(amount) => amount,
    };
    if task.kind == TaskKind::Number {
        return Ok(Right::Number(amount));
    }
    let mut matching = Vec::new();
    for (index, option) in task.options.iter().enumerate() {
        let (offered, tolerance) = amount_at_start(option).ok_or_else(|| {
            Error::invalid(format!(
                "The option {} must start with a number, or with `never`.",
                quoted(option)
            ))
        })?;
        matching.extend(offered.is_within(tolerance, amount).then_some(index));
    }
    match matching[..] {
        [index] => Ok(Right::Option(index)),
        [] => Err(Error::invalid(format!("The right answer is {amount}, which is not among the options."))),
        _ => Err(Error::invalid(format!("The right answer is {amount}, which several options give."))),
    }
}

/// Reads `3 cops`, `0.33`, `1/3` or `Never`, with half a unit of the last decimal as its tolerance.
fn amount_at_start(option: &str) -> Option<(Amount, f64)> {
    let word = option.split_whitespace().next()?.trim_end_matches([',', ':', '.']);
    if word.eq_ignore_ascii_case("never") {
        return Some((Amount::Never, 0.0));
    }
    let (numerator, denominator) = word.split_once('/').unwrap_or((word, "1"));
    let number = numerator.parse::<f64>().ok()? / denominator.parse::<f64>().ok()?;
    let tolerance =
        word.split_once('.').map_or(0.0, |(_, decimals)| 0.5 * 0.1_f64.powi(decimals.len() as i32));
    number.is_finite().then_some((Amount::Finite(number), tolerance))
}
