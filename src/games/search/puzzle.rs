//! Puzzles of search on a random town. The searchers' start is part of the settings.
//!
//! Measuring a puzzle needs the value of every state, where the solver finds one plan. So this lists all the states
//! that any start leads to, with sets of nodes as single words, and searches backwards from the cleared ones.

use rustc_hash::FxHashMap;

use super::rules::Rules;
use super::settings::SearchGame;
use crate::base::limits::BoardLimit;
use crate::base::random::Random;
use crate::board::{Board, StreetPlan};
use crate::game::puzzle::{self, Generator, Measurer, Move, PuzzleBoard, Requirements, Setup, SolvedGame};
use crate::game::{Goal, Side};
use crate::graph::{Graph, Node, UNREACHABLE};

/// A board with more states than this is passed over.
const MOST_STATES: usize = 4000;
/// How many starts are measured on one board.
const POSITIONS: usize = 24;

pub fn generate(difficulty: usize, random: &mut Random) -> Option<Setup<SearchGame>> {
    // For one searcher all fog is equally near, so some tie-break of walking towards it nearly always reaches par.
    let (searchers, size, requirements) = match (difficulty, random.below(2)) {
        (1, _) => (1, 1, Requirements::new(3..=3, 0..=0, 40)),
        (2, 0) => (1, 1, Requirements::new(5..=6, 0..=0, 1000)),
        (2, _) => (2, 2, Requirements::new(4..=4, 0..=0, 1000)),
        (3, _) => (2, 2, Requirements::new(5..=5, 1..=1, 10_000)),
        (4, _) => (2, 3, Requirements::new(6..=7, 2..=2, 1_000_000)),
        _ => (2, 3, Requirements::new(8..=11, 3..=11, 10_000_000)),
    };
    let game = SearchGame { searchers: Some(searchers), ..SearchGame::default() };
    puzzle::find(&SearchGenerator { game, size, requirements }, random)
}

struct SearchGenerator {
    /// With one searcher or two.
    game: SearchGame,
    size: usize,
    requirements: Requirements,
}

impl Generator for SearchGenerator {
    type Settings = SearchGame;
    type Draft = StreetPlan;

    const CHANGES: u32 = 60;

    fn patience(&self) -> u32 {
        if self.game.searchers == Some(1) { 1000 } else { 80 }
    }

    fn requirements(&self) -> &Requirements {
        &self.requirements
    }

    fn draft(&self, random: &mut Random) -> StreetPlan {
        StreetPlan::town(self.size, if self.game.searchers == Some(1) { 15 } else { 45 }, random)
    }

    fn change(&self, plan: &mut StreetPlan, random: &mut Random) {
        plan.change(random);
    }

    fn best_position(&self, plan: &StreetPlan, limit: u32, random: &mut Random) -> Option<Setup<SearchGame>> {
        let board = Board::from_graph(&plan.spec(), BoardLimit::PLAY).ok()?;
        let (rules, searchers) = (self.game.rules(&board).ok()?, self.game.searchers? as usize);
        // Without cycles the fog has no way round.
        if !plan.is_compact() || rules.graph.edge_count() + 1 < rules.graph.len() + 2 * searchers {
            return None;
        }
        let space = StateSpace::new(&rules, searchers)?;
        let mut starts: Vec<usize> =
            (0..space.starts).filter(|&start| (1..UNREACHABLE).contains(&space.moves_left[start])).collect();
        starts.retain(|&start| self.requirements.length_shortfall(space.moves_left[start]) <= limit);
        random.shuffle(&mut starts);
        starts.sort_by_key(|&start| self.requirements.length_shortfall(space.moves_left[start]));
        let mut measurer = Measurer::new(&space);
        let rated = starts.into_iter().take(POSITIONS).filter_map(|start| {
            Some((start, measurer.measure(start, Goal::Clear, space.moves_left[start])?))
        });
        let (start, measure) = rated.min_by_key(|(_, measure)| self.requirements.shortfall(measure))?;
        let start = Some(space.states[start].searchers[..searchers].to_vec());
        Some(Setup {
            board: PuzzleBoard::Graph(board.into_spec()),
            game: SearchGame { start, ..self.game.clone() },
            placement: Vec::new(),
            goal: Goal::Clear,
            measure,
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    /// In rising order. A single searcher is listed twice.
    searchers: [Node; 2],
    dirty: u64,
}

struct StateSpace<'a> {
    rules: &'a Rules,
    is_pair: bool,
    neighbours: Vec<u64>,
    distances: Vec<Vec<u32>>,
    states: Vec<State>,
    /// How many of the first states are placements.
    starts: usize,
    /// For each state, the state after each of its [`Self::steps`].
    successors: Vec<Vec<u32>>,
    moves_left: Vec<u32>,
}

impl<'a> StateSpace<'a> {
    /// `None` if there are too many states.
    fn new(rules: &'a Rules, searchers: usize) -> Option<Self> {
        let (graph, is_pair) = (&rules.graph, searchers == 2);
        let placements = graph.nodes().flat_map(|one| graph.nodes().map(move |other| [one, other]));
        let states: Vec<State> = placements
            .filter(|[one, other]| if is_pair { one < other } else { one == other })
            .map(|searchers| State { searchers, dirty: rules.hidden(&searchers).0[0] })
            .collect();
        let mut space = Self {
            rules,
            is_pair,
            neighbours: graph.adjacency_lists().map(|list| list.iter().map(|node| 1 << node).sum()).collect(),
            distances: graph.nodes().map(|node| graph.distances(&[node])).collect(),
            starts: states.len(),
            states,
            successors: Vec::new(),
            moves_left: Vec::new(),
        };
        let mut indices: FxHashMap<State, u32> = space.states.iter().copied().zip(0..).collect();
        while let Some(&state) = space.states.get(space.successors.len()) {
            if space.states.len() > MOST_STATES {
                return None;
            }
            let steps = if state.dirty == 0 { Vec::new() } else { space.steps(state) };
            let successors = steps.into_iter().map(|to| {
                let next = space.after(state, to);
                *indices.entry(next).or_insert_with(|| {
                    space.states.push(next);
                    space.states.len() as u32 - 1
                })
            });
            let successors = successors.collect();
            space.successors.push(successors);
        }
        let backwards =
            space.successors.iter().zip(0..).flat_map(|(list, from)| list.iter().map(move |&to| [to, from]));
        let cleared: Vec<u32> =
            (0..).zip(&space.states).filter(|(_, state)| state.dirty == 0).map(|(index, _)| index).collect();
        space.moves_left = Graph::new(space.states.len(), backwards, true).distances(&cleared);
        Some(space)
    }

    /// Every joint move, starting with the one in which all stay.
    fn steps(&self, State { searchers: [one, other], .. }: State) -> Vec<[Node; 2]> {
        let from = |node| self.rules.graph.closed_neighbourhood(node);
        if self.is_pair {
            from(one).flat_map(|one| from(other).map(move |other| [one, other])).collect()
        } else {
            from(one).map(|to| [to, to]).collect()
        }
    }

    /// [`Rules::after_move`] on single words.
    fn after(&self, state: State, [one, other]: [Node; 2]) -> State {
        let hidden = !(self.rules.sees[one as usize].0[0] | self.rules.sees[other as usize].0[0]);
        let mut reached = if self.rules.runs_during_move { state.dirty } else { state.dirty & hidden };
        let (mut frontier, mut steps) = (reached, 0);
        while frontier != 0 && self.rules.speed.is_none_or(|speed| steps < speed) {
            frontier =
                members(frontier).fold(0, |next, node| next | self.neighbours[node]) & hidden & !reached;
            (reached, steps) = (reached | frontier, steps + 1);
        }
        State { searchers: [one.min(other), one.max(other)], dirty: reached & hidden }
    }
}

fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let node = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        node
    })
}

/// Greedy searchers leave the fewest dirty nodes, or walk towards the nearest dirty node. By the third rule, which
/// is that of the greedy opponent, they leave the fewest by deciding one after the other.
impl SolvedGame<3> for StateSpace<'_> {
    type State = usize;

    fn moves(&self, index: usize) -> (Side, Vec<Move<usize, 3>>) {
        let state = self.states[index];
        let steps = self.steps(state);
        let left = |step: usize| self.states[self.successors[index][step] as usize].dirty.count_ones();
        let to_dirty =
            |from: Node| members(state.dirty).map(|node| self.distances[from as usize][node]).min();
        // The fewest dirty nodes after a move in which this searcher goes there.
        let fewest = |searcher: usize, to: Node| {
            (0..steps.len()).filter(|&step| steps[step][searcher] == to).map(left).min().unwrap_or(0)
        };
        let is_greedy_in_turn = |step: usize, first: usize| {
            let stay = state.searchers[1 - first];
            let alone = |to: Node| {
                (0..steps.len()).find(|&step| steps[step][first] == to && steps[step][1 - first] == stay)
            };
            alone(steps[step][first]).map(left) == Some(fewest(1 - first, stay))
                && left(step) == fewest(first, steps[step][first])
        };
        let moves = steps.iter().enumerate().map(|(step, to)| {
            let next = self.successors[index][step] as usize;
            let is_best = self.moves_left[next] < self.moves_left[index];
            // A greedy player would not waste a move that changes nothing.
            let dirty = if next == index { u32::MAX } else { left(step) };
            let in_turn = if self.is_pair {
                u32::from(!is_greedy_in_turn(step, 0) && !is_greedy_in_turn(step, 1))
            } else {
                dirty
            };
            Move {
                to: (left(step) > 0).then_some(next),
                is_best,
                stands_still: step == 0,
                costs: [dirty, to.iter().filter_map(|&node| to_dirty(node)).sum(), in_turn].map(i64::from),
            }
        });
        (Side::Pursuer, moves.collect())
    }
}
