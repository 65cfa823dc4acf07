//! Records the paper's breadth-first search of the information states as frames, for the step-by-step view.

use std::collections::BTreeMap;

use super::SearchGame;
use super::node_set::NodeSet;
use super::paper::{self, SearchEvent};
use super::rules::Rules;
use crate::base::budget::Interrupted;
use crate::game::information_graph::{ReachedState, SearchProgress};
use crate::game::trace::{Event, Frame, FrameRecorder, Highlight, MAX_FRAMES, Trace, TraceRequest};
use crate::graph::Node;

pub fn of_paper(game: &SearchGame, request: &TraceRequest) -> Result<Trace, Interrupted> {
    let rules = game.rules(request.board)?;
    let start = game.start.as_ref().or(request.placed.as_ref()).map_or(&[][..], Vec::as_slice);
    let mut log = SearchLog::default();
    let found =
        paper::shortest(&rules, request.team()?, start, request.budget, &mut |event| log.note(event))?;
    if !found.is_settled {
        return Err(Interrupted::OutOfTime);
    }
    let goal = found.plan.as_ref().and_then(|plan| log.add_plan(&rules, plan));
    let mut rows = vec![Vec::new(); log.totals.len()];
    for (index, state) in log.states.iter().enumerate() {
        rows[state.moves].push(index);
    }

    let mut recorder = FrameRecorder::default();
    for index in 0..log.expanded {
        recorder.add(|| Frame {
            graph: Some(log.after_step(index, &rows).graph()),
            ..log.frame(&rules, index, |moves, dirty| Event::State { number: index as u32 + 1, moves, dirty })
        });
    }
    let searched = |moves, _| Event::Searched { states: log.expanded as u32, moves: goal.map(|_| moves) };
    let last = Frame {
        path: found.plan.iter().flatten().filter(|team| team.len() == 1).map(|team| team[0]).collect(),
        graph: Some(log.at_end(goal, &rows).graph()),
        ..log.frame(&rules, goal.unwrap_or(log.expanded.clamp(1, MAX_FRAMES) - 1), searched)
    };

    // Only the states that some step shows are kept, so they are numbered anew.
    let (mut trace, mut numbers) = (recorder.end_with(last), BTreeMap::new());
    for node in trace.frames.iter_mut().flat_map(|frame| &mut frame.graph).flat_map(|graph| &mut graph.nodes)
    {
        node.state = *numbers.entry(node.state).or_insert_with(|| {
            trace
                .states
                .push(log.frame(&rules, node.state as usize, |moves, dirty| Event::Chosen { moves, dirty }));
            trace.states.len() as u32 - 1
        });
    }
    Ok(trace)
}

/// The states that the first `MAX_FRAMES` steps reach, in that order, and a count of the others.
#[derive(Default)]
struct SearchLog {
    states: Vec<ReachedState>,
    /// For each of `states`, the searchers and the dirty nodes.
    contents: Vec<(Vec<Node>, NodeSet)>,
    /// By the solver's number of a state, its index in `states`.
    indices: BTreeMap<usize, usize>,
    /// How many states are 0, 1, 2 and so on moves from a start.
    totals: Vec<u32>,
    expanded: usize,
}

impl SearchLog {
    fn note(&mut self, event: SearchEvent) {
        let SearchEvent::Reach { state, searchers, dirty, moves, is_new } = event else {
            self.expanded += 1;
            return;
        };
        if is_new {
            self.totals.resize(self.totals.len().max(moves + 1), 0);
            self.totals[moves] += 1;
        }
        if self.expanded > MAX_FRAMES {
            return;
        }
        let parent = self.expanded.checked_sub(1);
        if is_new {
            self.indices.insert(state, self.states.len());
            self.push(searchers, dirty.clone(), moves, parent);
        }
        if let Some(parent) = parent {
            self.states[parent].successors.push(self.indices[&state]);
        }
    }

    fn push(&mut self, searchers: &[Node], dirty: NodeSet, moves: usize, parent: Option<usize>) -> usize {
        let mut searchers = searchers.to_vec();
        searchers.sort_unstable();
        self.contents.push((searchers, dirty));
        self.states.push(ReachedState { moves, parent, successors: Vec::new() });
        self.states.len() - 1
    }

    /// Adds the plan's states that were reached too late to be recorded, and returns its last.
    fn add_plan(&mut self, rules: &Rules, plan: &[Vec<Node>]) -> Option<usize> {
        let mut last: Option<usize> = None;
        for (moves, searchers) in plan.iter().enumerate() {
            let dirty = match last {
                Some(last) => rules.after_move(&self.contents[last].1, searchers),
                None => rules.hidden(searchers),
            };
            let known = self.contents.iter().position(|known| known.0 == *searchers && known.1 == dirty);
            last = Some(known.unwrap_or_else(|| self.push(searchers, dirty, moves, last)));
        }
        last
    }

    fn after_step<'a>(&'a self, index: usize, rows: &'a [Vec<usize>]) -> SearchProgress<'a> {
        let reached = self.states.partition_point(|state| state.parent.is_none_or(|parent| parent <= index));
        let totals = rows.iter().map(|row| row.partition_point(|&state| state < reached) as u32);
        SearchProgress {
            states: &self.states,
            rows,
            totals: totals.take_while(|&total| total > 0).collect(),
            reached,
            expanded: index + 1,
            current: Some(index),
            goal: None,
            queued: (reached - index - 1) as u32,
        }
    }

    fn at_end<'a>(&'a self, goal: Option<usize>, rows: &'a [Vec<usize>]) -> SearchProgress<'a> {
        SearchProgress {
            states: &self.states,
            rows,
            totals: self.totals.clone(),
            reached: self.states.len(),
            expanded: self.expanded,
            current: None,
            goal,
            queued: self.totals.iter().sum::<u32>() - self.expanded as u32 - u32::from(goal.is_some()),
        }
    }

    /// A state on the board. `event` is given its moves from a start, and its number of dirty nodes.
    fn frame(&self, rules: &Rules, index: usize, event: impl Fn(u32, u32) -> Event) -> Frame {
        let (searchers, dirty) = &self.contents[index];
        let hidden = rules.hidden(searchers);
        let highlight = |node| match (dirty.contains(node), hidden.contains(node)) {
            (true, _) => Highlight::Fog,
            (_, true) => Highlight::Plain,
            _ => Highlight::Lit,
        };
        let event = event(self.states[index].moves as u32, dirty.iter().count() as u32);
        Frame::new(event, searchers, rules.graph.nodes().map(highlight))
    }
}
