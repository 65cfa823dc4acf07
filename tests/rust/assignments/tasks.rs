//! Single tasks. The known answers, marks and refusals are in `tasks.jsonl`.

use std::collections::BTreeSet;

use proptest::prelude::*;
use pursuit_lab::assignment::{MarkStatus, TaskMarker, Variant, check_puzzle};
use pursuit_lab::play::{Analysis, Match, Opponent};
use pursuit_lab::puzzles::{Goal, daily, generate};
use pursuit_lab::{Control, Scenario};
use serde_json::{Value, json};

use super::{assignment_of, marker_of, response_to};
use crate::common::random::{config, winding_graph};

#[test]
fn known_answers_marks_and_refusals() {
    for line in include_str!("tasks.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let solved = marker_of(&case["task"]).and_then(|mut marker| Ok((marker.key()?, marker)));
        let why = &case["why"];
        if let Some(cause) = case["error"].as_str() {
            let message = solved.err().unwrap_or_else(|| panic!("{why} is accepted")).message;
            assert!(message.contains(cause), "{why}: {message}");
            continue;
        }
        let (key, mut marker) = solved.unwrap_or_else(|error| panic!("{why}: {error}"));
        if let Some(text) = case["key"].as_str() {
            assert_eq!(key.as_ref().unwrap().text, text, "{why}");
        }
        if let Some(key) = key.filter(|_| marker.prepared().task.is_marked()) {
            assert_eq!(marker.mark(&key.response).unwrap().status, MarkStatus::Correct, "{why}");
        }
        for expected in case["marks"].as_array().into_iter().flatten() {
            let mark = marker.mark(&response_to(&marker, &expected["response"])).unwrap();
            assert_eq!(json!(mark.status), expected["status"], "{why}: {expected} {mark:?}");
            if let Some(mistake) = expected["mistake"].as_str() {
                assert_eq!(mark.mistake, mistake, "{why}");
            }
        }
    }
}

#[test]
fn every_level_is_a_task_whose_key_meets_its_par() {
    for file in std::fs::read_dir("www/levels").unwrap() {
        let chapter: Value = serde_json::from_slice(&std::fs::read(file.unwrap().path()).unwrap()).unwrap();
        for level in chapter["levels"].as_array().unwrap() {
            let mut marker = marker_of(&json!({ "kind": "play", "level": level["id"] })).unwrap();
            let response = marker.key().unwrap().unwrap().response;
            let mark = marker.mark(&response).unwrap();
            assert_eq!(
                (mark.status, json!(mark.score)),
                (MarkStatus::Correct, level["par"].clone()),
                "{level}"
            );
            assert!(marker.replay(&response).unwrap().is_some());
        }
    }
}

#[test]
fn a_drunk_robber_must_follow_the_seed() {
    let game = json!({ "kind": "cops", "cops": 1, "robber": "drunk" });
    let task = json!({ "kind": "play", "goal": "catch", "scenario": { "board": "cycle-30", "game": game } });
    let mut marker = marker_of(&task).unwrap();
    let mut response = marker.key().unwrap().unwrap().response;
    assert_eq!(marker.mark(&response).unwrap().status, MarkStatus::Correct);
    response.seed += 1;
    assert_eq!(marker.mark(&response).unwrap().status, MarkStatus::Altered);
}

#[test]
fn the_board_does_not_show_the_answer() {
    let play = json!({ "moves": ["s1:0", "fog", "s1:1"] });
    let search = json!({ "board": "cycle-8", "game": { "kind": "search", "searchers": 1 }, "play": play });
    let marker = marker_of(&json!({ "kind": "pick", "ask": "dirty", "scenario": search })).unwrap();
    let (prepared, shown) = (marker.prepared(), marker.prepared().scenario.as_ref().unwrap());
    assert_eq!(
        (json!(shown.play.moves), json!(prepared.next_places)),
        (json!(["s1:0", "fog"]), json!(["1"]))
    );
    let hidden = &shown.brief.as_ref().unwrap().hide;
    assert!(hidden.contains(&Control::Verdict) && hidden.contains(&Control::Hints));

    let placed = json!({ "board": "petersen", "game": { "kind": "cops" }, "play": { "moves": ["c1:0", "c2:1", "c3:2"] } });
    let marker = marker_of(&json!({ "kind": "number", "ask": "cop_number", "scenario": placed })).unwrap();
    assert!(marker.prepared().scenario.as_ref().unwrap().play.moves.is_empty());
}

#[test]
fn a_puzzle_that_varies_follows_the_name_however_it_is_typed() {
    let puzzle = json!({ "game": "cops", "difficulty": 1, "seed": 5, "varies": true });
    let assignment = assignment_of(&json!([{ "kind": "play", "puzzle": puzzle }])).unwrap();
    let board = |variant| {
        TaskMarker::new(&assignment, 0, &variant).unwrap().prepared().scenario.clone().unwrap().to_json()
    };
    let student = |name: &str| board(Variant::Student(name.to_owned()));
    assert_eq!(student("Élève  B"), student(" E\u{301}LÈVE b"));
    assert!((0..8).map(|number| student(&format!("Student {number}"))).collect::<BTreeSet<_>>().len() >= 6);
    assert_eq!((0..6).map(|number| board(Variant::Sheet(number))).collect::<BTreeSet<_>>().len(), 6);
}

#[test]
fn a_puzzle_that_varies_gives_everyone_the_same_side() {
    let puzzle = json!({ "game": "track", "difficulty": 2, "varies": true });
    let assignment = assignment_of(&json!([{ "kind": "play", "puzzle": puzzle }])).unwrap();
    assert!((0..8).any(|seed| generate("track", 2, seed).unwrap().goal == Goal::Follow));
    for sheet in (0..8).map(Variant::Sheet) {
        assert_eq!(TaskMarker::new(&assignment, 0, &sheet).unwrap().prepared().goal, Some(Goal::Escape));
    }
}

#[test]
fn a_puzzles_link_is_checked_against_our_own_copy() {
    let level = marker_of(&json!({ "kind": "play", "level": "market" })).unwrap().prepared().scenario.clone();
    let with = |scenario: &Scenario, id: Option<&str>, changes: Value| {
        let mut fields = json!(scenario);
        fields["brief"]["puzzle"] = json!(id);
        for (path, value) in changes.as_object().unwrap() {
            *fields.pointer_mut(path).unwrap() = value.clone();
        }
        check_puzzle(&Scenario::from_json(&fields.to_string()).unwrap()).unwrap().unwrap_or_default()
    };
    let market = |changes| with(level.as_ref().unwrap(), Some("market"), changes);
    let cooperating = json!({ "/play/moves": ["c1:0", "r:4", "c1:1", "r:2", "c1:2"] });
    assert_eq!(market(json!({ "/play/moves": ["c1:0", "r:4", "c1:2", "r:4", "c1:4"] })), "");
    assert!(market(cooperating.clone()).contains("opponent"));
    assert!(market(json!({ "/graph/edges": [[0, 4], [0, 1]] })).contains("board"));
    assert!(market(json!({ "/game/cops": 2, "/play/moves": [] })).contains("rules"));
    assert!(market(json!({ "/brief/par": 9 })).contains("par"));
    assert!(market(json!({ "/play/moves": ["c1:2", "r:4", "c1:4"] })).contains("position"));

    let challenge = |changes| with(level.as_ref().unwrap(), None, changes);
    assert_eq!(challenge(json!({})), "");
    assert!(challenge(cooperating).contains("opponent"));
    assert!(challenge(json!({ "/brief/par": 9 })).contains("par"));

    let generated = generate("search", 1, 3).unwrap().scenario;
    assert_eq!(with(&generated, Some("search-1-3"), json!({})), "");
    assert!(with(&generated, Some("search-1-4"), json!({})).contains("board"));
    assert_eq!(with(&daily(2027, 2, 1).unwrap().scenario, Some("daily-2027-02-01"), json!({})), "");
}

proptest! {
    #![proptest_config(config(48))]

    /// The student moves at random, and the computer replies as it does in the page.
    #[test]
    fn honest_play_is_never_called_altered(
        graph in winding_graph(5..=10),
        rules in 0..5_usize,
        opponent in prop::sample::select(vec![Opponent::Perfect, Opponent::Greedy, Opponent::Random]),
        seed in 0..1000_u64,
        picks in prop::collection::vec(any::<prop::sample::Index>(), 1..14),
    ) {
        let (goal, game) = [
            ("catch", json!({ "kind": "cops" })),
            ("survive", json!({ "kind": "cops", "cops": 1 })),
            ("catch", json!({ "kind": "cops", "cops": 2, "robber": "drunk" })),
            ("catch", json!({ "kind": "cops", "moving": 1 })),
            ("clear", json!({ "kind": "search", "sight": { "range": 0 } })),
        ][rules].clone();
        let scenario = json!({ "graph": graph, "game": game, "play": { "opponent": opponent } });
        let mut marker = marker_of(&json!({ "kind": "play", "goal": goal, "scenario": scenario })).unwrap();
        let mut scenario = marker.prepared().scenario.clone().unwrap();
        scenario.seed = seed;
        let mut analysis = Analysis::new(&scenario, &|_| {}).unwrap();
        let (mut game, mut picks) = (Match::new(&scenario, None).unwrap().unwrap(), picks.iter());
        while let view = game.view() && view.turn.is_some() {
            let turn = if !view.computer_to_move {
                let Some(pick) = picks.next() else { break };
                vec![pick.get(&view.choices).text.clone()]
            } else if view.by_lot || opponent != Opponent::Perfect {
                game.unaided_turn().unwrap()
            } else {
                analysis.advise(game.moves()).unwrap().best_turn
            };
            game.play(&turn).unwrap();
        }
        let mark = marker.mark(&response_to(&marker, &json!({ "moves": game.moves(), "seed": seed }))).unwrap();
        prop_assert_ne!(mark.status, MarkStatus::Altered, "{:?}", mark);
        prop_assert_eq!(mark.score, game.view().turn.is_none().then_some(game.view().round));
    }

    #[test]
    fn corners_meet_their_definition(graph in winding_graph(2..=9)) {
        let edges: Vec<[u32; 2]> = serde_json::from_value(graph["edges"].clone()).unwrap();
        let nodes = 0..graph["nodes"].as_u64().unwrap() as u32;
        let near = |one, other| one == other || edges.contains(&[one, other]) || edges.contains(&[other, one]);
        let covers = |cover, node| cover != node && nodes.clone().all(|next| !near(node, next) || near(cover, next));
        let corners: Vec<u32> = nodes.clone().filter(|&node| nodes.clone().any(|cover| covers(cover, node))).collect();
        let scenario = json!({ "graph": graph, "game": { "kind": "cops" } });
        let mut marker = marker_of(&json!({ "kind": "pick", "ask": "corners", "scenario": scenario })).unwrap();
        prop_assert_eq!(marker.key().unwrap().unwrap().response.nodes, Some(corners));
    }
}
