//! The lower bound of HSVI: beliefs with proven values, and the linear program by which the robber moves
//! towards them.
//!
//! Fix the team, and let V(a) be the value with the cops to move and the belief a, which need not sum to 1.
//! Against one strategy of the cops the robber's best expected time is linear in a, and V is the minimum over
//! strategies. So V(s a) = s V(a) and V(a + b) >= V(a) + V(b). Also V(a) >= v · a, where v holds the values
//! of the visible game.
//!
//! A belief point p(j) records that V(p(j)) >= v · p(j) + surplus(j). If a >= Σ λ(j) p(j) at every node, splitting
//! a into these parts and a remainder gives V(a) >= v · a + Σ λ(j) surplus(j). A robber who is on s with
//! probability b(s) chooses the probability x(s,t) of each move s -> t, and so the belief a:
//!
//! ```text
//! maximise     Σ_s,t x(s,t) v(t) + Σ_j λ(j) surplus(j)
//! subject to   Σ_j λ(j) p(j,t) <= Σ_s x(s,t)     for each node t
//!              Σ_t x(s,t) <= b(s)                for each node s
//!              x, λ >= 0
//! ```
//!
//! Every feasible solution is a lower bound. The simplex method's solution is scaled down until it is
//! feasible, and the objective is then recomputed, so the bound does not depend on the method's tolerances.

use super::RobberOptions;
use crate::numeric::simplex::Simplex;
use crate::numeric::{add_scaled, dot, normalise};

const MAX_POINTS_PER_TEAM: usize = 400;
const MIN_PROBABILITY: f64 = 1e-6;

/// With the cops to move and this belief, which sums to 1, a capture takes at least `surplus` more rounds
/// than in the visible game.
struct BeliefPoint {
    belief: Vec<f64>,
    surplus: f64,
    last_used: u64,
}

/// An index into the robber's options, the node that he moves to, and the probability x of both.
pub type Flow = (usize, usize, f64);

/// A solution of the linear program.
struct Solution {
    flows: Vec<Flow>,
    /// The belief points, by index, with their weights λ.
    weights: Vec<(usize, f64)>,
    /// For each node, the probability that the flows bring, and the probability that the points use.
    arrived: Vec<f64>,
    needed: Vec<f64>,
}

/// The lower bound for one team.
pub struct LowerBound {
    /// The rounds left for each node in the visible game.
    visible: Vec<f64>,
    points: Vec<BeliefPoint>,
    clock: u64,
}

impl LowerBound {
    pub fn new(visible: Vec<f64>) -> Self {
        Self { visible, points: Vec::new(), clock: 0 }
    }

    pub fn add(&mut self, belief: Vec<f64>, rounds: f64) {
        let surplus = rounds - dot(&belief, &self.visible);
        if surplus < 1e-9 {
            return;
        }
        let dominates = |belief: &[f64], surplus: f64, other: &[f64], other_surplus: f64| {
            surplus >= other_surplus
                && other.iter().zip(belief).all(|(have, want)| have * surplus >= want * other_surplus - 1e-12)
        };
        if self.points.iter().any(|old| dominates(&old.belief, old.surplus, &belief, surplus)) {
            return;
        }
        self.points.retain(|old| !dominates(&belief, surplus, &old.belief, old.surplus));
        if self.points.len() == MAX_POINTS_PER_TEAM {
            self.points.sort_unstable_by_key(|point| std::cmp::Reverse(point.last_used));
            self.points.truncate(MAX_POINTS_PER_TEAM * 3 / 4);
        }
        self.points.push(BeliefPoint { belief, surplus, last_used: self.clock });
    }

    /// The bound for a robber who is about to move. It may stop once the bound reaches `enough`.
    pub fn robber_value(&mut self, options: &RobberOptions, enough: f64) -> f64 {
        let solution = self.solve(options, enough);
        self.clock += 1;
        for &(index, _) in &solution.weights {
            self.points[index].last_used = self.clock;
        }
        self.value_of_mixture(&solution)
    }

    /// The bound, and the part of the robber's moves that the belief points need. The rest only has to be best in
    /// the visible game.
    pub fn maximin_move(&self, options: &RobberOptions) -> (f64, Vec<Flow>) {
        let solution = self.solve(options, f64::INFINITY);
        let rounds = self.value_of_mixture(&solution);
        let Solution { mut flows, arrived, needed, .. } = solution;
        flows.retain(|&(_, to, _)| arrived[to] > 0.0);
        for (_, to, amount) in &mut flows {
            *amount *= (needed[*to] / arrived[*to]).min(1.0);
        }
        (rounds, flows)
    }

    /// Solves the linear program above.
    fn solve(&self, options: &RobberOptions, enough: f64) -> Solution {
        let nodes = self.visible.len();
        // The rows are in the order given above. The columns x come first, and the points enter by column
        // generation.
        let capacities: Vec<f64> = std::iter::repeat_n(0.0, nodes)
            .chain(options.iter().map(|(probability, _)| *probability))
            .collect();
        let mut program = Simplex::new(&capacities);
        let steps: Vec<(usize, usize)> = options
            .iter()
            .enumerate()
            .flat_map(|(source, (_, targets))| targets.iter().map(move |&to| (source, to)))
            .collect();
        for &(source, to) in &steps {
            program.add_column(self.visible[to], vec![(to, -1.0), (nodes + source, 1.0)]);
        }
        let mut used = Vec::new();
        for _ in 0..60 {
            program.optimise(enough);
            let reduced_costs = self
                .points
                .iter()
                .enumerate()
                .map(|(index, point)| (point.surplus - dot(&point.belief, program.duals()), index));
            let best = if program.objective() < enough {
                super::entering_columns(reduced_costs)
            } else {
                Vec::new()
            };
            for &index in &best {
                let entries = self.points[index]
                    .belief
                    .iter()
                    .copied()
                    .enumerate()
                    .filter(|&(_, probability)| probability > 0.0);
                program.add_column(self.points[index].surplus, entries.collect());
            }
            if best.is_empty() {
                break;
            }
            used.extend(best);
        }

        let mut sent = vec![0.0; options.len()];
        let (mut flows, mut weights) = (Vec::new(), Vec::new());
        for (column, amount) in program.solution() {
            if let Some(&(source, to)) = steps.get(column) {
                sent[source] += amount;
                flows.push((source, to, amount));
            } else {
                weights.push((used[column - steps.len()], amount));
            }
        }
        // The simplex method meets its constraints only approximately, so scale down whatever exceeds one.
        let (mut arrived, mut needed) = (vec![0.0; nodes], vec![0.0; nodes]);
        for (source, to, amount) in &mut flows {
            *amount *= (options[*source].0 / sent[*source]).min(1.0);
            arrived[*to] += *amount;
        }
        for &(index, weight) in &weights {
            add_scaled(&mut needed, weight, &self.points[index].belief);
        }
        Solution { flows, weights, arrived, needed }
    }

    /// The bound that a solution proves. Where its points need more probability on a node than arrives, every
    /// point that uses the node is scaled down until they fit.
    fn value_of_mixture(&self, Solution { weights, arrived, needed, .. }: &Solution) -> f64 {
        let mut rounds = dot(arrived, &self.visible);
        for &(index, weight) in weights {
            let point = &self.points[index];
            let support = (0..arrived.len()).filter(|&node| point.belief[node] > 0.0);
            let scale = support.map(|node| arrived[node] / needed[node]).fold(1.0, f64::min);
            rounds += scale * weight * point.surplus;
        }
        rounds
    }
}

/// Removes the negligible probabilities from a belief that is to become a point. A rounding error of e on a node
/// where the point has probability p costs it the fraction e / p of its weight, so p must not be tiny.
pub fn without_noise(belief: &[f64]) -> Vec<f64> {
    let mut kept: Vec<f64> =
        belief.iter().map(|&mass| if mass < MIN_PROBABILITY { 0.0 } else { mass }).collect();
    normalise(&mut kept);
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Two nodes, each worth 1 in the visible game, and one point worth 6.
    fn value(point: [f64; 2], options: &RobberOptions) -> f64 {
        let mut bound = LowerBound::new(vec![1.0; 2]);
        bound.add(point.to_vec(), 6.0);
        bound.robber_value(options, f64::INFINITY)
    }

    #[test]
    fn the_robber_gets_as_much_of_a_point_as_he_can_reach() {
        assert!((value([0.5, 0.5], &vec![(1.0, vec![0, 1])]) - 6.0).abs() < 1e-9);
        // Only 0.1 can reach node 1, which is enough for a fifth of the point.
        assert!((value([0.5, 0.5], &vec![(0.9, vec![0]), (0.1, vec![0, 1])]) - 2.0).abs() < 1e-9);
    }

    #[test]
    fn a_point_that_fits_only_within_the_simplex_tolerance_proves_nothing() {
        assert!(value([1.0 - 1e-12, 1e-12], &vec![(1.0, vec![0])]) <= 1.0 + 1e-12);
    }
}
