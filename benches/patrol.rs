//! The route search on the paper's random instances, ours beside the paper's.

use std::time::Instant;

use pursuit_lab::board::GraphSpec;
use pursuit_lab::games::patrol::{Method, PatrolGame, Target};
use pursuit_lab::games::{Algorithm, Game};
use pursuit_lab::{Scenario, solve};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

const INSTANCES: u64 = 41;
const SECONDS: f64 = 0.5;

/// A one-way loop through the targets, three more arcs for each, and times from 2 to twice their number squared.
fn instance(targets: u32, seed: u64, algorithm: Algorithm) -> Scenario {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut below = |bound: u32| random.next_u32() % bound;
    let ring = (0..targets).map(|node| [node, (node + 1) % targets]);
    let mut graph = GraphSpec::new(
        targets,
        ring.chain((0..3 * targets).map(|_| [below(targets), below(targets)])).collect(),
    );
    graph.edges.retain(|[from, to]| from != to);
    graph.directed = true;
    let mut game = PatrolGame::default();
    game.targets = (0..targets).map(|node| Target::new(node, 2 + below(2 * targets * targets - 1))).collect();
    (game.method, game.algorithm) = (Method::Route, algorithm);
    let mut scenario = Scenario::on_graph(graph, Game::Patrol(game));
    scenario.budget.seconds = Some(SECONDS);
    scenario
}

fn main() {
    for targets in [20, 100, 500] {
        for algorithm in [Algorithm::Best, Algorithm::Paper] {
            let run = |seed| {
                let (scenario, began) = (instance(targets, seed, algorithm), Instant::now());
                let answer = solve(&scenario).expect("a sound instance");
                (began.elapsed(), answer.patrol().is_some_and(|details| details.route_exists.is_some()))
            };
            let mut runs: Vec<_> = (0..INSTANCES).map(run).collect();
            runs.sort_unstable();
            let (median, settled) =
                (runs[runs.len() / 2].0, runs.iter().filter(|(_, is_settled)| *is_settled).count());
            println!(
                "{targets:3} targets, {algorithm:?}: median {median:.1?}, {settled} of {INSTANCES} settled in {SECONDS} s"
            );
        }
    }
}
