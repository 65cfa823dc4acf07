//! Edits of a board, and the settings that follow its nodes.

use crate::common;

use crate::common::random::config;
use crate::common::{linked, scenario};
use proptest::prelude::*;
use pursuit_lab::edit::{self, Edit};
use pursuit_lab::{ErrorCode, Scenario};
use serde_json::{Value, json};

fn edited(scenario: &Scenario, edits: &[Value]) -> Scenario {
    let sketch = edit::sketch(scenario, false).unwrap().scenario;
    let apply = |scenario, edit: &Value| {
        edit::apply(&scenario, &serde_json::from_value(edit.clone()).unwrap()).unwrap()
    };
    edits.iter().fold(sketch, apply)
}

fn remove(nodes: &[u32]) -> Value {
    json!({ "remove": { "nodes": nodes, "edges": [] } })
}

#[test]
fn a_game_is_carried_over_edits_made_in_another() {
    let targets =
        |nodes: [(u32, u32); 2]| json!(nodes.map(|(node, time)| json!({ "node": node, "time": time })));
    let patrol = linked(&format!("#graph=path-5&game=patrol&targets={}", targets([(2, 7), (4, 9)])));
    let patrol = edited(&patrol, &[]);
    let edits =
        [remove(&[0]), json!({ "rename": [1, "hall"] }), json!({ "add": { "at": [9, 9], "from": [0] } })];
    let cops = edited(&linked("#graph=path-5"), &edits);
    let carried = edit::carry(&patrol, &cops).unwrap();
    assert_eq!(carried.graph, cops.graph);
    assert_eq!(json!(carried.game)["targets"], targets([(1, 7), (3, 9)]));
}

#[test]
fn players_stay_apart_on_a_map_that_shrinks() {
    let small = edited(&linked("#game=track"), &[json!({ "text": "....\n.#..\n...." })]);
    assert_ne!(json!(small.game)["pursuer"], json!(small.game)["evader"]);
}

#[test]
fn arrows_are_reversed_and_edges_are_not() {
    let arrows = |edits: &[Value]| edited(&linked("#graph=path-3"), edits).graph.unwrap().edges;
    let (directed, opposite) = (json!({ "arrows": true }), json!({ "join": [[1, 0]] }));
    assert_eq!(arrows(&[directed.clone(), json!({ "reverse": [[0, 1], [2, 1]] })]), [[1, 0], [1, 2]]);
    assert_eq!(arrows(&[directed, opposite, json!({ "reverse": [[0, 1]] })]), [[1, 0], [1, 2]]);
    let refusal = edit::apply(&linked("#graph=path-3"), &Edit::Reverse(vec![[0, 1]])).unwrap_err();
    assert!(refusal.message.contains("no arrows"));
}

#[test]
fn each_edit_shows_in_the_text() {
    for (edits, text) in [
        (vec![json!({ "add": { "at": [5, 5], "from": [0] } })], "0 1\n1 2\n0 3\n"),
        (vec![json!({ "join": [[1, 0], [2, 2], [2, 0]] })], "0 1\n1 2\n2 0\n"),
        (vec![json!({ "remove": { "nodes": [], "edges": [[1, 0]] } })], "1 2\n0\n"),
        (vec![remove(&[0]), json!({ "add": { "at": [5, 5], "from": [] } })], "1 2\n3\n"),
        (vec![json!({ "rename": [1, " Main hall "] })], "0 \"Main hall\"\n\"Main hall\" 2\n"),
        (vec![json!({ "arrows": true }), json!({ "join": [[1, 0]] })], "0 -> 1\n1 -> 2\n1 -> 0\n"),
        (vec![json!({ "text": "0 -> 1\n1 2" }), json!({ "arrows": false })], "0 1\n1 2\n"),
        (
            vec![json!({ "text": "a-b-c, c-d\n# note\nx,y\nJean-Luc z\nb\tNew York" })],
            "a b\nb c\nc d\nx y\nJean-Luc z\nb \"New York\"\n",
        ),
        (vec![remove(&[0, 1, 2]), json!({ "add": { "at": [0, 0], "from": [] } })], "0\n"),
    ] {
        assert_eq!(edit::text(&edited(&linked("#graph=path-3"), &edits)).unwrap(), text);
    }
}

#[test]
fn a_bad_edit_names_its_cause() {
    let (path, map) = (linked("#graph=path-3"), linked("#graph=courtyard"));
    for (scenario, edit, words) in [
        (&path, Edit::Text("0 1\n1 2 3".into()), "Line 2 has more than two names"),
        (&path, Edit::Text("0 ->".into()), "Line 1 has an edge with an end missing"),
        (&path, Edit::Text("\n\"a b".into()), "Line 2 has a quote"),
        (&path, Edit::Join(vec![[0, 3]]), "node 3"),
        (&path, Edit::Rename(0, " ".into()), "needs a name"),
        (&map, Edit::Text("..\n.x".into()), "Line 2 holds 'x'"),
        (&map, Edit::Map(vec!["##".into()]), "no free cell"),
    ] {
        let error = edit::apply(scenario, &edit).unwrap_err();
        assert!(error.message.contains(words), "{error}");
    }
    let crowd = Edit::Add { at: [0.0; 2], from: Vec::new() };
    assert_eq!(edit::apply(&linked("#graph=path-5000"), &crowd).unwrap_err().code, ErrorCode::TooLarge);
}

#[test]
fn settings_follow_their_nodes() {
    let patrol = json!({
        "kind": "patrol",
        "targets": [{ "node": 0, "time": 3 }, { "node": 2, "time": 4 }],
        "types": [{ "probability": 1.0, "values": [5.0, 6.0] }],
        "sensing": [[0, 2, 0.5], [3, 2, 0.25]],
        "access": [{ "node": 3, "view": [0, 1] }],
    });
    let route = |route: Value| json!({ "kind": "patrol", "targets": [{ "node": route[0], "time": 2 }], "method": "evaluate", "route": route });
    for (before, change, after) in [
        (
            patrol,
            remove(&[0]),
            json!({
                "kind": "patrol", "targets": [{ "node": 1, "time": 4 }], "types": [{ "probability": 1.0, "values": [6.0] }],
                "sensing": [[2, 1, 0.25]], "access": [{ "node": 2, "view": [0] }],
            }),
        ),
        (route(json!([2, 3, 2])), remove(&[0]), route(json!([1, 2, 1]))),
        (
            route(json!([2, 3, 2])),
            json!({ "text": "2 1\n0 3\n3 1" }),
            json!({ "kind": "patrol", "targets": [{ "node": 2, "time": 2 }] }),
        ),
        (route(json!([2, 3, 2])), json!({ "text": "0 1\n1 vault\nvault 3" }), route(json!([2, 3, 2]))),
        (
            json!({ "kind": "search", "searchers": 2, "start": [1, 3], "sight": { "sees": [[3], [], [0, 1], [2]] } }),
            remove(&[1]),
            json!({ "kind": "search", "searchers": 1, "sight": { "sees": [[2], [0], [1]] }, "start": [2] }),
        ),
    ] {
        let edited = edited(&scenario(&json!({ "board": "path-4", "game": before })), &[change]);
        assert_eq!(json!(edited.game), after);
    }
}

#[test]
fn on_a_map_settings_follow_their_cells() {
    let painted = |game: Value, rows: Value| {
        json!(
            edited(&scenario(&json!({ "map": ["...", "..."], "game": game })), &[json!({ "map": rows })])
                .game
        )
    };
    assert_eq!(
        painted(json!({ "kind": "search", "start": [4, 2] }), json!(["#.", "..", ".."]))["start"],
        json!([2])
    );
    assert_eq!(
        painted(
            json!({ "kind": "track", "evader": [2, 1], "no_go": [[1, 0, 2, 0], [2, 1, 2, 1]] }),
            json!(["..", "#."])
        ),
        json!({ "kind": "track", "evader": [1, 1], "no_go": [[1, 0, 1, 0]] })
    );
}

#[test]
fn looks_change_neither_the_problem_nor_the_moves_unless_sight_is_straight() {
    let looks = [json!({ "move": [[0, [0.5, 3]]] }), json!({ "rename": [0, "a"] })];
    for (fragment, stays) in [
        ("#graph=path-4&game=search&searchers=1", true),
        ("#graph=path-4&game=search&searchers=1&sight=straight", false),
    ] {
        let mut before = linked(fragment);
        before.play.moves = common::moves("s1:0");
        let after = edited(&before, &looks);
        assert_eq!(edit::board_key(&after) == edit::board_key(&before), stays);
        assert_eq!(after.play.moves.len(), usize::from(stays));
    }
}

#[test]
fn a_typed_node_is_put_near_its_neighbour_and_the_rest_stay() {
    let before = edited(&linked("#graph=grid-3x3"), &[]);
    let after = edited(&before, &[json!({ "text": format!("new 4\n{}", edit::text(&before).unwrap()) })]);
    let [old, new] = [before, after].map(|scenario| scenario.graph.unwrap().positions.unwrap());
    let gap = |node: usize| (new[9][0] - old[node][0]).hypot(new[9][1] - old[node][1]);
    assert_eq!(new[..9], old);
    assert!((0..9).all(|node| gap(node) > 0.7) && gap(4) <= 2.0);
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn a_start_keeps_its_name_through_any_edits(graph in common::random::graph(2..=8), steps in prop::collection::vec((0..5, 0..8_u32, 0..8_u32), 1..12)) {
        let mut scenario = edited(&scenario(&json!({ "graph": graph, "game": { "kind": "search", "start": [1] } })), &[json!({ "rename": [1, "home"] })]);
        for (kind, one, other) in steps {
            let (nodes, home) = (scenario.graph.as_ref().unwrap().nodes, scenario.find_node("home").unwrap());
            let (one, other) = (one % nodes, other % nodes);
            let reversed = || edit::text(&scenario).unwrap().lines().rev().collect::<Vec<_>>().join("\n");
            let change = match kind {
                0 if one != home => remove(&[one]),
                1 => json!({ "join": [[one, other]] }),
                2 => json!({ "arrows": one > other }),
                3 => json!({ "text": reversed() }),
                _ => json!({ "add": { "at": [one, other], "from": [one] } }),
            };
            scenario = edited(&scenario, &[change]);
            prop_assert_eq!(scenario.check(), Ok(()));
            prop_assert_eq!(&json!(scenario.game)["start"], &json!([scenario.find_node("home").unwrap()]));
        }
    }
}
