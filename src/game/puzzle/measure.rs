//! How hard it is to reach par from a position of a solved game.

use std::hash::Hash;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::game::{Goal, Side};

/// How hard a puzzle is. Each figure assumes that the opponent picks, of its best moves, the one kindest to the player.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Measure {
    /// The turns in a solution: par, or for a patrol, the shortest lap that guards every target.
    pub length: u32,
    /// The fewest turns on which a solution departs from a greedy rule. If it is above 0, greedy play misses par
    /// however it breaks ties. For a patrol it is at most 1.
    pub departures: u32,
    /// The probability that uniformly random moves reach par.
    pub chance: f64,
}

/// A game whose best moves are known, with `RULES` greedy rules for each side.
pub(crate) trait SolvedGame<const RULES: usize> {
    type State: Copy + Eq + Hash;

    /// The side to move and its whole turns, in a position from which best play ends the game.
    fn moves(&self, state: Self::State) -> (Side, Vec<Move<Self::State, RULES>>);
}

pub(crate) struct Move<State, const RULES: usize> {
    /// `None` if it ends the game.
    pub to: Option<State>,
    /// Whether it keeps the value of the position.
    pub is_best: bool,
    pub stands_still: bool,
    /// Each greedy rule plays some move of the least cost.
    pub costs: [i64; RULES],
}

/// For each side, what [`Measure`] needs.
#[derive(Clone, Copy)]
struct Prospects<const RULES: usize> {
    departures: [[u32; RULES]; 2],
    chance: [f64; 2],
}

/// Measures positions of one game, and remembers those that it passes through.
pub(crate) struct Measurer<'a, Game: SolvedGame<RULES>, const RULES: usize> {
    game: &'a Game,
    known: FxHashMap<Game::State, Prospects<RULES>>,
}

impl<'a, Game: SolvedGame<RULES>, const RULES: usize> Measurer<'a, Game, RULES> {
    pub fn new(game: &'a Game) -> Self {
        Self { game, known: FxHashMap::default() }
    }

    /// `None` if standing still would earn a star.
    pub fn measure(&mut self, start: Game::State, goal: Goal, par: u32) -> Option<Measure> {
        let side = goal.side();
        if matches!(goal, Goal::Survive | Goal::Follow) && goal.stars(par, self.rounds_still(start, side)) > 0
        {
            return None;
        }
        let chance = self.prospects(start).chance[side as usize];
        Some(Measure { length: par, departures: self.departures(start, side), chance })
    }

    pub fn departures(&mut self, start: Game::State, side: Side) -> u32 {
        self.prospects(start).departures[side as usize].into_iter().min().unwrap_or(0)
    }

    fn prospects(&mut self, state: Game::State) -> Prospects<RULES> {
        if let Some(&known) = self.known.get(&state) {
            return known;
        }
        let (side, moves) = self.game.moves(state);
        let (own, other) = (side as usize, 1 - side as usize);
        let least: [i64; RULES] =
            std::array::from_fn(|rule| moves.iter().map(|step| step.costs[rule]).min().unwrap_or(0));
        let mut found = Prospects { departures: [[u32::MAX; RULES]; 2], chance: [0.0; 2] };
        for step in moves.iter().filter(|step| step.is_best) {
            let finished = Prospects { departures: [[0; RULES]; 2], chance: [1.0; 2] };
            let mut later = step.to.map_or(finished, |next| self.prospects(next));
            for (rule, departures) in later.departures[own].iter_mut().enumerate() {
                *departures += u32::from(step.costs[rule] > least[rule]);
            }
            for (fewest, &departures) in
                found.departures.as_flattened_mut().iter_mut().zip(later.departures.as_flattened())
            {
                *fewest = departures.min(*fewest);
            }
            found.chance[own] += later.chance[own] / moves.len() as f64;
            found.chance[other] = later.chance[other].max(found.chance[other]);
        }
        self.known.insert(state, found);
        found
    }

    /// The most turns that the opponent's best play takes to beat a `player` who never moves.
    fn rounds_still(&self, start: Game::State, player: Side) -> u32 {
        let (mut states, mut rounds) = (vec![start], 0);
        while !states.is_empty() {
            let (mut next, mut is_opponents) = (Vec::new(), false);
            for state in states {
                let (side, moves) = self.game.moves(state);
                is_opponents = side != player;
                let chosen =
                    moves.iter().filter(|step| if is_opponents { step.is_best } else { step.stands_still });
                for to in chosen.filter_map(|step| step.to) {
                    if !next.contains(&to) {
                        next.push(to);
                    }
                }
            }
            (states, rounds) = (next, rounds + u32::from(is_opponents));
        }
        rounds
    }
}
