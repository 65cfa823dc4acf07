//! The papers' algorithms as steps.

use crate::common;

use crate::common::random::config;
use crate::common::{linked, scenario};
use proptest::prelude::*;
use pursuit_lab::play::{Mark, Match};
use pursuit_lab::steps::{
    Event, Frame, Highlight, Method, StateArrowRole, StateStatus, trace, trace_with_states,
};
use pursuit_lab::{ErrorCode, solve};
use serde_json::json;

fn frames(fragment: &str) -> Vec<Frame> {
    trace(&linked(fragment), Method::Paper, None).unwrap()
}

fn events(fragment: &str) -> Vec<Event> {
    frames(fragment).into_iter().map(|frame| frame.event).collect()
}

#[test]
fn won_positions_grow_round_by_round_from_where_the_cop_stands() {
    let mut scenario = linked("#graph=path-4&cops=1");
    scenario.play.moves = common::moves("c1:0");
    let frames = trace(&scenario, Method::Paper, None).unwrap();
    let won = |round, won| Event::Won { round, won, positions: 16 };
    assert_eq!(
        frames.iter().map(|frame| frame.event.clone()).collect::<Vec<_>>(),
        [won(0, 4), won(1, 10), won(2, 12), won(3, 16), Event::Settled { rounds: Some(2) }]
    );
    assert_eq!(frames[1].highlights, [Highlight::Done, Highlight::Fresh, Highlight::Plain, Highlight::Plain]);
    assert_eq!(frames[4].numbers, [(0, 0.0), (1, 1.0), (2, 3.0), (3, 3.0)]);
}

#[test]
fn the_drunk_robber_s_steps_end_at_the_solver_s_mean() {
    for fragment in ["#graph=path-6&cops=1&robber=drunk", "#graph=path-6&cops=1&robber=drunk&visible=false"] {
        let Some(Event::Mean { rounds }) = events(fragment).pop() else { panic!("{fragment}") };
        assert!((rounds.unwrap() - solve(&linked(fragment)).unwrap().value.unwrap()).abs() < 1e-4);
    }
    for frame in frames("#graph=cycle-6&cops=1&robber=drunk&visible=false") {
        if let Event::Belief { chance, .. } = frame.event {
            assert!((frame.numbers.iter().map(|(_, share)| share).sum::<f64>() - chance).abs() < 1e-12);
        }
    }
}

#[test]
fn information_states_come_in_order_of_their_moves() {
    let state = |number, moves, dirty| Event::State { number, moves, dirty };
    assert_eq!(
        events("#graph=path-4&game=search&start=[0]"),
        [state(1, 0, 2), state(2, 1, 1), Event::Searched { states: 2, moves: Some(2) }]
    );
    assert!(matches!(
        events("#graph=cycle-9&game=search&searchers=1").pop(),
        Some(Event::Searched { moves: None, .. })
    ));
    let long = events("#graph=grid-5x5&game=search&searchers=3");
    assert!(long.len() < 200 && matches!(long[long.len() - 2], Event::Skipped { steps: 1.. }));
}

#[test]
fn the_information_graph_grows_with_the_queue() {
    let frames = frames("#graph=binary-tree-7&game=search&start=[0]");
    let statuses = |frame: &Frame| -> Vec<_> {
        frame.graph.iter().flat_map(|graph| &graph.nodes).map(|node| (node.row, node.status)).collect()
    };
    assert_eq!(
        statuses(&frames[0]),
        [(0, StateStatus::Current), (1, StateStatus::Queued), (1, StateStatus::Queued)]
    );
    assert_eq!(
        statuses(&frames[1])[..3],
        [(0, StateStatus::Expanded), (1, StateStatus::Current), (1, StateStatus::Queued)]
    );
    let graphs: Vec<_> = frames.iter().flat_map(|frame| &frame.graph).collect();
    for pair in graphs.windows(2) {
        assert_eq!(pair[1].queued, pair[0].queued + pair[1].added - 1);
        let kept = pair[0].nodes.iter().zip(&pair[1].nodes);
        assert!(kept.into_iter().all(|(one, other)| (one.state, one.column) == (other.state, other.column)));
    }
}

/// The plan that the graph marks is played under the rules, in a run that is shown whole and in some that are not.
#[test]
fn the_information_graph_marks_a_shortest_plan() {
    for fragment in [
        "#graph=path-3&game=search&searchers=1",
        "#graph=search-example&game=search&searchers=1&sight=straight",
        "#graph=binary-tree-15&game=search&searchers=1",
        "#graph=grid-5x5&game=search&searchers=3",
    ] {
        let mut scenario = linked(fragment);
        let trace = trace_with_states(&scenario, Method::Paper, None).unwrap();
        for graph in trace.frames.iter().flat_map(|frame| &frame.graph) {
            for row in graph.nodes.chunk_by(|one, other| one.row == other.row) {
                assert!(row.len() <= 12 && row.windows(2).all(|pair| pair[1].column >= pair[0].column + 1.0));
                assert!(row[0].column >= 0.0 && row[row.len() - 1].column < f64::from(graph.columns));
            }
            let is_marked = |status| matches!(status, StateStatus::Current | StateStatus::Plan);
            assert!(graph.nodes.iter().any(|node| is_marked(node.status)), "{fragment}");
        }
        let graph = trace.frames.last().unwrap().graph.as_ref().unwrap();
        let plan: Vec<&Frame> = (graph.nodes.iter().filter(|node| node.status == StateStatus::Plan))
            .map(|node| &trace.states[node.state as usize])
            .collect();
        let moves = graph.arrows.iter().filter(|arrow| arrow.role == StateArrowRole::Plan).count();
        assert_eq!((Some(moves as f64), plan.len()), (solve(&scenario).unwrap().value, moves + 1));
        assert_eq!(plan[moves].event, Event::Chosen { moves: moves as u32, dirty: 0 });
        if plan[0].pursuers.len() > 1 {
            continue;
        }
        for (state, index) in plan.iter().zip(0..) {
            scenario.play.moves.push(format!("s1:{}", state.pursuers[0]));
            if index == 0 && moves > 0 {
                scenario.play.moves.push("fog".into());
            }
            let marks = Match::new(&scenario, None).unwrap().unwrap().view().marks;
            let dirty: Vec<bool> = marks.iter().map(|mark| matches!(mark, Mark::Dirty(_))).collect();
            let fog: Vec<bool> = state.highlights.iter().map(|&marked| marked == Highlight::Fog).collect();
            assert_eq!(dirty, fog, "{fragment}");
        }
    }
}

#[test]
fn the_bad_region_grows_to_the_solver_s_decision_map() {
    let fragment = "#graph=corner-12&game=track&pursuer=[10,7]";
    let (frames, answer) = (frames(fragment), solve(&linked(fragment)).unwrap());
    let (last, details) = (frames.last().unwrap(), answer.track().unwrap());
    assert_eq!(last.event, Event::Stable { tracked: details.pairs.unwrap().tracked });
    assert_eq!(frames.len() as u32, details.longest_escape.unwrap() + 2);
    for (highlight, sign) in
        last.highlights.iter().zip(details.decision_map.as_ref().unwrap().concat().chars())
    {
        assert_eq!(
            (*highlight == Highlight::Good, *highlight == Highlight::Done),
            (sign == '+', sign == '-')
        );
    }
}

#[test]
fn the_route_search_backs_up() {
    let patrol = |time: u32| {
        let targets = [0, 2, 4].map(|node| json!({ "node": node, "time": time }));
        events(&format!("#graph=path-5&game=patrol&targets={}", json!(targets)))
    };
    assert_eq!(patrol(8).pop(), Some(Event::Route { moves: Some(8) }));
    assert_eq!(
        patrol(7),
        [
            Event::Arrive { node: 0, turn: 0, choices: 0 },
            Event::BackUp { node: 0 },
            Event::Route { moves: None }
        ]
    );
}

#[test]
fn what_cannot_be_stepped_through_is_refused() {
    for (fragment, method, code) in [
        ("#graph=path-4&cops=1&visible=false", Method::Paper, ErrorCode::Invalid),
        ("#graph=path-4", Method::Paper, ErrorCode::Invalid),
        ("#graph=path-4&game=search", Method::Corners, ErrorCode::Invalid),
        ("#graph=cycle-4&robber=drunk", Method::Corners, ErrorCode::Invalid),
        ("#graph=path-4&robber_speed=2", Method::Corners, ErrorCode::Invalid),
        ("#graph=path-4&visible=false", Method::Corners, ErrorCode::Invalid),
        ("#graph=path-900&cops=1", Method::Paper, ErrorCode::TooLarge),
        ("#graph=disc-200&game=track&pursuer=[0,0]", Method::Paper, ErrorCode::TooLarge),
    ] {
        assert_eq!(trace(&linked(fragment), method, None).unwrap_err().code, code, "{fragment}");
    }
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_graph_dismantles_just_when_one_cop_wins(mut graph in common::random::graph(1..=8)) {
        graph["directed"] = json!(false);
        let scenario = scenario(&json!({ "graph": graph, "game": { "kind": "cops", "cops": 1 } }));
        let last = |method| trace(&scenario, method, None).unwrap().pop().unwrap().event;
        let value = solve(&scenario).unwrap().value;
        prop_assert_eq!(last(Method::Corners) == Event::Dismantled { left: 1 }, value.is_some());
        prop_assert_eq!(last(Method::Paper), Event::Settled { rounds: value.map(|rounds| rounds as u32) });
    }
}
