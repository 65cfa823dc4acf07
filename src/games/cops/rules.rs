//! Who may go where. Solvers, referee and play all take their moves from here.

use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

use crate::board::{Graph, Node};

/// A checked game, apart from the number of cops. In a game on edges, `graph` is the line graph.
#[derive(Clone, Debug)]
pub struct Rules {
    pub graph: Graph,
    /// The most cops that move in one round.
    pub moving: usize,
    pub robber_speed: u32,
}

impl Rules {
    pub fn with_graph(&self, graph: Graph) -> Self {
        Self { graph, moving: self.moving, robber_speed: self.robber_speed }
    }

    /// Whether all cops may move, and the robber is no faster than they are.
    pub fn is_classic(&self) -> bool {
        self.moving == usize::MAX && self.robber_speed == 1
    }

    /// Whether each cop, keeping his place in the list, can get from `before` to `after` in one round.
    pub fn allows_cop_move(&self, before: &[Node], after: &[Node]) -> bool {
        let mut steps = before.iter().zip(after).filter(|(from, to)| from != to);
        before.len() == after.len()
            && steps.clone().count() <= self.moving
            && steps.all(|(&from, &to)| self.graph.joins(from, to))
    }

    /// `after` in an order that makes it a legal move from `before`, if there is one. All cops may move.
    pub fn line_up(&self, before: &[Node], after: &[Node]) -> Option<Vec<Node>> {
        let mut taken_by = vec![None; after.len()];
        for cop in 0..before.len() {
            self.assign(cop, before, after, &mut taken_by, &mut vec![false; after.len()]).then_some(())?;
        }
        let mut lined_up = before.to_vec();
        for (cop, &to) in taken_by.into_iter().zip(after) {
            lined_up[cop?] = to;
        }
        Some(lined_up)
    }

    /// Finds the cop a place in `after`, sending others to another if need be.
    fn assign(
        &self,
        cop: usize,
        before: &[Node],
        after: &[Node],
        taken_by: &mut [Option<usize>],
        tried: &mut [bool],
    ) -> bool {
        let in_reach =
            |&place: &usize| before[cop] == after[place] || self.graph.joins(before[cop], after[place]);
        let free = (0..after.len()).find(|place| taken_by[*place].is_none() && in_reach(place));
        let found = free.or_else(|| {
            (0..after.len()).filter(in_reach).find(|&place| {
                !std::mem::replace(&mut tried[place], true)
                    && taken_by[place].is_some_and(|other| self.assign(other, before, after, taken_by, tried))
            })
        });
        found.inspect(|&place| taken_by[place] = Some(cop)).is_some()
    }

    /// Visits the cops' moves, each cop keeping his place in the list, until `visit` breaks.
    pub fn each_cop_move<B>(
        &self,
        cops: &[Node],
        visit: &mut impl FnMut(&[Node]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.move_from(0, self.moving, cops, &mut cops.to_vec(), visit)
    }

    fn move_from<B>(
        &self,
        cop: usize,
        may_move: usize,
        before: &[Node],
        after: &mut [Node],
        visit: &mut impl FnMut(&[Node]) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if cop == before.len() || may_move == 0 {
            return visit(after);
        }
        // Cops who share a node are alike, so one order of their steps will do.
        let least = if cop > 0 && before[cop - 1] == before[cop] { after[cop - 1] } else { 0 };
        for to in self.graph.around(before[cop]).filter(|&to| to >= least) {
            after[cop] = to;
            self.move_from(cop + 1, may_move - usize::from(to != before[cop]), before, after, visit)?;
        }
        after[cop] = before[cop];
        ControlFlow::Continue(())
    }

    /// Where a robber on any of the free nodes `from` can be after his move, each node once.
    pub fn robber_moves(&self, cops: &[Node], from: &[Node]) -> Vec<Node> {
        let mut seen: FxHashSet<Node> = cops.iter().copied().collect();
        let mut reached: Vec<Node> = from.iter().copied().filter(|&node| seen.insert(node)).collect();
        let mut ring = 0..reached.len();
        for _ in 0..self.robber_speed {
            for index in ring.clone() {
                let onward = self.graph.neighbours(reached[index]).iter();
                reached.extend(onward.filter(|&&next| seen.insert(next)));
            }
            ring = ring.end..reached.len();
            if ring.is_empty() {
                break;
            }
        }
        reached
    }
}
