//! The main loop of HSVI. It runs trials, and has the referee score the best policy at growing intervals.

use super::super::anytime::AnytimeBounds;
use super::super::details::PolicyState;
use super::super::retrograde::CaptureTimes;
use super::super::rules::Rules;
use super::super::symmetry::Automorphisms;
use super::super::team_graph::TeamGraph;
use super::initial_policy::InitialPolicy;
use super::lower_bound::{LowerBound, without_noise};
use super::upper_bound::{StateImage, UpperBound};
use super::{ControllerState, RobberOptions, RobberStrategy, move_options, placement_options, referee};
use crate::base::budget::{Budget, Interrupted};
use crate::graph::MultisetRanker;

/// Past these sizes one trial takes too long to be of use.
const MAX_TEAMS: f64 = 20_000.0;
const MAX_ROBBER_STEPS: usize = 500;
const MAX_DEPTH: usize = 200;
const MAX_POLICY_STATES: usize = 12_000;

/// Leaves what it has proven in `bounds` and `robber`, even if it is interrupted.
pub fn solve(
    rules: &Rules,
    cops: usize,
    bounds: &mut AnytimeBounds,
    robber: &mut RobberStrategy,
    budget: &Budget,
) -> Result<(), Interrupted> {
    let nodes = rules.graph.len();
    let mut table = CaptureTimes::new(rules, cops, budget)?;
    while table.winning_start().is_none() && !table.is_complete() {
        bounds.raise_lower(f64::from(table.rounds() + 1));
        table.next_round(budget)?;
    }
    bounds.raise_lower(table.winning_start().map_or(f64::INFINITY, |(_, rounds)| rounds.into()));

    let mut first = None;
    for epsilon in [0.0, 0.1, 1.0] {
        let limit = (budget.bytes() / 4.0 / (20 * nodes + 100) as f64) as usize;
        let Some(policy) = InitialPolicy::new(rules, &table, epsilon, limit, budget)? else { continue };
        if submit(rules, &policy.states, policy.rounds_left.clone(), bounds, budget)? {
            first = Some(policy);
        }
    }
    let is_small = MultisetRanker::estimate(nodes, cops) <= MAX_TEAMS
        && nodes + 2 * rules.robber_steps.graph.edge_count() <= MAX_ROBBER_STEPS
        && TeamGraph::estimate_bytes(rules, cops) < budget.bytes() / 4.0;
    let Some(first) = first.filter(|_| is_small && !bounds.is_solved()) else { return Ok(()) };

    while !table.is_complete() {
        table.next_round(budget)?;
    }
    let (team_graph, symmetries) = (TeamGraph::new(rules, cops, budget)?, Automorphisms::of(rules, 128));
    // A linear program needs finite values, and any number is a lower bound where the visible robber escapes.
    let visible = |team| {
        rules
            .graph
            .nodes()
            .map(table.rounds_against(team_graph.cops(team)))
            .map(|rounds| rounds.map_or(bounds.upper, f64::from))
            .collect()
    };
    let mut hsvi = Hsvi {
        rules,
        team_graph: &team_graph,
        symmetries: &symmetries,
        lower_bounds: (0..team_graph.len()).map(|team| LowerBound::new(visible(team))).collect(),
        upper_bound: UpperBound::new(rules, &team_graph, &symmetries, first, budget)?,
        precision_growth: 1.0,
        best: None,
    };
    let outcome = hsvi.run(bounds, budget);
    robber.set_lower_bounds(bounds.lower, hsvi.lower_bounds);
    outcome
}

/// Has the referee score a policy, and returns whether it is the best so far.
fn submit(
    rules: &Rules,
    states: &[ControllerState],
    mut rounds_left: Vec<f64>,
    bounds: &mut AnytimeBounds,
    budget: &Budget,
) -> Result<bool, Interrupted> {
    let written = |state: &ControllerState| PolicyState {
        cops: state.cops.clone(),
        next: state.next.iter().map(|&(next, probability)| (next as u32, probability)).collect(),
    };
    let policy: Vec<PolicyState> = states.iter().map(written).collect();
    let (before, score) = (bounds.upper, referee::score(rules, &policy, &mut rounds_left, budget)?);
    bounds.improve_upper(score, |details| {
        (details.start, details.policy) = (Some(policy[0].cops.clone()), Some(policy));
    });
    Ok(score < before)
}

struct Hsvi<'a> {
    rules: &'a Rules,
    team_graph: &'a TeamGraph,
    symmetries: &'a Automorphisms,
    lower_bounds: Vec<LowerBound>,
    upper_bound: UpperBound<'a>,
    /// The factor by which the gap that a trial accepts grows with each round of depth.
    precision_growth: f64,
    /// The best initial state so far, with its value.
    best: Option<(f64, StateImage)>,
}

impl Hsvi<'_> {
    fn run(&mut self, bounds: &mut AnytimeBounds, budget: &Budget) -> Result<(), Interrupted> {
        let mut starts: Vec<(f64, usize)> = self
            .symmetries
            .orbit_representatives(self.team_graph)
            .into_iter()
            .map(|team| (0.0, team))
            .collect();
        let (searching, mut trials, mut next_submission) = (budget.share(0.93), 0_u32, 8);
        while !bounds.is_solved() && self.upper_bound.bytes() < budget.bytes() / 4.0 {
            let (lower, team) = self.best_start(&mut starts);
            bounds.raise_lower(lower);
            let upper = self.best.map_or(bounds.upper, |(rounds, _)| rounds);
            let is_close = upper - lower < 0.8 * bounds.allowed_gap().min(1e-3 * upper);
            if trials >= next_submission || (is_close && trials % 8 == 0) {
                next_submission = trials * 3 / 2;
                self.submit(bounds, budget)?;
            }
            let options = placement_options(self.rules, self.team_graph.cops(team));
            // While the gap is wide, many shallow trials do more than a few deep ones.
            self.precision_growth = 1.02 + 0.2 * (upper - lower).max(0.0) / upper;
            let precision =
                0.2 * (upper - lower).min(lower).max(0.5 * bounds.allowed_gap().min(1e-3 * upper));
            match self.trial(team, &options, precision, 0, &searching) {
                Ok(Some(found)) if self.best.is_none_or(|(rounds, _)| found.0 < rounds) => {
                    self.best = Some(found);
                }
                Ok(Some(_)) => {}
                // No policy is known from this team, because it cannot return to the initial policy's start.
                Ok(None) | Err(Interrupted::OutOfTime) => break,
                Err(refusal) => return Err(refusal),
            }
            trials += 1;
        }
        bounds.raise_lower(self.best_start(&mut starts).0);
        self.submit(bounds, budget)
    }

    /// The start with the least lower bound. Bounds only rise, so a start whose old bound exceeds the minimum
    /// needs no update.
    fn best_start(&mut self, starts: &mut [(f64, usize)]) -> (f64, usize) {
        let mut best = (f64::INFINITY, starts[0].1);
        starts.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (lower, team) in starts {
            if *lower < best.0 {
                let options = placement_options(self.rules, self.team_graph.cops(*team));
                *lower = lower.max(self.lower_bounds[*team].robber_value(&options, f64::INFINITY));
                best = if *lower < best.0 { (*lower, *team) } else { best };
            }
        }
        best
    }

    fn submit(&self, bounds: &mut AnytimeBounds, budget: &Budget) -> Result<(), Interrupted> {
        let Some((rounds, root)) = self.best.filter(|&(rounds, _)| rounds < bounds.upper) else {
            return Ok(());
        };
        // The loss allowed in each state accumulates over the rounds of a game.
        let mut loss = (0.02 * (rounds - bounds.lower) / rounds).max(2e-5);
        for _ in 0..8 {
            budget.check_time()?;
            if let Some((states, rounds_left)) = self.upper_bound.policy(root, loss, MAX_POLICY_STATES) {
                return submit(self.rules, &states, rounds_left, bounds, budget).map(drop);
            }
            loss *= 3.0;
        }
        Ok(())
    }

    /// Narrows the gap for a robber who is about to move, aiming at `precision`. Returns the new upper bound
    /// there, and the state that achieves it.
    fn trial(
        &mut self,
        team: usize,
        options: &RobberOptions,
        precision: f64,
        depth: usize,
        budget: &Budget,
    ) -> Result<Option<(f64, StateImage)>, Interrupted> {
        budget.check_time()?;
        let Some(mut stage) = self.upper_bound.solve_stage(team, options) else { return Ok(None) };
        let lower = self.lower_bounds[team].robber_value(options, f64::INFINITY);
        if depth == 0 || (stage.rounds - lower > precision && depth < MAX_DEPTH) {
            let belief = without_noise(&stage.arrivals);
            let mut moves: Vec<CopMove> =
                self.team_graph.moves(team).map(|next| CopMove { team: next, lower: 0.0 }).collect();
            moves.sort_by_cached_key(|cop_move| {
                self.upper_bound.best_vector_value(cop_move.team, &belief).to_bits()
            });
            let (_, next) = self.best_cop_move(&mut moves, &belief);

            let mut onward = move_options(self.rules, &belief, self.team_graph.cops(next));
            let free: f64 = onward.iter().map(|(probability, _)| probability).sum();
            if free > 0.0 {
                for (probability, _) in &mut onward {
                    *probability /= free;
                }
                self.trial(next, &onward, self.precision_growth * precision / free, depth + 1, budget)?;
            }
            let rounds = 1.0 + self.best_cop_move(&mut moves, &belief).0;
            for (_, team, belief) in self.symmetries.images(team, &belief, self.team_graph) {
                self.lower_bounds[team].add(belief, rounds);
            }
            stage = self.upper_bound.solve_stage(team, options).unwrap_or(stage);
        }
        Ok(Some((stage.rounds, self.upper_bound.add_state(team, stage))))
    }

    /// The cops' move with the least lower bound against this belief.
    fn best_cop_move(&mut self, moves: &mut [CopMove], belief: &[f64]) -> (f64, usize) {
        let mut best = (f64::INFINITY, moves[0].team);
        moves.sort_by(|a, b| a.lower.total_cmp(&b.lower));
        for CopMove { team, lower } in moves {
            if *lower < best.0 {
                let options = move_options(self.rules, belief, self.team_graph.cops(*team));
                *lower = lower.max(self.lower_bounds[*team].robber_value(&options, best.0 + 1e-6));
                best = if *lower < best.0 { (*lower, *team) } else { best };
            }
        }
        best
    }
}

struct CopMove {
    team: usize,
    lower: f64,
}
