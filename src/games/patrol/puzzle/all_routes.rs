//! Every route of a small patrol at once, and whether a greedy rule finds one.
//!
//! A state is the patroller's node with the idleness of each target: the turns since it was last visited. The routes
//! are the cycles among the states in which every target can still be reached in time.

use std::array::from_fn;

use rustc_hash::FxHashMap;

use crate::graph::{Graph, Node};

const MOST_TARGETS: usize = 6;
/// A patrol with more states than this has loose deadlines, and is passed over.
const MOST_STATES: usize = 4000;

/// A number of turns for each target.
type ByTarget = [i8; MOST_TARGETS];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    node: Node,
    idleness: ByTarget,
}

/// How a greedy patroller picks the target to head for.
#[derive(Clone, Copy, PartialEq)]
enum Rule {
    /// The one with the least time left.
    EarliestDeadline,
    /// The one with the least time to spare after the walk there.
    LeastSlack,
    LongestIdle,
    /// Any that it has not yet headed for in this lap. This includes the nearest one, and the shortest tour.
    OnceEach,
}

pub struct AllRoutes<'a> {
    graph: &'a Graph,
    /// Each target's node and time.
    deadlines: &'a [(Node, u32)],
    /// For each target, the distance from each node.
    distances: Vec<Vec<u32>>,
    states: Vec<State>,
    /// The moves between states, without those that no route can make.
    moves: Graph,
}

impl<'a> AllRoutes<'a> {
    /// Times and distances must be below 64. `None` if there are too many states.
    pub fn new(graph: &'a Graph, deadlines: &'a [(Node, u32)]) -> Option<Self> {
        let distances: Vec<Vec<u32>> = deadlines.iter().map(|&(node, _)| graph.distances(&[node])).collect();
        let to_targets =
            |node: Node| from_fn(|target| distances.get(target).map_or(0, |to| to[node as usize] as i8));
        let from_node: Vec<ByTarget> = graph.nodes().map(to_targets).collect();
        let between =
            from_fn(|target| deadlines.get(target).map_or([0; MOST_TARGETS], |&(node, _)| to_targets(node)));
        let times: ByTarget =
            from_fn(|target| deadlines.get(target).map_or(i8::MAX, |&(_, time)| time as i8));
        // Every route passes the first target, and after one lap from there it has forgotten how it started.
        let mut states = vec![State { node: deadlines[0].0, idleness: [0; MOST_TARGETS] }];
        let (mut indices, mut arcs) = (FxHashMap::from_iter([(states[0], 0)]), Vec::new());
        let mut from = 0;
        while let Some(&State { node, idleness }) = states.get(from) {
            if states.len() > MOST_STATES {
                return None;
            }
            for &node in graph.neighbours(node) {
                let mut next = State { node, idleness };
                for (idleness, &(target, _)) in next.idleness.iter_mut().zip(deadlines) {
                    *idleness = if node == target { 0 } else { *idleness + 1 };
                }
                let time_left = from_fn(|target| times[target] - next.idleness[target]);
                if can_meet_pairs(time_left, from_node[node as usize], &between) {
                    let to = *indices.entry(next).or_insert_with(|| {
                        states.push(next);
                        states.len() as u32 - 1
                    });
                    arcs.push([from as u32, to]);
                }
            }
            from += 1;
        }
        let moves = Graph::new(states.len(), between_cycles(states.len(), arcs), true);
        Some(Self { graph, deadlines, distances, states, moves })
    }

    /// The turns in the shortest route. `None` if there is no route.
    pub fn shortest_lap(&self) -> Option<u32> {
        let backwards = self.moves.reversed();
        let lap_from = |state: u32| {
            let distances = self.moves.distances(&[state]);
            backwards
                .neighbours(state)
                .iter()
                .filter_map(|&last| distances[last as usize].checked_add(1))
                .min()
        };
        let at_first_target =
            self.live_states().filter(|&state| self.states[state as usize].idleness[0] == 0);
        at_first_target.filter_map(lap_from).min()
    }

    pub fn has_greedy_route(&self) -> bool {
        let by_urgency = [Rule::EarliestDeadline, Rule::LeastSlack, Rule::LongestIdle];
        by_urgency.into_iter().any(|rule| self.is_found_by(rule, true) || self.is_found_by(rule, false))
            || self.is_found_by(Rule::OnceEach, true)
    }

    fn live_states(&self) -> impl Iterator<Item = u32> + '_ {
        self.moves.nodes().filter(|&state| self.moves.degree(state) > 0)
    }

    /// The probability that a random walk from the best state follows some route for so many turns.
    pub fn chance_of_lasting(&self, turns: u32) -> f64 {
        let mut chances = vec![1.0; self.states.len()];
        for _ in 0..turns {
            let after = |(state, moves): (&State, &[u32])| {
                moves.iter().map(|&next| chances[next as usize]).sum::<f64>()
                    / self.graph.degree(state.node) as f64
            };
            chances = self.states.iter().zip(self.moves.adjacency_lists()).map(after).collect();
        }
        chances.into_iter().fold(0.0, f64::max)
    }

    /// Whether the rule walks some route, from any start and with any tie-break. A patroller who `commits` picks
    /// again only on arrival, and otherwise at every step.
    fn is_found_by(&self, rule: Rule, commits: bool) -> bool {
        let all: u32 = (1 << self.deadlines.len()) - 1;
        // A walker is a state, the target that it heads for, and the set of targets picked in this lap.
        let mut walkers: Vec<(u32, usize, u32)> = Vec::new();
        for state in self.live_states() {
            walkers.extend(self.picks(rule, state, 0).map(|goal| (state, goal, 1 << goal)));
        }
        let mut indices: FxHashMap<_, u32> = walkers.iter().copied().zip(0..).collect();
        let (mut arcs, mut from) = (Vec::new(), 0);
        while let Some(&(state, goal, picked)) = walkers.get(from) {
            let distance = |state: u32| self.distances[goal][self.states[state as usize].node as usize];
            for &next in self.moves.neighbours(state).iter().filter(|&&next| distance(next) < distance(state))
            {
                let onward: Vec<_> = if commits && distance(next) > 0 {
                    vec![(next, goal, picked)]
                } else {
                    let picked = if rule == Rule::OnceEach && picked != all { picked } else { 0 };
                    self.picks(rule, next, picked).map(|goal| (next, goal, picked | 1 << goal)).collect()
                };
                for walker in onward {
                    let to = *indices.entry(walker).or_insert_with(|| {
                        walkers.push(walker);
                        walkers.len() as u32 - 1
                    });
                    arcs.push([from as u32, to]);
                }
            }
            from += 1;
        }
        !between_cycles(walkers.len(), arcs).is_empty()
    }

    /// The targets that the rule may pick, apart from those `picked` and the one where the patroller stands.
    fn picks(&self, rule: Rule, state: u32, picked: u32) -> impl Iterator<Item = usize> + '_ {
        let State { node, idleness } = self.states[state as usize];
        let cost = move |target: usize| {
            let (idleness, time) = (i64::from(idleness[target]), i64::from(self.deadlines[target].1));
            match rule {
                Rule::EarliestDeadline => time - idleness,
                Rule::LeastSlack => time - idleness - i64::from(self.distances[target][node as usize]),
                Rule::LongestIdle => -idleness,
                Rule::OnceEach => 0,
            }
        };
        let open = (0..self.deadlines.len())
            .filter(move |&target| picked >> target & 1 == 0 && self.deadlines[target].0 != node);
        let least = open.clone().map(cost).min();
        open.filter(move |&target| Some(cost(target)) == least)
    }
}

/// Whether each two targets can both be reached in time, in one order or the other. Most dead ends fail this early.
/// It has no branches, because it is the search's inner loop.
#[expect(clippy::needless_bitwise_bool, reason = "a lazy operator would branch")]
fn can_meet_pairs(time_left: ByTarget, distance: ByTarget, between: &[ByTarget; MOST_TARGETS]) -> bool {
    let mut is_late = false;
    for one in 0..MOST_TARGETS {
        for other in 0..=one {
            let gap = between[one][other];
            is_late |= (distance[one] + gap > time_left[other]) & (distance[other] + gap > time_left[one]);
        }
    }
    !is_late
}

/// The arcs that lie on a cycle, or on a path from one cycle to another.
fn between_cycles(nodes: usize, mut arcs: Vec<[u32; 2]>) -> Vec<[u32; 2]> {
    loop {
        let (mut is_left, mut is_entered, before) = (vec![false; nodes], vec![false; nodes], arcs.len());
        for &[from, to] in &arcs {
            (is_left[from as usize], is_entered[to as usize]) = (true, true);
        }
        arcs.retain(|&[from, to]| is_entered[from as usize] && is_left[to as usize]);
        if arcs.len() == before {
            return arcs;
        }
    }
}
