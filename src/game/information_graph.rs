//! The part of a search's information graph that one step shows, laid out in rows by the moves from a start.
//!
//! The graph is that of Figure 5 of Kehagias and Papazoglou, restricted to the states that breadth-first search has
//! reached. A large one has thousands, so each row shows only those around the step's own state.

use serde::{Deserialize, Serialize};

/// The most states that a row shows.
const MAX_COLUMNS: usize = 12;
/// Of more rows than this, the first and the last are shown.
const MAX_ROWS: usize = 30;
/// With more states than this, the only moves to known states that are shown are those of the current one.
const MAX_STATES_WITH_ALL_ARROWS: usize = 30;

/// The information graph after one step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct InformationGraph {
    /// From the top down.
    pub rows: Vec<StateRow>,
    /// How many states wide the layout is.
    pub columns: u32,
    /// The states that are shown, row by row and from the left, which is the order of the queue.
    pub nodes: Vec<StateNode>,
    /// The moves that are shown.
    pub arrows: Vec<StateArrow>,
    /// The length of the queue, shown or not.
    pub queued: u32,
    /// How many states this step added to the queue.
    pub added: u32,
}

/// The states at one distance from the starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StateRow {
    /// The distance.
    pub moves: u32,
    /// How many have been reached, shown or not.
    pub states: u32,
}

/// A state that is shown.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StateNode {
    /// Its index in the run's `states`.
    pub state: u32,
    /// Its index in `rows`.
    pub row: u32,
    /// From 0 to `columns` − 1.
    pub column: f64,
    /// What the search has done with it.
    pub status: StateStatus,
}

/// How far the search has got with a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum StateStatus {
    /// Its moves were tried in an earlier step.
    Expanded,
    /// Its moves are tried in this step.
    Current,
    /// It waits in the queue.
    Queued,
    /// It lies on the shortest plan.
    Plan,
}

/// A move between two of the `nodes`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StateArrow {
    /// An index in `nodes`.
    pub from: u32,
    /// An index in `nodes`.
    pub to: u32,
    /// What the move did for the search.
    pub role: StateArrowRole,
}

/// What a move did for the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum StateArrowRole {
    /// It leads to a state that was already known.
    Known,
    /// It was the first to reach its state.
    First,
    /// It is a move of the shortest plan.
    Plan,
}

/// A state as the search recorded it. States are indexed in the order in which they were reached.
pub(crate) struct ReachedState {
    pub moves: usize,
    /// The state from which it was first reached. `None` for a start.
    pub parent: Option<usize>,
    /// Where its moves lead, once it has been expanded.
    pub successors: Vec<usize>,
}

/// One moment of a breadth-first search.
pub(crate) struct SearchProgress<'a> {
    /// They include those that later steps reach, so that a state of a small graph never changes its place.
    pub states: &'a [ReachedState],
    /// The indices in `states` of each row's states.
    pub rows: &'a [Vec<usize>],
    /// For each row, how many states have been reached, recorded or not.
    pub totals: Vec<u32>,
    /// The states before this index have been reached.
    pub reached: usize,
    /// The states before this index have been expanded, the current one included.
    pub expanded: usize,
    pub current: Option<usize>,
    /// The last state of the shortest plan, once it is known.
    pub goal: Option<usize>,
    pub queued: u32,
}

impl SearchProgress<'_> {
    pub fn graph(&self) -> InformationGraph {
        let focus = self.goal.or(self.current);
        let mut path: Vec<usize> = std::iter::successors(focus, |&state| self.states[state].parent).collect();
        path.reverse();
        let chosen: Vec<Vec<usize>> =
            (0..self.rows.len()).map(|row| self.choose(row, path.get(row).copied())).collect();
        let columns = chosen.iter().map(Vec::len).max().unwrap_or(1);
        let (mut rows, mut nodes, mut above) = (Vec::new(), Vec::new(), Vec::new());
        for (moves, (row, &states)) in chosen.iter().zip(&self.totals).enumerate() {
            above = self.place(row, &above, columns);
            if (MAX_ROWS / 2..self.totals.len().saturating_sub(MAX_ROWS / 2)).contains(&moves) {
                continue;
            }
            for &(state, column) in above.iter().filter(|(state, _)| *state < self.reached) {
                let status = if self.goal.is_some() && path.get(moves) == Some(&state) {
                    StateStatus::Plan
                } else if self.current == Some(state) {
                    StateStatus::Current
                } else if state < self.expanded {
                    StateStatus::Expanded
                } else {
                    StateStatus::Queued
                };
                nodes.push(StateNode { state: state as u32, row: rows.len() as u32, column, status });
            }
            rows.push(StateRow { moves: moves as u32, states });
        }
        let is_child = |state: &&ReachedState| self.current.is_some() && state.parent == self.current;
        let added = self.states.iter().filter(is_child).count() as u32;
        let arrows = self.arrows(&nodes);
        InformationGraph { rows, columns: columns as u32, nodes, arrows, queued: self.queued, added }
    }

    /// The states of a row that are shown: the block that holds `kept`, or else the latest to be reached.
    fn choose(&self, row: usize, kept: Option<usize>) -> Vec<usize> {
        let states = &self.rows[row];
        let first = match kept {
            Some(kept) => states.partition_point(|&state| state < kept) / MAX_COLUMNS * MAX_COLUMNS,
            None => states.partition_point(|&state| state < self.reached).saturating_sub(MAX_COLUMNS),
        };
        let first = first.min(states.len().saturating_sub(MAX_COLUMNS));
        states.iter().skip(first).take(MAX_COLUMNS).copied().collect()
    }

    /// Centres each state's children below it, as far as their order and the width allow.
    fn place(&self, row: &[usize], above: &[(usize, f64)], columns: usize) -> Vec<(usize, f64)> {
        let mut placed: Vec<(usize, f64)> = Vec::new();
        for siblings in row.chunk_by(|&one, &other| self.states[one].parent == self.states[other].parent) {
            let parent = above.iter().find(|(state, _)| Some(*state) == self.states[siblings[0]].parent);
            let centre = match parent {
                Some(&(_, column)) => column,
                None if siblings.len() == row.len() => (columns - 1) as f64 / 2.0,
                None => 0.0,
            };
            let least = placed.last().map_or(0.0, |(_, column)| column + 1.0);
            let most = (columns + placed.len() - row.len()) as f64;
            let first = (centre - (siblings.len() - 1) as f64 / 2.0).clamp(least, most);
            placed.extend(siblings.iter().zip(0..).map(|(&state, rank)| (state, first + f64::from(rank))));
        }
        placed
    }

    fn arrows(&self, nodes: &[StateNode]) -> Vec<StateArrow> {
        let mut arrows = Vec::new();
        for (tail, from) in nodes.iter().zip(0..) {
            let state = tail.state as usize;
            let shows_all = tail.status == StateStatus::Current
                || (state < self.expanded && self.states.len() <= MAX_STATES_WITH_ALL_ARROWS);
            for (head, to) in nodes.iter().zip(0..).filter(|&(_, to)| to != from) {
                let role = if self.states[head.state as usize].parent == Some(state) {
                    let is_planned = head.status == StateStatus::Plan;
                    if is_planned { StateArrowRole::Plan } else { StateArrowRole::First }
                } else if shows_all && self.states[state].successors.contains(&(head.state as usize)) {
                    StateArrowRole::Known
                } else {
                    continue;
                };
                arrows.push(StateArrow { from, to, role });
            }
        }
        arrows.sort_unstable_by_key(|arrow| (arrow.role, arrow.from, arrow.to));
        arrows
    }
}
