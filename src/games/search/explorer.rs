//! Searches the states (placement, dirty set), creating each only when it is reached, and dropping
//! any for which a smaller dirty set is known at the same placement.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::nodeset::{self, NodeSet};
use super::posts::Posts;
use super::rules::Rules;
use crate::board::{Node, Teams};
use crate::budget::Budget;

const NO_STATE: u32 = u32::MAX;

/// Where a search begins.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    /// At any placement that has these searchers, with every hidden node dirty.
    Placing(&'a [Node]),
    /// With one move under way, in which the first `settled` searchers have already stepped.
    Moving { searchers: &'a [Node], settled: usize, dirty: &'a NodeSet },
}

/// Why a search ended, unless it ran out of states.
pub enum End {
    /// The placements from the origin on, each in any order.
    Cleared(Vec<Vec<Node>>),
    /// The time, the memory or the effort allowed is used up.
    Spent,
}

struct State {
    post: u32,
    parent: u32,
    is_outdone: bool,
}

pub struct Explorer<'a> {
    rules: &'a Rules,
    origin: Origin<'a>,
    team_size: usize,
    posts: Posts<'a>,
    states: Vec<State>,
    dirty: Vec<u64>,
    /// A new state takes the place of those from this one on that it outdoes.
    replaces_from: usize,
    /// Moves tried so far, and the count at which to give up.
    work: u64,
    most_work: u64,
}

impl<'a> Explorer<'a> {
    pub fn new(rules: &'a Rules, team_size: usize, origin: Origin<'a>, budget: &Budget) -> Self {
        let posts = Posts::new(rules, team_size, budget.bytes());
        Self {
            rules,
            origin,
            team_size,
            posts,
            states: Vec::new(),
            dirty: Vec::new(),
            replaces_from: 0,
            work: 0,
            most_work: 0,
        }
    }

    /// Always goes on from the smallest dirty set. That finds some plan soon, or proves by `Ok` that there is none.
    pub fn any_plan(&mut self, effort: u64, budget: &Budget) -> Result<(), End> {
        self.reset(effort);
        let (mut waiting, mut queued) = (BinaryHeap::new(), 0);
        let mut placement = self.first_placement();
        loop {
            if waiting.is_empty() && !self.seed(&mut placement, budget)? {
                return Ok(());
            }
            if let Some((_, state)) =
                waiting.pop().filter(|&(_, state): &(_, usize)| !self.states[state].is_outdone)
            {
                self.expand(state, budget)?;
            }
            waiting.extend((queued..self.states.len()).map(|state| (Reverse(self.dirt(state)), state)));
            queued = self.states.len();
        }
    }

    /// Goes a move at a time, from the `width` cleanest states of each layer, for plans of under `limit` moves.
    /// `cleared_none` is told each number of moves that has failed. With no limit on the width, a plan is a shortest one.
    pub fn layers(
        &mut self,
        width: usize,
        limit: usize,
        budget: &Budget,
        mut cleared_none: impl FnMut(usize),
    ) -> Result<(), End> {
        self.reset(u64::MAX);
        let mut placement = self.first_placement();
        while self.states.len() < width.saturating_mul(300) && self.seed(&mut placement, budget)? {}
        let mut first = 0;
        for moves in 1.. {
            cleared_none(moves - 1);
            let mut layer: Vec<usize> =
                (first..self.states.len()).filter(|&state| !self.states[state].is_outdone).collect();
            if layer.is_empty() || moves >= limit {
                break;
            }
            if layer.len() > width {
                layer.sort_by_cached_key(|&state| self.dirt(state));
                layer.truncate(width);
            }
            (first, self.replaces_from) = (self.states.len(), self.states.len());
            layer.into_iter().try_for_each(|state| self.expand(state, budget))?;
        }
        Ok(())
    }

    fn reset(&mut self, effort: u64) {
        self.posts.forget_states();
        self.states.clear();
        self.dirty.clear();
        (self.replaces_from, self.work, self.most_work) = (0, 0, effort);
    }

    fn dirt(&self, state: usize) -> u32 {
        nodeset::count(&self.dirty[state * self.posts.width..][..self.posts.width])
    }

    /// The nodes of the searchers whom the origin leaves to be placed.
    #[expect(clippy::unnecessary_wraps, reason = "`seed` empties it at the end")]
    fn first_placement(&self) -> Option<Vec<Node>> {
        Some(if let Origin::Placing(given) = self.origin {
            vec![0; self.team_size - given.len()]
        } else {
            Vec::new()
        })
    }

    /// Adds the next of the origin's states. False when there are no more.
    fn seed(&mut self, placement: &mut Option<Vec<Node>>, budget: &Budget) -> Result<bool, End> {
        let Some(open) = placement else { return Ok(false) };
        match self.origin {
            Origin::Moving { searchers, settled, dirty } => {
                self.try_moves(searchers, settled, &dirty.0, NO_STATE, budget)?
            }
            Origin::Placing(given) => {
                let (post, mut hidden) =
                    (self.posts.find(&[given, open].concat()), vec![0; self.posts.width]);
                self.posts.hidden(post, &mut hidden);
                self.reach(post, &hidden, NO_STATE, budget)?;
            }
        }
        placement.take_if(|open| !Teams::next(open, self.rules.graph.len()));
        Ok(true)
    }

    fn expand(&mut self, state: usize, budget: &Budget) -> Result<(), End> {
        let searchers = self.posts.team(self.states[state].post).to_vec();
        let dirty = self.dirty[state * self.posts.width..][..self.posts.width].to_vec();
        self.try_moves(&searchers, 0, &dirty, state as u32, budget)
    }

    fn try_moves(
        &mut self,
        searchers: &[Node],
        settled: usize,
        dirty: &[u64],
        parent: u32,
        budget: &Budget,
    ) -> Result<(), End> {
        let (graph, departed) = (&self.rules.graph, self.posts.depart(dirty));
        let (mut moved, mut choices, mut after) =
            (searchers.to_vec(), vec![0; searchers.len()], dirty.to_vec());
        'moves: loop {
            let post = self.posts.find(&moved);
            self.posts.arrive(&departed, post, &mut after);
            self.reach(post, &after, parent, budget)?;
            // Count on like an odometer: each searcher's digit is staying, then each of its steps.
            for ((choice, to), &from) in choices.iter_mut().zip(&mut moved).zip(searchers).skip(settled) {
                if let Some(&step) = graph.neighbours(from).get(*choice) {
                    (*choice, *to) = (*choice + 1, step);
                    continue 'moves;
                }
                (*choice, *to) = (0, from);
            }
            return Ok(());
        }
    }

    #[inline]
    fn reach(&mut self, post: u32, dirty: &[u64], parent: u32, budget: &Budget) -> Result<(), End> {
        self.work += 1;
        if self.work.is_multiple_of(512) && self.is_spent(budget) {
            return Err(End::Spent);
        }
        if self.posts.is_outdone(post, dirty) {
            return Ok(());
        }
        let (states, replaces_from) = (&mut self.states, self.replaces_from);
        self.posts.record(post, dirty, states.len() as u32, |old| {
            states[old as usize].is_outdone |= old as usize >= replaces_from
        });
        self.states.push(State { post, parent, is_outdone: false });
        self.dirty.extend_from_slice(dirty);
        if dirty.iter().any(|&word| word != 0) {
            return Ok(());
        }
        let path = std::iter::successors(self.states.last(), |state| self.states.get(state.parent as usize));
        let mut plan: Vec<Vec<Node>> = path.map(|state| self.posts.team(state.post).to_vec()).collect();
        plan.reverse();
        Err(End::Cleared(plan))
    }

    fn is_spent(&self, budget: &Budget) -> bool {
        // A list that grows holds its old and its new memory at once.
        let bytes = self.posts.bytes as f64 + 3.0 * (8 * self.dirty.len() + 24 * self.states.len()) as f64;
        self.work > self.most_work
            || bytes > budget.bytes()
            || self.states.len() > 1 << 31
            || budget.check_time().is_err()
    }
}
