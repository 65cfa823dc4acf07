//! Records the paper's backtracking search for a route as frames, for the step-by-step view.

use super::PatrolGame;
use super::routes::RouteResult;
use super::routes::paper::{self, BacktrackingEvent, PartialRoute};
use crate::base::budget::Interrupted;
use crate::game::trace::{Event, Frame, FrameRecorder, Highlight, Trace, TraceRequest};
use crate::graph::Node;

pub fn of_paper(game: &PatrolGame, request: &TraceRequest) -> Result<Trace, Interrupted> {
    let rules = game.rules(request.board)?;
    let mut highlights = vec![Highlight::Plain; rules.steps.len()];
    for target in &rules.targets {
        highlights[target.node as usize] = Highlight::Lit;
    }
    let along = |event, path: Vec<Node>| Frame {
        path: path.clone(),
        ..Frame::new(event, &path[path.len().saturating_sub(1)..], highlights.iter().copied())
    };
    let frame = |turn: BacktrackingEvent, stack: &[PartialRoute]| {
        let (top, stops) =
            (&stack[stack.len() - 1], stack.iter().map(|partial| rules.targets[partial.target].node));
        let node = rules.targets[top.target].node;
        let event = match turn {
            BacktrackingEvent::Arrive => {
                Event::Arrive { node, turn: top.now, choices: top.untried.len() as u32 }
            }
            BacktrackingEvent::BackUp => Event::BackUp { node },
            BacktrackingEvent::OpenLap => Event::OpenLap,
        };
        let stops: Vec<Node> = stops.collect();
        let spare = rules.targets.iter().zip(&top.visits);
        let spare = spare.map(|(target, (_, last, _))| {
            (target.node, f64::from(target.shortest_time()) - (top.now - last) as f64)
        });
        Frame {
            numbers: spare.collect(),
            ..along(event, [vec![stops[0]], paper::walk_through(&rules, &stops)].concat())
        }
    };
    let mut recorder = FrameRecorder::default();
    let found =
        paper::search(&rules, false, request.budget, &mut |turn, stack| recorder.add(|| frame(turn, stack)))?;
    request.budget.check_time()?;
    Ok(recorder.end_with(match found {
        RouteResult::Route(lap) => {
            along(Event::Route { moves: Some(lap.len() as u32) }, [&lap[lap.len() - 1..], &lap].concat())
        }
        RouteResult::None | RouteResult::Unknown => along(Event::Route { moves: None }, Vec::new()),
    }))
}
