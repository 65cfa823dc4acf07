//! Which piece went where, when a team's places are known only as a set.

use super::{Graph, Node};

impl Graph {
    /// `after` in an order that makes it a legal move from `before`, if there is one.
    pub fn line_up(&self, before: &[Node], after: &[Node]) -> Option<Vec<Node>> {
        let mut taken_by = vec![None; after.len()];
        for piece in 0..before.len() {
            self.assign(piece, before, after, &mut taken_by, &mut vec![false; after.len()]).then_some(())?;
        }
        let mut lined_up = before.to_vec();
        for (piece, &to) in taken_by.into_iter().zip(after) {
            lined_up[piece?] = to;
        }
        Some(lined_up)
    }

    /// Finds the piece a place in `after`, sending others to another if need be.
    fn assign(
        &self,
        piece: usize,
        before: &[Node],
        after: &[Node],
        taken_by: &mut [Option<usize>],
        tried: &mut [bool],
    ) -> bool {
        let in_reach =
            |&place: &usize| before[piece] == after[place] || self.joins(before[piece], after[place]);
        let free = (0..after.len()).find(|place| taken_by[*place].is_none() && in_reach(place));
        let found = free.or_else(|| {
            (0..after.len()).filter(in_reach).find(|&place| {
                !std::mem::replace(&mut tried[place], true)
                    && taken_by[place].is_some_and(|other| self.assign(other, before, after, taken_by, tried))
            })
        });
        found.inspect(|&place| taken_by[place] = Some(piece)).is_some()
    }
}
