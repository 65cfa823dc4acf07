//! Generated puzzles, against plain solvers and greedy players that share no code with the generators.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::LazyLock;

use pursuit_lab::games::patrol::{Law, shortest_tour};
use pursuit_lab::games::{Algorithm, Game};
use pursuit_lab::play::{Analysis, Match, Opponent, Seat};
use pursuit_lab::puzzles::{Goal, Puzzle, daily, generate};
use pursuit_lab::{ErrorCode, Scenario, solve};
use serde_json::{Value, json};

const NEVER: u32 = 1000;

/// For each game and difficulty. `PURSUIT_PUZZLE_SEEDS` asks for more.
static SEEDS: LazyLock<u64> =
    LazyLock::new(|| std::env::var("PURSUIT_PUZZLE_SEEDS").map_or(4, |count| count.parse().unwrap()));

static SAMPLE: LazyLock<Vec<Puzzle>> = LazyLock::new(|| {
    let kinds = Game::KINDS.iter().flat_map(|game| (1..=5).map(move |difficulty| (game, difficulty)));
    kinds
        .flat_map(|(game, difficulty)| (0..*SEEDS).map(move |seed| generate(game, difficulty, seed).unwrap()))
        .collect()
});

fn kind(puzzle: &Puzzle) -> Value {
    json!(puzzle.scenario.game)["kind"].clone()
}

fn of_game(game: &str) -> impl Iterator<Item = &'static Puzzle> {
    SAMPLE.iter().filter(move |puzzle| kind(puzzle) == game)
}

/// All distances, by the algorithm of Floyd and Warshall.
struct Distances(Vec<Vec<u32>>);

impl Distances {
    fn of(scenario: &Scenario) -> Self {
        let graph = scenario.graph.as_ref().unwrap();
        let nodes = graph.nodes as usize;
        let first = |from: u32, to: u32| match graph.edges.contains(&[from.min(to), from.max(to)]) {
            _ if from == to => 0,
            true => 1,
            false => NEVER,
        };
        let mut table: Vec<Vec<u32>> =
            (0..graph.nodes).map(|from| (0..graph.nodes).map(|to| first(from, to)).collect()).collect();
        for via in 0..nodes {
            for (from, to) in (0..nodes * nodes).map(|pair| (pair / nodes, pair % nodes)) {
                table[from][to] = table[from][to].min(table[from][via] + table[via][to]);
            }
        }
        Self(table)
    }

    fn within_a_step(&self, from: usize) -> impl Iterator<Item = usize> + Clone + '_ {
        (0..self.0.len()).filter(move |&to| self.0[from][to] <= 1)
    }

    fn joint_moves(&self, team: &[usize]) -> Vec<Vec<usize>> {
        team.iter().fold(vec![Vec::new()], |moves, &from| {
            let extend =
                |start: Vec<usize>| self.within_a_step(from).map(move |to| [&start[..], &[to]].concat());
            moves.into_iter().flat_map(extend).collect()
        })
    }
}

/// Cops and robber by depth-limited minimax.
struct Minimax<'a> {
    distances: &'a Distances,
    /// Whether each cop must step towards the robber.
    are_greedy: bool,
    known: HashMap<(Vec<usize>, usize, u32), bool>,
}

impl Minimax<'_> {
    fn cops_win_within(&mut self, cops: &[usize], robber: usize, rounds: u32) -> bool {
        let (distances, key) = (self.distances, (cops.to_vec(), robber, rounds));
        if rounds == 0 || cops.contains(&robber) {
            return cops.contains(&robber);
        }
        if let Some(&known) = self.known.get(&key) {
            return known;
        }
        let wins = distances.joint_moves(cops).into_iter().any(|moved| {
            let gap = |&cop: &usize| distances.0[cop][robber];
            let is_allowed =
                !self.are_greedy || cops.iter().zip(&moved).all(|(from, to)| gap(to) < gap(from));
            is_allowed
                && (moved.contains(&robber)
                    || distances.within_a_step(robber).all(|to| self.cops_win_within(&moved, to, rounds - 1)))
        });
        self.known.insert(key, wins);
        wins
    }
}

#[test]
fn minimax_confirms_the_par_of_cops_and_that_no_tie_break_saves_greedy_cops() {
    for Puzzle { scenario, par, difficulty, goal, .. } in of_game("cops") {
        let placed = scenario.play.moves.iter().map(|text| text.split_once(':').unwrap().1.parse().unwrap());
        let (placed, distances): (Vec<usize>, _) = (placed.collect(), Distances::of(scenario));
        let (&robber, cops) = placed.split_last().unwrap();
        let wins = |are_greedy, rounds| {
            Minimax { distances: &distances, are_greedy, known: HashMap::new() }
                .cops_win_within(cops, robber, rounds)
        };
        assert!(wins(false, *par) && !wins(false, par - 1), "{}", scenario.to_json());
        assert!(*difficulty < 3 || !wins(true, *par), "{goal:?} {}", scenario.to_json());
        if *difficulty <= 3 {
            assert_eq!(solve(scenario).unwrap().value, Some((*par).into()));
        }
    }
}

/// The fewest moves that clear the graph, up to `limit`, by breadth-first search. Only the moves of the least `cost`
/// are made, which is given the searchers after the move and the dirty nodes before and after it.
fn moves_to_clear(
    distances: &Distances,
    start: &[usize],
    limit: u32,
    cost: impl Fn(&[usize], &BTreeSet<usize>, &BTreeSet<usize>) -> usize,
) -> Option<u32> {
    let is_hidden =
        |team: &[usize], node: usize| team.iter().all(|&searcher| distances.0[searcher][node] > 1);
    let spread = |team: &[usize], dirty: &BTreeSet<usize>| {
        let (mut reached, mut open) = (BTreeSet::new(), dirty.iter().copied().collect::<Vec<_>>());
        while let Some(node) = open.pop() {
            open.extend(
                distances.within_a_step(node).filter(|&to| is_hidden(team, to) && reached.insert(to)),
            );
        }
        reached
    };
    let dirty: BTreeSet<usize> = (0..distances.0.len()).filter(|&node| is_hidden(start, node)).collect();
    let (mut states, mut seen) = (vec![(start.to_vec(), dirty)], HashSet::new());
    (1..=limit).find(|_| {
        for (team, dirty) in std::mem::take(&mut states) {
            let moves = distances.joint_moves(&team).into_iter().filter(|moved| *moved != team);
            let options: Vec<_> = moves.map(|moved| (spread(&moved, &dirty), moved)).collect();
            let least = options.iter().map(|(after, moved)| cost(moved, &dirty, after)).min();
            let chosen =
                options.into_iter().filter(|(after, moved)| Some(cost(moved, &dirty, after)) == least);
            states.extend(
                chosen.map(|(after, moved)| (moved, after)).filter(|state| seen.insert(state.clone())),
            );
        }
        states.iter().any(|(_, dirty)| dirty.is_empty())
    })
}

#[test]
fn breadth_first_search_confirms_the_par_of_a_search_and_that_no_tie_break_saves_greedy_searchers() {
    for Puzzle { scenario, par, difficulty, .. } in of_game("search") {
        let Game::Search(game) = &scenario.game else { unreachable!() };
        let start: Vec<usize> = game.start.iter().flatten().map(|&node| node as usize).collect();
        let distances = Distances::of(scenario);
        assert_eq!(moves_to_clear(&distances, &start, *par, |_, _, _| 0), Some(*par));
        if *difficulty >= 3 {
            assert_eq!(moves_to_clear(&distances, &start, *par, |_, _, after| after.len()), None);
            let to_fog = |team: &[usize], before: &BTreeSet<usize>, _: &BTreeSet<usize>| {
                team.iter()
                    .filter_map(|&from| before.iter().map(|&to| distances.0[from][to] as usize).min())
                    .sum()
            };
            assert_eq!(moves_to_clear(&distances, &start, *par, to_fog), None);
        }
    }
}

#[test]
fn the_papers_algorithm_confirms_the_par_of_tracking() {
    for puzzle in of_game("track") {
        let mut scenario = puzzle.scenario.clone();
        let Game::Track(game) = &mut scenario.game else { unreachable!() };
        game.algorithm = Algorithm::Paper;
        assert_eq!(solve(&scenario).unwrap().value, Some(puzzle.par.into()));
    }
}

#[test]
fn a_route_guards_every_target_and_from_difficulty_3_no_greedy_one_does() {
    for Puzzle { scenario, par, difficulty, .. } in of_game("patrol") {
        let Game::Patrol(game) = &scenario.game else { unreachable!() };
        let time = |law: &Law| if let Law::Fixed(turns) = law { *turns as usize } else { unreachable!() };
        let targets: Vec<_> =
            game.targets.iter().map(|target| (target.node as usize, time(&target.time))).collect();
        let guards = |walk: &[usize]| {
            targets.iter().all(|(node, time)| walk.windows(*time).all(|part| part.contains(node)))
        };
        let distances = Distances::of(scenario);
        let route: Vec<usize> =
            serde_json::from_value(json!(solve(scenario).unwrap())["route"].clone()).unwrap();
        assert!(route.windows(2).all(|step| distances.0[step[0]][step[1]] == 1));
        assert!(guards(&route[1..].repeat(10)) && targets.len() == *par as usize);
        if *difficulty < 3 {
            continue;
        }
        assert!(solve(&shortest_tour(scenario).unwrap()).unwrap().value < Some((*par).into()));
        for start in 0..distances.0.len() {
            let (mut walk, mut due) =
                (vec![start], targets.iter().map(|&(_, time)| time).collect::<Vec<_>>());
            for turn in 1..400 {
                let here = walk[turn - 1];
                let others = (0..targets.len()).filter(|&target| targets[target].0 != here);
                let urgent = targets[others.min_by_key(|&target| due[target]).unwrap()].0;
                let next = distances.within_a_step(here).min_by_key(|&to| distances.0[to][urgent]).unwrap();
                if let Some(target) = targets.iter().position(|&(node, _)| node == next) {
                    due[target] = turn + targets[target].1;
                }
                walk.push(next);
            }
            assert!(!guards(&walk[200..]), "{}", scenario.to_json());
        }
    }
}

/// The score of `player` against the solver, or `None` if the game goes on far past par.
fn score(puzzle: &Puzzle, seed: u64, player: impl Fn(&Match) -> Vec<String>) -> Option<u32> {
    // The computer takes the puzzle's side, so that the match offers its greedy moves.
    let mut scenario = puzzle.scenario.clone();
    let you = if scenario.play.you == Seat::Evader { Seat::Pursuer } else { Seat::Evader };
    (scenario.play.you, scenario.play.opponent, scenario.seed) = (you, Opponent::Greedy, seed);
    let mut analysis = Analysis::new(&scenario, &|_| {}).unwrap();
    let mut game = Match::new(&scenario, None).unwrap().unwrap();
    if puzzle.goal == Goal::Clear {
        game.play(&["fog".to_owned()]).unwrap();
    }
    while game.view().turn.is_some() && game.view().round < 2 * puzzle.par {
        let is_players = game.view().computer_to_move;
        game.play(&if is_players { player(&game) } else { analysis.advise(game.moves()).unwrap().best_turn })
            .unwrap();
    }
    game.view().turn.is_none().then(|| game.view().round)
}

#[test]
fn standing_still_earns_no_star_and_from_difficulty_3_the_greedy_opponent_misses_par() {
    let stay = |game: &Match| {
        let mut choices = game.view().choices.into_iter();
        vec![choices.find(|choice| choice.step.is_some_and(|step| step.from == Some(step.to))).unwrap().text]
    };
    for puzzle in SAMPLE.iter().filter(|puzzle| puzzle.goal != Goal::Guard) {
        let stars = |score: Option<u32>| score.map_or(0, |score| puzzle.goal.stars(puzzle.par, score));
        assert_eq!(stars(score(puzzle, 0, stay)), 0, "{}", puzzle.to_json());
        for seed in (0..3).filter(|_| puzzle.difficulty >= 3) {
            assert!(
                stars(score(puzzle, seed, |game| game.unaided_turn().unwrap())) < 3,
                "{}",
                puzzle.to_json()
            );
        }
    }
}

#[test]
fn boards_are_distinct_and_easy_to_read() {
    let boards: HashSet<String> = SAMPLE
        .iter()
        .map(|puzzle| json!([&puzzle.scenario.graph, &puzzle.scenario.map]).to_string())
        .collect();
    assert!(100 * boards.len() >= 99 * SAMPLE.len());
    for graph in SAMPLE.iter().filter_map(|puzzle| puzzle.scenario.graph.as_ref()) {
        let points = graph.positions.as_ref().unwrap();
        let gap = |[x, y]: [f64; 2], [u, v]: [f64; 2]| (x - u).hypot(y - v);
        let along = |[from, to]: [u32; 2], share: f64| {
            [0, 1].map(|axis| (1.0 - share) * points[from as usize][axis] + share * points[to as usize][axis])
        };
        let [width, height] = [0, 1].map(|axis| points.iter().map(|point| point[axis]).fold(0.0, f64::max));
        assert!(width <= 80.0 && width.max(height) <= 2.0 * width.min(height), "{graph:?}");
        for (index, &point) in points.iter().enumerate() {
            assert!(points[..index].iter().all(|&other| gap(point, other) >= 10.0), "{graph:?}");
        }
        // Away from their ends, roads keep apart: so none cross, meet narrowly, or brush a node.
        let middle = |edge| (3..=7).map(move |tenths| along(edge, f64::from(tenths) / 10.0));
        let whole = |edge| (0..=20).map(move |part| along(edge, f64::from(part) / 20.0));
        for (&one, &other) in
            graph.edges.iter().flat_map(|one| graph.edges.iter().map(move |other| (one, other)))
        {
            let are_apart = || middle(one).all(|point| whole(other).all(|near| gap(point, near) > 1.8));
            assert!(one == other || are_apart(), "{one:?} and {other:?} in {graph:?}");
        }
    }
}

#[test]
fn each_difficulty_is_harder_than_the_one_before() {
    for game in Game::KINDS {
        let totals = [1, 2, 3, 4, 5].map(|difficulty| {
            let measures =
                of_game(game).filter(|puzzle| puzzle.difficulty == difficulty).map(|puzzle| puzzle.measure);
            measures
                .map(|measure| f64::from(measure.length + measure.departures) - measure.chance.log10())
                .sum::<f64>()
        });
        assert!(totals.windows(2).all(|pair| pair[0] < pair[1]), "{game}: {totals:?}");
    }
}

/// FNV-1a, of all that a player sees. tests/node/puzzles.test.js checks the same digests in WebAssembly.
fn digest(puzzle: &Puzzle) -> String {
    let mut scenario = puzzle.scenario.clone();
    scenario.brief = None;
    let mix = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    // JavaScript writes whole coordinates without a fraction.
    format!("{:08x}", scenario.to_json().replace(".0", "").bytes().fold(0x811c_9dc5, mix))
}

#[test]
fn stored_seeds_and_dates_give_the_same_puzzles() {
    for line in std::fs::read_to_string("tests/fixtures/v1/puzzles.jsonl").unwrap().lines() {
        let stored: Value = serde_json::from_str(line).unwrap();
        let puzzle = if let Ok((year, month, day)) = serde_json::from_value(stored["date"].clone()) {
            daily(year, month, day)
        } else {
            let (game, difficulty, seed): (String, _, _) =
                serde_json::from_value(stored["puzzle"].clone()).unwrap();
            generate(&game, difficulty, seed)
        };
        let puzzle = puzzle.unwrap();
        assert_eq!(json!([puzzle.goal, puzzle.par, digest(&puzzle)]), stored["is"], "{stored}");
    }
}

#[test]
fn the_daily_puzzle_rotates_the_games_and_is_easiest_on_monday() {
    // The week from Monday 28 February 2028 has a leap day.
    let days = [(2, 28), (2, 29), (3, 1), (3, 2), (3, 3), (3, 4), (3, 5)];
    let week = days.map(|(month, day)| daily(2028, month, day).unwrap());
    assert_eq!(week.each_ref().map(|puzzle| puzzle.difficulty), [1, 2, 2, 3, 3, 4, 5]);
    assert!(week.windows(4).all(|days| days.iter().map(kind).collect::<HashSet<_>>().len() == 4));
    assert_eq!(week[1], generate(kind(&week[1]).as_str().unwrap(), 2, 20_280_229).unwrap());
}

#[test]
fn bad_requests_are_refused() {
    let games = [("chess", 1, 0), ("cops", 0, 0), ("cops", 6, 0), ("cops", 1, 1 << 53)];
    let dates = [
        (2100, 2, 29),
        (2027, 13, 1),
        (2027, 0, 1),
        (2027, 4, 31),
        (2027, 1, 0),
        (0, 1, 1),
        (u32::MAX, 1, 1),
    ];
    let games = games.map(|(game, difficulty, seed)| generate(game, difficulty, seed));
    for refused in games.into_iter().chain(dates.map(|(year, month, day)| daily(year, month, day))) {
        assert_eq!(refused.unwrap_err().code, ErrorCode::Invalid);
    }
}

#[test]
fn stars_fall_with_the_distance_from_par() {
    let stars = |goal: Goal, par, scores: [u32; 5]| scores.map(|score| goal.stars(par, score));
    assert_eq!(stars(Goal::Catch, 3, [2, 3, 4, 5, 99]), [3, 3, 2, 1, 1]);
    assert_eq!(stars(Goal::Clear, 8, [8, 9, 10, 11, 99]), [3, 2, 2, 1, 1]);
    assert_eq!(stars(Goal::Trap, 1, [1, 2, 3, 4, 5]), [3, 2, 1, 1, 1]);
    assert_eq!(stars(Goal::Survive, 7, [8, 7, 6, 5, 4]), [3, 3, 2, 1, 0]);
    assert_eq!(stars(Goal::Follow, 3, [4, 3, 2, 1, 0]), [3, 3, 0, 0, 0]);
    assert_eq!(stars(Goal::Guard, 4, [4, 3, 2, 1, 0]), [3, 0, 0, 0, 0]);
    assert!(Goal::Escape.is_better(3, 4) && Goal::Follow.is_better(4, 3) && !Goal::Catch.is_better(3, 3));
}
