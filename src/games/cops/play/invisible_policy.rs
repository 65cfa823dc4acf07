//! Plays both sides of a game with an invisible robber. The cops follow the answer's walk or policy, and never
//! look at where he is.

use rustc_hash::FxHashMap;

use super::super::details::{CopsDetails, PolicyState};
use super::super::drunk::RandomWalk;
use super::super::hsvi::{self, RobberStrategy, RobberTurn};
use super::super::rules::Rules;
use super::moves::Move;
use super::state::CopsState;
use crate::base::Result;
use crate::base::budget::{Budget, Interrupted};
use crate::base::random::Random;
use crate::game::{Evaluator, Policy, Position, Side};
use crate::graph::Node;

/// The robber's strategy needs the whole table of the visible game. Without it he plays the heuristic.
const MAX_TABLE_SECONDS: u64 = 5;

pub struct InvisiblePolicy {
    rules: Rules,
    /// A walk is stored as a deterministic controller. This is empty if the answer has no strategy.
    policy: Vec<PolicyState>,
    is_drunk: bool,
    /// Absent for the drunk robber.
    robber: Option<RobberStrategy>,
}

impl InvisiblePolicy {
    pub fn new(rules: Rules, answer: &CopsDetails, robber: Option<RobberStrategy>) -> Self {
        let as_policy = |walk: &Vec<Vec<Node>>| {
            let following = (1..walk.len() as u32).chain(answer.repeat_from);
            walk.iter()
                .zip(following)
                .map(|(cops, next)| PolicyState { cops: cops.clone(), next: vec![(next, 1.0)] })
                .collect()
        };
        let policy = answer.policy.clone().or(answer.walk.as_ref().map(as_policy)).unwrap_or_default();
        Self { rules, policy, is_drunk: answer.walk.is_some(), robber }
    }

    /// The distribution of the controller's state in this round. A match does not record that state, so this
    /// conditions on the cops' moves so far, as a forward filter does. Sampling from the result gives each
    /// sequence of moves the same probability as the controller would.
    fn distribution(&self, line: &[&dyn Position], round: u32) -> Vec<(u32, f64)> {
        let mut states = Vec::from_iter((!self.policy.is_empty()).then_some((0, 1.0)));
        for position in robber_turns(line).take(round as usize) {
            let is_there = |state: u32| sorted(&self.policy[state as usize].cops) == sorted(&position.cops);
            states.retain(|&(state, _)| is_there(state));
            if states.is_empty() && !self.is_drunk {
                // The cops have left the policy, so they resume it from any state with their team.
                states.extend(
                    (0..self.policy.len() as u32).find(|&state| is_there(state)).map(|state| (state, 1.0)),
                );
            }
            let total: f64 = states.iter().map(|(_, weight)| weight).sum();
            let mut next: FxHashMap<u32, f64> = FxHashMap::default();
            for &(state, weight) in &states {
                for &(drawn, probability) in &self.policy[state as usize].next {
                    *next.entry(drawn).or_default() += weight / total * probability;
                }
            }
            states = next.into_iter().collect();
            states.sort_unstable_by_key(|&(state, _)| state);
        }
        states
    }

    fn robber_move(&self, line: &[&dyn Position], random: &mut Random) -> Option<Move> {
        let turns: Vec<RobberTurn> =
            robber_turns(line).map(|position| (&position.cops[..], position.robber)).collect();
        let moves = self.robber.as_ref()?.moves(&self.rules, &turns)?;
        // The cops drew from the same stream in this round, and their move must not tell on his.
        let mut random = Random::new(random.unit().to_bits(), 0);
        Some(Move::Robber { to: random.weighted(moves.into_iter()) as Node })
    }

    fn cop_move(&self, line: &[&dyn Position], random: &mut Random) -> Option<Move> {
        let position = CopsState::of(*line.last()?);
        let distribution = self.distribution(line, position.round);
        let (state, _) =
            distribution.get(random.weighted(distribution.iter().map(|&(_, probability)| probability)))?;
        self.step_towards(position, &self.policy[*state as usize].cops)
    }

    /// The next cop's move towards the sampled team, if the moves already made in this turn allow it.
    fn step_towards(&self, position: &CopsState, target: &[Node]) -> Option<Move> {
        let mut open = target.to_vec();
        for cop in (0..position.cops.len()).filter(|cop| !position.waiting.contains(cop)) {
            open.remove(open.iter().position(|&node| node == position.cops[cop])?);
        }
        if position.is_placing_cops() {
            return Some(Move::Cop { cop: position.cops.len(), to: *open.first()? });
        }
        let waiting: Vec<Node> = position.waiting.iter().map(|&cop| position.cops[cop]).collect();
        Some(Move::Cop {
            cop: *position.waiting.first()?,
            to: self.rules.match_cop_move(&waiting, &open)?[0],
        })
    }
}

fn robber_turns<'a>(line: &[&'a dyn Position]) -> impl Iterator<Item = &'a CopsState> {
    line.iter()
        .map(|&position| CopsState::of(position))
        .filter(|position| position.turn() == Some(Side::Evader))
}

fn sorted(cops: &[Node]) -> Vec<Node> {
    let mut cops = cops.to_vec();
    cops.sort_unstable();
    cops
}

impl Policy for InvisiblePolicy {
    fn prepare(&mut self, budget: &Budget, _: &dyn Fn(u32)) -> Result<(), Interrupted> {
        let budget = budget.or_within(MAX_TABLE_SECONDS);
        self.robber.take_if(|robber| robber.prepare(&self.rules, &budget).is_err());
        Ok(())
    }

    fn evaluator(&self) -> Option<&dyn Evaluator> {
        None
    }

    fn next_move(&self, line: &[&dyn Position], random: &mut Random) -> Option<String> {
        let position = line.last()?;
        let planned = match position.turn()? {
            Side::Pursuer => self.cop_move(line, random),
            Side::Evader => self.robber_move(line, random),
        };
        planned.map(|step| step.to_string()).or_else(|| position.greedy_move(random))
    }

    fn simulate(&self, games: usize, random: &mut Random) -> Result<Vec<u32>> {
        if !self.is_drunk {
            return hsvi::simulate(&self.rules, &self.policy, games, random);
        }
        let random_walk = RandomWalk::new(&self.rules);
        let game = |_| {
            let mut state = &self.policy[0];
            random_walk.play(&state.cops, random, |_| {
                state = &self.policy[state.next[0].0 as usize];
                &state.cops
            })
        };
        Ok((0..games).map(game).collect())
    }
}
