//! What the search knows of each placement that it has met, and the fast form of the rules.

use rustc_hash::FxHashMap;

use super::nodeset::{self, NodeSet};
use super::rules::Rules;
use crate::board::{Node, Teams};

/// With more placements than this, they are looked up by hashing, not by rank.
const MOST_RANKED: f64 = 4e7;

/// One placement. All its sets lie in one list, so that a visit touches little memory.
pub struct Post {
    /// First the fixed sets: for a target of any speed on an undirected graph, each hidden component
    /// followed by the nodes from which it is entered; otherwise the hidden nodes. Then the dirty sets
    /// reached here, none within another, each followed by the number of its state.
    words: Vec<u64>,
    fixed: u32,
}

enum Index {
    /// One more than the post's number, or 0.
    Ranked(Teams, Vec<u32>),
    Hashed(FxHashMap<Vec<Node>, u32>),
}

pub struct Posts<'a> {
    rules: &'a Rules,
    pub width: usize,
    team_size: usize,
    by_components: bool,
    /// For each node, itself and where its edges lead.
    around: Vec<u64>,
    index: Index,
    posts: Vec<Post>,
    members: Vec<Node>,
    scratch: [Vec<u64>; 2],
    pub bytes: usize,
}

impl<'a> Posts<'a> {
    pub fn new(rules: &'a Rules, team_size: usize, most_bytes: f64) -> Self {
        let (graph, nodes) = (&rules.graph, rules.graph.len());
        let (width, count) = (nodes.div_ceil(64), Teams::estimate(nodes, team_size));
        let is_ranked = count <= MOST_RANKED.min(most_bytes / 16.0) && team_size <= 16;
        let index = if is_ranked {
            Index::Ranked(Teams::new(nodes, team_size), vec![0; count as usize])
        } else {
            Index::Hashed(FxHashMap::default())
        };
        Self {
            rules,
            width,
            team_size,
            by_components: rules.speed.is_none() && !graph.is_directed(),
            around: graph.nodes().flat_map(|node| NodeSet::of(nodes, graph.around(node)).0).collect(),
            index,
            posts: Vec::new(),
            members: Vec::new(),
            scratch: [vec![0; width], vec![0; width]],
            bytes: if is_ranked { 4 * count as usize } else { 0 },
        }
    }

    pub fn team(&self, post: u32) -> &[Node] {
        &self.members[post as usize * self.team_size..][..self.team_size]
    }

    /// The number of the post for searchers in any order.
    #[inline]
    pub fn find(&mut self, team: &[Node]) -> u32 {
        let slot = match &mut self.index {
            Index::Ranked(teams, slots) => &mut slots[teams.rank(team)],
            Index::Hashed(slots) => {
                let mut sorted = team.to_vec();
                sorted.sort_unstable();
                slots.entry(sorted).or_default()
            }
        };
        if *slot == 0 {
            *slot = self.posts.len() as u32 + 1;
            self.open(team);
            return self.posts.len() as u32 - 1;
        }
        *slot - 1
    }

    #[inline(never)]
    fn open(&mut self, team: &[Node]) {
        let (width, mut hidden) = (self.width, self.scratch[0].clone());
        hidden.fill(!0);
        hidden[width - 1] >>= 64 * width - self.rules.graph.len();
        team.iter().for_each(|&searcher| nodeset::remove(&mut hidden, &self.rules.sees[searcher as usize].0));
        let mut words = Vec::with_capacity(6 * width + 2);
        while self.by_components
            && let Some(first) = { nodeset::members(&hidden).next() }
        {
            let [ring, border] = &mut self.scratch;
            let start = words.len();
            words.resize(start + width, 0);
            ring.fill(0);
            border.fill(0);
            ring[first as usize / 64] = 1 << (first % 64);
            while ring.iter().any(|&word| word != 0) {
                nodeset::add(&mut words[start..], ring);
                nodeset::remove(&mut hidden, ring);
                add_around(border, ring, &self.around);
                ring.copy_from_slice(border);
                nodeset::keep(ring, &hidden);
            }
            if self.rules.runs_early {
                words.extend_from_slice(border)
            } else {
                words.extend_from_within(start..)
            }
        }
        if !self.by_components {
            words.extend(hidden);
        }
        let key_bytes = if matches!(self.index, Index::Hashed(_)) { 100 + 4 * team.len() } else { 0 };
        self.bytes += 8 * words.capacity() + 80 + 8 * team.len() + key_bytes;
        self.members.extend_from_slice(team);
        self.posts.push(Post { fixed: words.len() as u32, words });
    }

    /// Writes all the post's hidden nodes.
    pub fn hidden(&self, post: u32, hidden: &mut [u64]) {
        let Post { words, fixed } = &self.posts[post as usize];
        hidden.fill(0);
        words[..*fixed as usize].chunks(2 * self.width).for_each(|sets| nodeset::add(hidden, sets));
    }

    /// The part of a move that does not depend on where the searchers go: the first step of a target
    /// that runs early. Pass the result to [`Self::arrive`].
    pub fn depart(&self, dirty: &[u64]) -> Vec<u64> {
        let mut departed = dirty.to_vec();
        if !self.by_components && self.rules.runs_early && self.rules.speed != Some(0) {
            add_around(&mut departed, dirty, &self.around);
        }
        departed
    }

    /// Writes the dirty set after the searchers have moved to this post.
    #[inline]
    pub fn arrive(&mut self, departed: &[u64], post: u32, dirty: &mut [u64]) {
        let Post { words, fixed } = &self.posts[post as usize];
        let sets = &words[..*fixed as usize];
        if self.by_components {
            dirty.fill(0);
            for pair in sets.chunks_exact(2 * self.width) {
                let (component, entrances) = pair.split_at(self.width);
                if nodeset::meet(entrances, departed) {
                    nodeset::add(dirty, component);
                }
            }
            return;
        }
        let [ring, next] = &mut self.scratch;
        dirty.copy_from_slice(departed);
        nodeset::keep(dirty, sets);
        ring.copy_from_slice(dirty);
        for _ in u32::from(self.rules.runs_early)..self.rules.speed.unwrap_or(u32::MAX) {
            next.fill(0);
            add_around(next, ring, &self.around);
            nodeset::keep(next, sets);
            nodeset::remove(next, dirty);
            if next.iter().all(|&word| word == 0) {
                break;
            }
            nodeset::add(dirty, next);
            std::mem::swap(ring, next);
        }
    }

    /// Whether a dirty set within this one has been reached at this post.
    #[inline]
    pub fn is_outdone(&self, post: u32, dirty: &[u64]) -> bool {
        let Post { words, fixed } = &self.posts[post as usize];
        words[*fixed as usize..]
            .chunks_exact(self.width + 1)
            .rev()
            .any(|entry| nodeset::is_within(&entry[..self.width], dirty))
    }

    /// Records a state, and tells `outdone` of each earlier one here whose dirty set holds this one.
    pub fn record(&mut self, post: u32, dirty: &[u64], state: u32, mut outdone: impl FnMut(u32)) {
        let (Post { words, fixed }, entry) = (&mut self.posts[post as usize], self.width + 1);
        let (mut kept, capacity) = (*fixed as usize, words.capacity());
        for at in (kept..words.len()).step_by(entry) {
            if nodeset::is_within(dirty, &words[at..]) {
                outdone(words[at + self.width] as u32);
            } else {
                words.copy_within(at..at + entry, kept);
                kept += entry;
            }
        }
        words.truncate(kept);
        words.extend(dirty.iter().copied().chain([state.into()]));
        self.bytes += 8 * (words.capacity() - capacity);
    }

    /// Forgets the states, but keeps what follows from the rules.
    pub fn forget_states(&mut self) {
        self.posts.iter_mut().for_each(|post| post.words.truncate(post.fixed as usize));
    }
}

#[inline]
fn add_around(target: &mut [u64], nodes: &[u64], around: &[u64]) {
    let width = target.len();
    for (index, &word) in nodes.iter().enumerate() {
        let mut rest = word;
        while rest != 0 {
            nodeset::add(target, &around[(64 * index + rest.trailing_zeros() as usize) * width..][..width]);
            rest &= rest - 1;
        }
    }
}
