//! Route puzzles in a random museum.
//!
//! A solution is planted: the generator draws a closed walk, and gives each target the longest time for which that
//! walk stays away from it. `all_routes` then measures how hard it is to find this route or any other.

mod all_routes;

use all_routes::AllRoutes;

use super::settings::{Method, PatrolGame, Target};
use crate::base::random::Random;
use crate::board::{GraphSpec, StreetPlan};
use crate::game::Goal;
use crate::game::puzzle::{self, Generator, Measure, PuzzleBoard, Requirements, Setup};
use crate::graph::{Graph, Node};

const TARGET_ROOMS: [&str; 12] = [
    "Gems", "Coins", "Masks", "Clocks", "Maps", "Vases", "Crowns", "Fossils", "Armour", "Silver", "Statues",
    "Scrolls",
];
const OTHER_ROOMS: [&str; 16] = [
    "Hall", "Lobby", "Café", "Shop", "Stairs", "Lift", "Office", "Store", "Garden", "Court", "Library",
    "Studio", "Porch", "Attic", "Cellar", "Tower",
];

pub fn generate(difficulty: usize, random: &mut Random) -> Option<Setup<PatrolGame>> {
    let (floors, targets, returns, requirements): (&[&[i64]], _, _, _) = match difficulty {
        1 => (&[&[3, 3, 3], &[4, 4, 2]], 3, 0, Requirements::new(6..=8, 0..=0, 30)),
        2 => (&[&[3, 3, 3], &[4, 4, 2], &[4, 4, 4]], 4, 1, Requirements::new(10..=12, 0..=0, 300)),
        3 => (&[&[4, 4, 4], &[2, 4, 4, 2]], 4, 1, Requirements::new(12..=14, 1..=1, 3000)),
        4 => (&[&[4, 4, 4], &[4, 4, 4, 2]], 5, 2, Requirements::new(16..=18, 1..=1, 100_000)),
        _ => (&[&[4, 4, 4, 2], &[4, 4, 4, 4]], 6, 3, Requirements::new(18..=28, 1..=1, 10_000_000)),
    };
    let rows = floors[random.below(floors.len())];
    // Few museums defeat every greedy rule. Where the search finds none in time, it tries with a target less.
    puzzle::find(&PatrolGenerator { rows, targets, returns, requirements }, random)
        .or_else(|| (difficulty > 3).then(|| generate(difficulty - 1, random))?)
}

struct PatrolGenerator {
    /// How many rooms stand in each row.
    rows: &'static [i64],
    targets: usize,
    /// How many stops of the planted walk are at a target that it has already visited.
    returns: usize,
    requirements: Requirements,
}

#[derive(Clone)]
struct Draft {
    plan: StreetPlan,
    /// Every room, with the targets first.
    rooms: Vec<Node>,
    /// The planted walk's stops, as indices of targets.
    stops: Vec<usize>,
}

impl Generator for PatrolGenerator {
    type Settings = PatrolGame;
    type Draft = Draft;

    const CHANGES: u32 = 400;

    fn patience(&self) -> u32 {
        match self.targets {
            ..=4 => 1000,
            5 => 450,
            _ => 320,
        }
    }

    fn requirements(&self) -> &Requirements {
        &self.requirements
    }

    fn draft(&self, random: &mut Random) -> Draft {
        let plan = StreetPlan::building(self.rows, 25, random);
        let mut rooms: Vec<Node> = plan.graph().nodes().collect();
        let mut stops: Vec<usize> =
            (0..self.targets).chain((0..self.returns).map(|_| random.below(3))).collect();
        random.shuffle(&mut rooms);
        random.shuffle(&mut stops);
        Draft { plan, rooms, stops }
    }

    fn change(&self, Draft { plan, rooms, stops }: &mut Draft, random: &mut Random) {
        let (room_count, stop_count) = (rooms.len(), stops.len());
        match random.below(3) {
            0 => plan.change(random),
            1 => rooms.swap(random.below(self.targets), random.below(room_count)),
            _ => stops.swap(random.below(stop_count), random.below(stop_count)),
        }
    }

    fn best_position(&self, draft: &Draft, limit: u32, random: &mut Random) -> Option<Setup<PatrolGame>> {
        let (graph, nodes) = (draft.plan.graph(), &draft.rooms[..self.targets]);
        let lap = walk_through(&graph, &draft.stops.iter().map(|&stop| nodes[stop]).collect::<Vec<_>>());
        // A museum needs two cycles to offer a choice of ways.
        if !draft.plan.is_compact()
            || graph.edge_count() <= graph.len()
            || self.requirements.length_shortfall(lap.len() as u32) > limit.min(12)
        {
            return None;
        }
        let mut deadlines: Vec<(Node, u32)> =
            nodes.iter().map(|&node| (node, longest_absence(&lap, node))).collect();
        // The most urgent target is the best place to start the search from.
        deadlines.sort_unstable_by_key(|&(node, time)| (time, node));
        let routes = AllRoutes::new(&graph, &deadlines)?;
        let length = routes.shortest_lap().filter(|&lap| self.requirements.length_shortfall(lap) <= limit)?;
        let departures = u32::from(!routes.has_greedy_route());
        let measure = Measure { length, departures, chance: routes.chance_of_lasting(length) };
        let targets = deadlines.into_iter().map(|(node, time)| Target::new(node, time)).collect();
        Some(Setup {
            board: PuzzleBoard::Graph(GraphSpec {
                labels: Some(room_names(&graph, nodes, random)),
                ..draft.plan.spec()
            }),
            game: PatrolGame { targets, method: Method::Route, ..PatrolGame::default() },
            placement: Vec::new(),
            goal: Goal::Guard,
            measure,
        })
    }
}

/// One lap of the closed walk that joins the stops by shortest paths.
fn walk_through(graph: &Graph, stops: &[Node]) -> Vec<Node> {
    let (mut lap, mut here) = (Vec::new(), stops[stops.len() - 1]);
    for &stop in stops {
        let distances = graph.distances(&[stop]);
        while let Some(&next) =
            graph.neighbours(here).iter().find(|&&next| distances[next as usize] < distances[here as usize])
        {
            lap.push(next);
            here = next;
        }
    }
    lap
}

/// The most turns between two visits to a node of the lap.
fn longest_absence(lap: &[Node], node: Node) -> u32 {
    let visits: Vec<u32> =
        lap.iter().chain(lap).zip(0..).filter(|&(&at, _)| at == node).map(|(_, turn)| turn).collect();
    visits.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap_or(0)
}

fn room_names(graph: &Graph, targets: &[Node], random: &mut Random) -> Vec<String> {
    let (mut of_targets, mut of_others) = (TARGET_ROOMS.to_vec(), OTHER_ROOMS.to_vec());
    random.shuffle(&mut of_targets);
    random.shuffle(&mut of_others);
    let names = graph
        .nodes()
        .filter_map(|node| if targets.contains(&node) { of_targets.pop() } else { of_others.pop() });
    names.map(str::to_owned).collect()
}
