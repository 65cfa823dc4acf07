//! How well the computer plays the invisible robber and the patrol.

use crate::common::{linked, moves};
use pursuit_lab::play::{Analysis, Match, Opponent, Side};
use pursuit_lab::{Scenario, solve};
use serde_json::json;

/// A game that lasts this long is counted as this long.
const LONGEST_GAME: u32 = 60;

/// The mean length of matches between two of the computer's players, and the standard error of that mean.
fn mean_rounds(
    analysis: &mut Analysis,
    rules: &Scenario,
    [cops, robber]: [Opponent; 2],
    games: u32,
) -> (f64, f64) {
    let play = |seed: u32| {
        let mut scenario = rules.clone();
        scenario.seed = seed.into();
        analysis.reseed(scenario.seed);
        // A match has one opponent, so each side's moves come from a match of its own.
        let mut matches = [cops, robber].map(|opponent| {
            scenario.play.opponent = opponent;
            Match::new(&scenario, None).unwrap().unwrap()
        });
        loop {
            let view = matches[0].view();
            let Some(side) = view.turn.filter(|_| view.round < LONGEST_GAME) else {
                return f64::from(view.round);
            };
            let (player, game) =
                if side == Side::Pursuer { (cops, &matches[0]) } else { (robber, &matches[1]) };
            let turn = match player {
                Opponent::Perfect => analysis.advise(game.moves()).unwrap().best_turn,
                _ => game.unaided_turn().unwrap(),
            };
            for game in &mut matches {
                game.play(&turn).unwrap();
            }
        }
    };
    let rounds: Vec<f64> = (0..games).map(play).collect();
    let mean = rounds.iter().sum::<f64>() / f64::from(games);
    let squares: f64 = rounds.iter().map(|rounds| (rounds - mean).powi(2)).sum();
    (mean, squares.sqrt() / f64::from(games))
}

fn unseen(board: &str) -> (Analysis, Scenario) {
    let rules = linked(&format!("#graph={board}&visible=false&seconds=600"));
    (Analysis::new(&rules, &|_| {}).unwrap(), rules)
}

#[test]
fn the_unseen_robber_gets_the_games_value_against_the_solvers_cops() {
    for board in ["star-4&cops=1", "cycle-6&cops=2", "village&cops=2"] {
        let (mut analysis, rules) = unseen(board);
        let (mean, error) = mean_rounds(&mut analysis, &rules, [Opponent::Perfect; 2], 1000);
        assert!(
            (mean - analysis.answer().value.unwrap()).abs() <= 4.0 * error + 0.01,
            "{board}: {mean} ± {error}"
        );
    }
}

#[test]
fn the_unseen_robber_lasts_long_against_simple_cops() {
    use Opponent::{Greedy, Perfect, Random};
    // The least ratio to the heuristic's mean, against greedy and against random cops. In the village the greedy
    // cops start well, so his guarantee forces him to take early risks that the heuristic avoids.
    for (board, ratios) in
        [("star-4&cops=1", [1.0, 1.0]), ("petersen&cops=3", [1.3, 1.3]), ("village&cops=2", [0.8, 1.0])]
    {
        let (mut analysis, rules) = unseen(board);
        for (cops, ratio) in [Greedy, Random].into_iter().zip(ratios) {
            let [(ours, error), (heuristic, other_error)] =
                [Perfect, Greedy].map(|robber| mean_rounds(&mut analysis, &rules, [cops, robber], 300));
            println!("{board}, {cops:?} cops: {ours:.1} rounds, and the heuristic {heuristic:.1}");
            assert!(ours >= analysis.answer().lower.unwrap());
            assert!(ours >= ratio * heuristic - 2.0 * error.hypot(other_error));
        }
    }
}

/// A person who has learnt his habits can do no better than the best fixed walk. On a star that walk is a
/// sequence of leaves, and a robber who favoured any leaf, or any change of leaf, would lose to one of these.
#[test]
fn no_fixed_walk_beats_the_unseen_robbers_bound() {
    let (mut analysis, _) = unseen("star-3&cops=1");
    let lower = analysis.answer().lower.unwrap();
    for leaves in [&[1, 2, 3][..], &[3, 2, 1], &[2, 1, 3], &[1, 2, 1, 3], &[3, 3, 2, 1]] {
        let play = |seed: u64| {
            analysis.reseed(seed);
            let mut line = Vec::new();
            let walk = leaves.iter().cycle().flat_map(|&leaf| [0, leaf]);
            let mut rounds = (0..LONGEST_GAME).zip(walk);
            let capture = rounds.find(|(_, node)| {
                line.push(format!("c1:{node}"));
                let reply = analysis.advise(&line).unwrap().best_turn;
                line.extend_from_slice(&reply);
                reply.is_empty()
            });
            f64::from(capture.map_or(LONGEST_GAME, |(round, _)| round))
        };
        let mean = (0..1000).map(play).sum::<f64>() / 1000.0;
        assert!(mean > lower - 0.3, "{leaves:?}: {mean} against {lower}");
    }
}

#[test]
fn the_unseen_robber_is_never_caught_by_too_few_cops() {
    let (mut analysis, rules) = unseen("cycle-4&cops=1");
    let mut mean = |robber| mean_rounds(&mut analysis, &rules, [Opponent::Greedy, robber], 20).0;
    assert!(mean(Opponent::Perfect) >= f64::from(LONGEST_GAME));
    assert!(mean(Opponent::Greedy) < f64::from(LONGEST_GAME));
}

#[test]
fn the_unseen_robber_goes_on_from_where_a_person_left_him() {
    let (mut analysis, _) = unseen("path-7&cops=1");
    // His strategy never starts beside the cop, and from there only a step away is safe.
    assert_eq!(analysis.advise(&moves("c1:2 r:3 c1:2")).unwrap().best_turn, ["r:4"]);
    assert_eq!(analysis.advise(&moves("c1:2 r:1 c1:2")).unwrap().best_turn, ["r:0"]);
}

#[test]
fn the_best_memory_beats_what_memory_2_can_do_and_is_scored_honestly() {
    // It stops once the loss is below 4.78. The best patrols known lose 6.77 with memory 1, and 4.79 with 2.
    let mut scenario = json!(linked("#game=patrol&best_memory=true&seconds=20&epsilon=2.95"));
    let answer = solve(&crate::common::scenario(&scenario)).unwrap();
    assert!(46.0 - answer.value.unwrap() < 4.78, "{answer}");

    let transitions = json!(answer)["transitions"].clone();
    let memory = transitions[0][0].as_array().unwrap().len();
    scenario["game"]["memory"] = json!(memory);
    scenario["game"]["method"] = json!("evaluate");
    scenario["game"]["transitions"] = transitions;
    let scored = solve(&crate::common::scenario(&scenario)).unwrap();
    assert!((scored.value.unwrap() - answer.value.unwrap()).abs() < 1e-9);
}

#[test]
fn the_best_memory_stays_at_1_where_the_rules_allow_no_other() {
    for rules in [r#"access=[{"node":1,"view":[1]}]"#, "patrollers=2&method=random"] {
        let targets = r#"targets=[{"node":0,"time":3},{"node":4,"time":3},{"node":2,"time":3}]"#;
        let [plain, best] = [false, true].map(|best| {
            solve(&linked(&format!(
                "#graph=path-5&game=patrol&{targets}&{rules}&epsilon=2.5&best_memory={best}"
            )))
        });
        assert_eq!(plain.unwrap(), best.unwrap());
    }
}

#[test]
fn a_patrol_is_described_by_its_loss_and_the_chance_of_a_catch() {
    // The walk never leaves node 1 for node 2, so an attack there succeeds, and one on node 0 is caught half the time.
    let words = |value: u32| {
        let targets = format!(r#"[{{"node":0,"time":1,"value":{value}}},{{"node":2,"time":2,"value":1}}]"#);
        let walk = "[[0,0,0.5],[0,1,0.5],[1,0,0.5],[1,1,0.5]]";
        let link = format!(
            "#graph=path-3&game=patrol&wait=true&method=evaluate&targets={targets}&transitions={walk}"
        );
        solve(&linked(&link)).unwrap().to_string()
    };
    let sentence = |loss, node, chance| {
        format!(
            "A random patrol has an expected loss of {loss}. The intruder attacks node {node}. An attack is caught with probability {chance}."
        )
    };
    assert_eq!(words(6), sentence(3, 0, 0.5));
    assert_eq!(words(1), sentence(1, 2, 0.0));
}
