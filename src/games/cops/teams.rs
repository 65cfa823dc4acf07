//! Numbers the cops' placements.

use crate::board::Node;

/// Cops are alike, so a team is a sorted list of nodes. Teams are ranked by their last node, then
/// the one before, and so on: those on the first `m` nodes come first, whatever `m` is.
pub struct Teams {
    nodes: usize,
    cops: usize,
    /// How many teams of each size fit on the first so many nodes.
    counts: Vec<usize>,
}

impl Teams {
    /// How many teams there would be. A float, because this may overflow any integer.
    pub fn estimate(nodes: usize, cops: usize) -> f64 {
        (1..=cops).fold(1.0, |count, size| count * (nodes + size - 1) as f64 / size as f64).round()
    }

    /// The caller has checked that [`Self::estimate`] fits in memory.
    pub fn new(nodes: usize, cops: usize) -> Self {
        let mut counts = vec![1; nodes + 1];
        for size in 1..=cops {
            counts.push(0);
            for first in 1..=nodes {
                counts.push(counts[counts.len() - 1] + counts[(size - 1) * (nodes + 1) + first]);
            }
        }
        Self { nodes, cops, counts }
    }

    pub fn cops(&self) -> usize {
        self.cops
    }

    pub fn len(&self) -> usize {
        self.counts(self.cops)[self.nodes]
    }

    /// At index `m`, how many teams of this size stand on the first `m` nodes.
    pub fn counts(&self, size: usize) -> &[usize] {
        &self.counts[size * (self.nodes + 1)..][..=self.nodes]
    }

    /// The rank of the team with these members, in any order.
    pub fn rank(&self, members: &[Node]) -> usize {
        // With so few cops, counting who comes earlier is quicker than sorting a copy.
        let sorted_index = |index: usize, node: Node| {
            let (before, after) = members.split_at(index);
            before.iter().filter(|&&other| other <= node).count()
                + after.iter().filter(|&&other| other < node).count()
        };
        members
            .iter()
            .enumerate()
            .map(|(index, &node)| self.counts(sorted_index(index, node) + 1)[node as usize])
            .sum()
    }

    pub fn team(&self, mut rank: usize) -> Vec<Node> {
        let mut team = vec![0; self.cops];
        for (index, member) in team.iter_mut().enumerate().rev() {
            let counts = self.counts(index + 1);
            let node = counts.partition_point(|&count| count <= rank) - 1;
            rank -= counts[node];
            *member = node as Node;
        }
        team
    }

    /// Turns a sorted team, of any size, into the next in rank. False after the last.
    pub fn advance(&self, team: &mut [Node]) -> bool {
        for index in 0..team.len() {
            if team[index] < team.get(index + 1).copied().unwrap_or(self.nodes as Node - 1) {
                team[index] += 1;
                team[..index].fill(0);
                return true;
            }
        }
        false
    }
}
