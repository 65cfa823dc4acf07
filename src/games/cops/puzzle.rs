//! Puzzles of cops and robber on a random town.
//!
//! A puzzle starts from a position whose value is the capture time of the whole graph. So its par is both what the
//! player can force from there, and the answer to its scenario.

use std::ops::ControlFlow;

use super::play::moves::Move as Placement;
use super::retrograde::CaptureTimes;
use super::rules::Rules;
use super::settings::CopsGame;
use crate::base::budget::{Allowance, Budget};
use crate::base::limits::BoardLimit;
use crate::base::random::Random;
use crate::board::{Board, StreetPlan};
use crate::game::puzzle::{self, Generator, Measurer, Move, PuzzleBoard, Requirements, Setup, SolvedGame};
use crate::game::{Goal, Side};
use crate::graph::Node;

const MOST_COPS: usize = 3;
/// How many positions are measured on one board.
const POSITIONS: usize = 24;

pub fn generate(difficulty: usize, random: &mut Random) -> Option<Setup<CopsGame>> {
    let (goal, cops) = match (difficulty, random.below(4)) {
        (1, _) | (2..=4, 0) => (Goal::Catch, 1),
        (2.., 1) => (Goal::Survive, 2),
        _ => (Goal::Catch, 2),
    };
    let (size, requirements) = match difficulty {
        1 => (1, Requirements::new(3..=3, 0..=0, 15)),
        2 => (2, Requirements::new(4..=4, 0..=0, 40)),
        3 => (2, Requirements::new(4..=5, 1..=1, 100)),
        4 => (3, Requirements::new(6..=6, 1..=2, 300)),
        _ => (4, Requirements::new(7..=9, 2..=9, 1000)),
    };
    let game = CopsGame { cops: Some(cops), ..CopsGame::default() };
    puzzle::find(&CopsGenerator { game, goal, size, requirements }, random)
}

struct CopsGenerator {
    game: CopsGame,
    goal: Goal,
    size: usize,
    requirements: Requirements,
}

impl Generator for CopsGenerator {
    type Settings = CopsGame;
    type Draft = StreetPlan;

    const CHANGES: u32 = 250;
    const STARTS: u32 = 20;

    fn requirements(&self) -> &Requirements {
        &self.requirements
    }

    fn draft(&self, random: &mut Random) -> StreetPlan {
        // One cop wins only where every cycle is filled in with triangles.
        StreetPlan::town(self.size, if self.game.cops == Some(1) { 100 } else { 50 }, random)
    }

    fn change(&self, plan: &mut StreetPlan, random: &mut Random) {
        plan.change(random);
    }

    fn best_position(&self, plan: &StreetPlan, limit: u32, random: &mut Random) -> Option<Setup<CopsGame>> {
        let board = Board::from_graph(&plan.spec(), BoardLimit::PLAY).ok()?;
        let rules = self.game.rules(&board, BoardLimit::PLAY).ok()?;
        let graph = &rules.graph;
        // With many dead ends a town looks like a tree, and the chase has few choices.
        if !plan.is_connected()
            || 6 * graph.nodes().filter(|&node| graph.degree(node) == 1).count() > graph.len()
        {
            return None;
        }
        let (budget, cops) = (Budget::new(&Allowance::default()), self.game.cops? as usize);
        let mut times = CaptureTimes::new(&rules, cops, &budget).ok()?;
        while times.winning_start().is_none() && !times.is_complete() {
            times.next_round(&budget).ok()?;
        }
        let (_, par) = times.winning_start()?;
        if self.requirements.length_shortfall(par) > limit {
            return None;
        }
        while !times.is_complete() {
            times.next_round(&budget).ok()?;
        }
        let distances = graph.nodes().map(|node| graph.distances(&[node])).collect();
        let chase = Chase { plan, rules: &rules, times, distances, cops };
        let mut starts = chase.positions_worth(par);
        random.shuffle(&mut starts);
        let mut measurer = Measurer::new(&chase);
        let measured = starts.into_iter().take(POSITIONS).filter_map(|start| {
            let mut measure = measurer.measure(start, self.goal, par)?;
            // The robber's puzzle counts as hard only if the cops' side of it is not greedy either.
            if measurer.departures(start, Side::Pursuer) == 0 && *self.requirements.departures.start() > 0 {
                measure.departures = 0;
            }
            Some((start, measure))
        });
        let (start, measure) = measured.min_by_key(|(_, measure)| self.requirements.shortfall(measure))?;
        let placement = start.cops[..cops].iter().enumerate().map(|(cop, &to)| Placement::Cop { cop, to });
        Some(Setup {
            board: PuzzleBoard::Graph(board.into_spec()),
            game: self.game.clone(),
            placement: placement
                .chain([Placement::Robber { to: start.robber }])
                .map(|step| step.to_string())
                .collect(),
            goal: self.goal,
            measure,
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    /// Sorted, and padded with zeros.
    cops: [Node; MOST_COPS],
    robber: Node,
    turn: Side,
}

impl State {
    fn new(team: &[Node], robber: Node, turn: Side) -> Self {
        let mut cops = [0; MOST_COPS];
        cops[..team.len()].copy_from_slice(team);
        cops[..team.len()].sort_unstable();
        Self { cops, robber, turn }
    }
}

struct Chase<'a> {
    plan: &'a StreetPlan,
    rules: &'a Rules,
    times: CaptureTimes,
    distances: Vec<Vec<u32>>,
    cops: usize,
}

impl Chase<'_> {
    /// The positions of this value with the cops to move, in which no two pieces share a node.
    fn positions_worth(&self, rounds: u32) -> Vec<State> {
        let (mut team, mut positions) = (vec![0; self.cops], Vec::new());
        loop {
            if team.windows(2).all(|pair| pair[0] != pair[1]) {
                let value = self.times.rounds_against(&team);
                let robbers = self.rules.graph.nodes().filter(|&robber| value(robber) == Some(rounds));
                positions.extend(robbers.map(|robber| State::new(&team, robber, Side::Pursuer)));
            }
            if !self.times.teams().advance(&mut team) {
                return positions;
            }
        }
    }

    /// The sum of the cops' distances along edges, the least of them, and the sum of the squared straight lines.
    fn gaps(&self, cops: &[Node], robber: Node) -> [i64; 3] {
        let steps = cops.iter().map(|&cop| i64::from(self.distances[cop as usize][robber as usize]));
        let straight = cops.iter().map(|&cop| self.plan.squared_distance(cop, robber));
        [steps.clone().sum(), steps.min().unwrap_or(0), straight.sum()]
    }
}

/// Greedy cops minimise their distances to the robber, along edges or as the crow flies. The greedy robber maximises
/// their sum, or his distance to the nearest cop.
impl SolvedGame<2> for Chase<'_> {
    type State = State;

    fn moves(&self, State { cops, robber, turn }: State) -> (Side, Vec<Move<State, 2>>) {
        let cops = &cops[..self.cops];
        let longest = |cops: &[Node]| {
            let value = self.times.rounds_against(cops);
            let replies = self.rules.robber_moves(cops, &[robber]).into_iter();
            replies.map(|to| value(to).unwrap_or(u32::MAX)).max().unwrap_or(0)
        };
        let value = self.times.rounds_against(cops);
        let mut moves = Vec::new();
        if turn == Side::Evader {
            let best = longest(cops);
            moves.extend(self.rules.robber_moves(cops, &[robber]).into_iter().map(|to| {
                let [sum, nearest, _] = self.gaps(cops, to);
                Move {
                    to: Some(State::new(cops, to, Side::Pursuer)),
                    is_best: value(to) == Some(best),
                    stands_still: to == robber,
                    costs: [-sum, -nearest],
                }
            }));
        } else {
            let rounds = value(robber).unwrap_or(0);
            let _: ControlFlow<()> = self.rules.each_cop_move(cops, &mut |moved| {
                let [sum, nearest, straight] = self.gaps(moved, robber);
                moves.push(Move {
                    to: (nearest > 0).then(|| State::new(moved, robber, Side::Evader)),
                    is_best: longest(moved) < rounds,
                    stands_still: moved == cops,
                    costs: [sum, straight],
                });
                ControlFlow::Continue(())
            });
        }
        (turn, moves)
    }
}
