//! The sequence of programmes of Basilico, Gatti and Amigoni, on their reduced graph: keep the intruder out if
//! possible, and otherwise try each attack as its best response. A local optimiser stands in for their
//! commercial one, and the reduction can lose the optimum, so nothing here is a proof.

use super::ground;
use super::objective::Goal;
use super::workshop::{Descent, Draft, Workshop};
use crate::budget::Halt;
use crate::games::patrol::rules::Rules;
use crate::random::Random;

const STARTS: usize = 3;

/// Whose dominated actions are removed first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reduction {
    None,
    Moves,
    MovesAndAttacks,
}

/// Returns how many it solved.
pub fn programmes(workshop: &mut Workshop, reduction: Reduction, random: &mut Random) -> Result<u32, Halt> {
    let (rules, arena) = (workshop.standing.rules, workshop.arena);
    let targets: Vec<usize> = (0..rules.targets.len()).collect();
    let reduced =
        ground::on_shortest_paths(rules, &targets).into_iter().zip(ground::in_reach(rules, &targets));
    let mut weights = ground::weights_on(
        arena,
        &reduced.map(|(on_path, in_reach)| on_path && in_reach).collect::<Vec<_>>(),
    );
    let mut used = arena.arcs.filtered(|_, arc| weights[arc] > 0.0);
    if reduction == Reduction::None || used.circuits().is_empty() {
        (weights, used) = (vec![1.0; weights.len()], arena.arcs.clone());
    }
    let mut solve = |goal: Goal, pinned| -> Result<bool, Halt> {
        for _ in 0..STARTS {
            let mut draft =
                Draft { weights: weights.clone(), goals: vec![goal; rules.intruders.len()], pinned };
            super::starts::shake(rules, arena, &mut draft.weights, 1.0, random);
            if let Some(rough) = workshop.refine(&draft, Descent::Newton(0.03, 1e-4))? {
                workshop.polish(rough)?;
            }
        }
        Ok(workshop.standing.is_solved())
    };
    // The minmax programme also settles whether the intruder can be kept out.
    if solve(Goal::Minmax, None)? || rules.is_strictly_competitive() {
        return Ok(1);
    }
    let mut count = 1;
    for target in targets {
        let moments = if reduction == Reduction::MovesAndAttacks {
            undominated(rules, &used, target)
        } else {
            used.circuits().concat()
        };
        for state in moments {
            count += 1;
            if solve(Goal::Bait(target), Some((target, state)))? {
                return Ok(count);
            }
        }
    }
    Ok(count)
}

/// The moments worth attacking at. One is dropped if every walk in time from another moment passes it.
fn undominated(rules: &Rules, used: &crate::games::patrol::arcs::Arcs, target: usize) -> Vec<u32> {
    let mut moments = used.circuits().concat();
    if rules.memory > 1 || rules.patrollers > 1 || rules.has_delay() || !rules.is_caught_only_on_targets() {
        return moments;
    }
    let (node, time) = (rules.targets[target].node, rules.targets[target].longest_time());
    for moment in moments.clone().into_iter().filter(|&moment| moment != node) {
        let avoiding = used.filtered(|tail, _| tail != moment).reversed().distances(&[node]);
        let must_pass = |&other: &u32| {
            other != moment && used.from(other).iter().all(|&next| avoiding[next as usize] >= time)
        };
        if moments.iter().any(must_pass) {
            moments.retain(|&other| other != moment);
        }
    }
    moments
}
