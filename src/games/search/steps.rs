//! The paper's breadth-first search of the information states, as steps.

use super::nodeset::NodeSet;
use super::{SearchGame, paper};
use crate::board::Node;
use crate::budget::Halt;
use crate::steps::{Event, Frame, Reel, Run, Tone};

pub fn of_paper(game: &SearchGame, run: &Run) -> Result<Vec<Frame>, Halt> {
    let rules = game.rules(run.board)?;
    let frame = |event, searchers: &[Node], dirty: &NodeSet| {
        let hidden = rules.hidden(searchers);
        let tone = |node| match (dirty.contains(node), hidden.contains(node)) {
            (true, _) => Tone::Fog,
            (_, true) => Tone::Plain,
            _ => Tone::Lit,
        };
        Frame::new(event, searchers, rules.graph.nodes().map(tone))
    };
    let start = game.start.as_ref().or(run.placed.as_ref()).map_or(&[][..], Vec::as_slice);
    let (mut reel, mut states) = (Reel::default(), 0);
    let found = paper::shortest(&rules, run.team()?, start, run.budget, &mut |searchers, dirty, moves| {
        states += 1;
        let event =
            || Event::State { number: states, moves: moves as u32, dirty: dirty.iter().count() as u32 };
        reel.add(|| frame(event(), searchers, dirty));
    })?;
    let last = match (&found.plan, reel.last()) {
        (Some(plan), _) => {
            let event = Event::Searched { states, moves: Some(found.lower as u32) };
            let path = plan.iter().filter(|team| team.len() == 1).map(|team| team[0]).collect();
            Frame { path, ..frame(event, &plan[plan.len() - 1], &NodeSet::of(rules.graph.len(), [])) }
        }
        (None, Some(last)) if found.is_settled => {
            Frame { event: Event::Searched { states, moves: None }, ..last.clone() }
        }
        (None, _) => return Err(Halt::OutOfTime),
    };
    Ok(reel.end_with(last))
}
