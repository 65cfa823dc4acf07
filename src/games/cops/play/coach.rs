//! Reads the values of positions and moves from the table.

use std::any::Any;

use rustc_hash::FxHashMap;

use super::super::rules::Rules;
use super::super::table::Table;
use super::chase::Chase;
use super::greedy;
use super::moves::Move;
use crate::board::Node;
use crate::budget::{Budget, Halt};
use crate::play::{Coach, Position, Rating, Side, Zone};

const NEVER: u32 = u32::MAX;

pub struct TableCoach {
    rules: Rules,
    cops: usize,
    table: Option<Table>,
}

impl TableCoach {
    /// `begun` is the table as far as the answer needed it.
    pub fn new(rules: Rules, cops: usize, begun: Option<Table>) -> Self {
        Self { rules, cops, table: begun }
    }

    fn reader<'a>(&'a self, position: &'a dyn Position) -> Reader<'a> {
        let chase = (position as &dyn Any).downcast_ref().expect("a position of this game");
        Reader {
            table: self.table.as_ref().expect("a prepared coach"),
            chase,
            half_turns: FxHashMap::default(),
        }
    }
}

impl Coach for TableCoach {
    fn prepare(&mut self, budget: &Budget, progress: &dyn Fn(u32)) -> Result<(), Halt> {
        let mut table = self.table.take().map_or_else(|| Table::new(&self.rules, self.cops, budget), Ok)?;
        while !table.is_complete() {
            progress(table.rounds());
            table.grow(budget)?;
        }
        self.table = Some(table);
        Ok(())
    }

    fn forecast(&self, position: &dyn Position) -> Option<f64> {
        let mut reader = self.reader(position);
        finite(reader.last_round(reader.chase))
    }

    fn ratings(&self, position: &dyn Position) -> Vec<Rating> {
        let mut reader = self.reader(position);
        let chase = reader.chase;
        let placements = chase.is_placing_cops().then(|| reader.table.placement_values(&chase.cops));
        let mut last_round = |step: Move| match (step, &placements) {
            (Move::Cop { to, .. }, Some(values)) => values[to as usize].unwrap_or(NEVER),
            _ => reader.last_round(&chase.apply(step)),
        };
        let mut rated: Vec<(u32, Move)> =
            greedy::ranked_moves(chase).into_iter().map(|step| (last_round(step), step)).collect();
        let robber_chooses = chase.turn() == Some(Side::Evader);
        rated.sort_by_key(|&(round, _)| if robber_chooses { NEVER - round } else { round });

        let rounds_past = f64::from(if robber_chooses { chase.round } else { chase.round.saturating_sub(1) });
        let rating = |&(round, step): &(u32, Move)| Rating {
            text: step.to_string(),
            rounds: finite(round).map(|round| round - rounds_past),
            best: round == rated[0].0,
        };
        rated.iter().map(rating).collect()
    }

    fn zones(&self, position: &dyn Position) -> Vec<Zone> {
        let Reader { table, chase, .. } = self.reader(position);
        if chase.is_placing_cops() {
            return Vec::new();
        }
        let zones =
            self.rules.graph.nodes().map(table.rounds_against(&chase.cops)).map(|rounds| match rounds {
                None => Zone::Safe,
                Some(0 | 1) => Zone::InReach,
                Some(_) => Zone::Unsafe,
            });
        zones.collect()
    }
}

fn finite(round: u32) -> Option<f64> {
    (round != NEVER).then_some(round.into())
}

/// Values one position and those a move away.
struct Reader<'a> {
    table: &'a Table,
    chase: &'a Chase,
    /// Half-made turns already valued: the settled and the waiting cops' ranks, how many wait, how many may move.
    half_turns: FxHashMap<[usize; 4], u32>,
}

impl Reader<'_> {
    /// The round of the capture with best play.
    fn last_round(&mut self, chase: &Chase) -> u32 {
        let against = |robber| self.table.rounds_against(&chase.cops)(robber).unwrap_or(NEVER);
        let more = match chase.robber {
            None if chase.cops.is_empty() => self.table.winning_start().map_or(NEVER, |(_, rounds)| rounds),
            None if chase.is_placing_cops() => {
                self.table.placement_values(&chase.cops).into_iter().flatten().min().unwrap_or(NEVER)
            }
            None => chase.rules.graph.nodes().map(against).max().unwrap_or(0),
            Some(_) if chase.turn().is_none() => 0,
            Some(robber) if chase.waiting.len() == chase.team_size => {
                return against(robber).saturating_add(chase.round - 1);
            }
            Some(robber) => {
                let settled = (0..chase.team_size).filter(|cop| !chase.waiting.contains(cop));
                let mut cops: Vec<Node> =
                    settled.chain(chase.waiting.iter().copied()).map(|cop| chase.cops[cop]).collect();
                self.after_turn(&mut cops, chase.team_size - chase.waiting.len(), chase.may_move, robber)
            }
        };
        more.saturating_add(chase.round)
    }

    /// The rounds left after this one, when the cops past the first `settled` finish the turn at their best.
    fn after_turn(&mut self, cops: &mut [Node], settled: usize, may_move: usize, robber: Node) -> u32 {
        let rules = &self.chase.rules;
        if settled == cops.len() || may_move == 0 {
            let rounds = self.table.rounds_against(cops);
            return rules
                .robber_moves(cops, &[robber])
                .into_iter()
                .map(|to| rounds(to).unwrap_or(NEVER))
                .max()
                .unwrap_or(0);
        }
        if cops[settled..].iter().any(|&cop| rules.graph.joins(cop, robber)) {
            return 0;
        }
        let teams = self.table.teams();
        let key = [
            teams.rank(&cops[..settled]),
            teams.rank(&cops[settled..]),
            settled,
            may_move.min(cops.len() - settled),
        ];
        if let Some(&known) = self.half_turns.get(&key) {
            return known;
        }
        let from = cops[settled];
        let mut best = NEVER;
        for to in rules.graph.around(from) {
            cops[settled] = to;
            best = best.min(self.after_turn(cops, settled + 1, may_move - usize::from(to != from), robber));
        }
        cops[settled] = from;
        self.half_turns.insert(key, best);
        best
    }
}
