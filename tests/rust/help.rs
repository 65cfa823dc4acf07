//! Explanations, reviews, escape routes, certificates and hints for routes, against the rules and the solvers.

use std::collections::HashSet;

use crate::common::random::{config, game, graph, winding_graph};
use crate::common::{linked, moves, scenario, solved, with};
use proptest::prelude::*;
use proptest::sample::Index;
use pursuit_lab::games::patrol::route_through;
use pursuit_lab::help::{Certificate, Explanation, Reason, certificates, route_hint};
use pursuit_lab::play::{Analysis, Mark, Match, Side, Zone};
use pursuit_lab::{Scenario, solve};
use serde_json::{Value, json};

fn has_edge(document: &Value, from: u32, to: u32) -> bool {
    let (graph, listed) =
        (&document["graph"], |edge| document["graph"]["edges"].as_array().unwrap().contains(&edge));
    from != to && (listed(json!([from, to])) || (graph["directed"] != true && listed(json!([to, from]))))
}

fn search(graph: impl Strategy<Value = Value>) -> impl Strategy<Value = Value> {
    let rule = prop_oneof![Just("during_move"), Just("after_move")];
    (graph, 1..=2, 0..=1, prop::option::of(0..=2), rule).prop_map(|(graph, searchers, range, speed, rule)| {
        json!({ "graph": graph, "game": {
            "kind": "search", "searchers": searchers, "sight": { "range": range }, "target_speed": speed, "recontamination": rule,
        } })
    })
}

fn cops() -> impl Strategy<Value = Value> {
    (game(prop_oneof![graph(2..=7), winding_graph(6..=12)]), 1..=2)
        .prop_map(|(game, cops)| with(&game, "cops", cops))
}

fn any_rated_game() -> impl Strategy<Value = Scenario> {
    let drunk = winding_graph(5..=9).prop_map(
        |graph| json!({ "graph": graph, "game": { "kind": "cops", "cops": 2, "robber": "drunk" } }),
    );
    let track = (1..=2, 0..=1).prop_map(|(speed, blind)| {
        json!({ "board": "corner-12", "game": {
            "kind": "track", "pursuer": [3, 1], "evader": [5, 5], "pursuer_speed": speed, "blind_rounds": blind,
        } })
    });
    prop_oneof![3 => cops(), 1 => drunk, 3 => search(winding_graph(6..=10)), 1 => track]
        .prop_map(|it| scenario(&it))
}

/// Plays a legal move for each pick, until the game ends. With `fog`, a search has no real target.
fn random_game(scenario: &Scenario, picks: &[Index], fog: bool) -> Match {
    let mut game = Match::new(scenario, None).unwrap().unwrap();
    for pick in picks {
        let view = game.view();
        if view.turn.is_none() {
            break;
        }
        let is_unaided = fog && view.by_lot;
        let turn = if is_unaided {
            game.unaided_turn().unwrap()
        } else {
            vec![pick.get(&view.choices).text.clone()]
        };
        game.play(&turn).unwrap();
    }
    game
}

fn and(line: &[String], text: &str) -> Vec<String> {
    [line, &[text.to_owned()]].concat()
}

fn dirty(game: &Match) -> Vec<u32> {
    (0..)
        .zip(game.view().marks)
        .filter(|(_, mark)| matches!(mark, Mark::Dirty(_)))
        .map(|(node, _)| node)
        .collect()
}

/// Checks a reason by playing the turn that it speaks of, which the match has yet to do.
fn check_reason(
    game: &mut Match,
    analysis: &mut Analysis,
    explanation: &Explanation,
) -> Result<(), TestCaseError> {
    let (before, was_dirty, advice) = (game.view(), dirty(game), analysis.advise(game.moves()).unwrap());
    game.play(&advice.best_turn).unwrap();
    let (after, zones) = (game.view(), analysis.advise(game.moves()).unwrap().zones);
    let places = |view: &pursuit_lab::play::View| -> Vec<u32> {
        view.choices.iter().filter_map(|choice| Some(choice.step?.to)).collect()
    };
    let safe =
        |view| places(view).into_iter().filter(|&to| zones[to as usize] != Zone::InReach).collect::<Vec<_>>();
    let is_recontaminated = dirty(game).iter().any(|node| !was_dirty.contains(node));
    let mut replies_that_see = |view, evader: Option<u32>, cursor| {
        let texts =
            |view: &pursuit_lab::play::View| view.choices.clone().into_iter().map(|choice| choice.text);
        game.jump(cursor as usize);
        texts(view).filter(|text| game.preview(text)[evader.unwrap() as usize] == Mark::Seen).count() as u32
    };
    match explanation.reason {
        Some(Reason::Captures) => prop_assert_eq!(after.winner, Some(Side::Pursuer)),
        Some(Reason::CutsSafeMoves { from, to }) => {
            prop_assert!(to < from && to as usize == explanation.marked.len());
            prop_assert_eq!(&safe(&after), &explanation.marked);
        }
        Some(Reason::Guards { .. }) => {
            prop_assert!(safe(&after).iter().all(|to| !explanation.crossed.contains(to)));
        }
        Some(Reason::Cornered) => prop_assert!(safe(&before).is_empty()),
        Some(Reason::OnlySafeMove) => {
            prop_assert_eq!(safe(&before), [after.pieces.last().unwrap().place.unwrap()]);
        }
        Some(Reason::LimitsReplies { seeing }) => {
            prop_assert_eq!(replies_that_see(&after, after.pieces[1].place, after.cursor), seeing);
        }
        Some(Reason::KeepsSight { moves }) => {
            prop_assert_eq!(replies_that_see(&before, before.pieces[1].place, before.cursor), moves);
        }
        Some(Reason::ShrinksFog { from, to }) => {
            prop_assert_eq!((from as usize, to as usize), (was_dirty.len(), dirty(game).len()));
        }
        Some(Reason::HoldsBackFog) => prop_assert!(!is_recontaminated),
        Some(Reason::GivesGround { .. }) => prop_assert!(is_recontaminated),
        Some(Reason::StaysUnseen { moves }) => {
            while game.view().turn.is_some() {
                game.play(&analysis.advise(game.moves()).unwrap().best_turn).unwrap();
            }
            prop_assert_eq!(game.view().round, before.round + moves);
        }
        _ => {}
    }
    Ok(())
}

/// Checks what a certificate says of the graph, and returns its claim: so many cops, and whether they win.
fn claim_of(certificate: &Certificate, document: &Value) -> (u32, bool) {
    let nodes = 0..document["graph"]["nodes"].as_u64().unwrap() as u32;
    let is_near = |one, other| one == other || has_edge(document, one, other);
    let is_covered = |corner, cover, left: &[u32]| {
        corner != cover && left.iter().all(|&node| !is_near(corner, node) || is_near(cover, node))
    };
    match certificate {
        Certificate::DominatingSet { start, steps } => {
            assert!(steps.iter().all(|&(cop, to)| start.contains(&cop) && is_near(cop, to)));
            assert!(
                nodes.clone().all(|node| start.contains(&node) || steps.iter().any(|&(_, to)| to == node))
            );
            (start.len() as u32, true)
        }
        Certificate::Dismantling { corners } => {
            let mut left: Vec<u32> = nodes.collect();
            for &(corner, cover) in corners {
                assert!(left.contains(&cover) && is_covered(corner, cover, &left));
                left.retain(|&node| node != corner);
            }
            assert_eq!(left.len(), 1);
            (1, true)
        }
        Certificate::RetractCycle { cycle, images } => {
            let index = |node: u32| cycle.iter().position(|&other| other == images[node as usize]).unwrap();
            let length = cycle.len();
            assert!(length >= 4 && cycle.iter().enumerate().all(|(at, &node)| index(node) == at));
            assert!((0..length).all(|at| has_edge(document, cycle[at], cycle[(at + 1) % length])));
            for (one, other) in nodes.clone().flat_map(|one| nodes.clone().map(move |other| (one, other))) {
                assert!(
                    !is_near(one, other) || [0, 1, length - 1].contains(&index(one).abs_diff(index(other)))
                );
            }
            (1, false)
        }
        Certificate::CornerFreeCore { core, .. } => {
            assert!(core.iter().all(|&node| core.iter().all(|&other| !is_covered(node, other, core))));
            (1, false)
        }
        Certificate::Girth { cops, neighbours: places, .. }
        | Certificate::Components { cops, places }
        | Certificate::Sources { cops, places } => {
            assert!(places.len() > *cops as usize);
            (*cops, false)
        }
        _ => unreachable!("a certificate that this test does not know"),
    }
}

fn patrol() -> impl Strategy<Value = Value> {
    (winding_graph(5..=9), prop::collection::btree_map(0..5, 2..=12, 2..=4), any::<bool>()).prop_map(|(graph, times, wait)| {
        let targets: Vec<_> = times.iter().map(|(node, time)| json!({ "node": node, "time": time })).collect();
        json!({ "graph": graph, "game": { "kind": "patrol", "method": "route", "targets": targets, "wait": wait } })
    })
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn the_reason_for_a_hint_is_true(scenario in any_rated_game(), picks in prop::collection::vec(any::<Index>(), 0..9)) {
        let (mut game, mut analysis) = (random_game(&scenario, &picks, false), Analysis::new(&scenario, &|_| {}).unwrap());
        let (view, line) = (game.view(), game.moves().to_vec());
        let advice = analysis.advise(&line).unwrap();
        let Some(best) = view.choices.iter().find(|choice| advice.best_turn.first() == Some(&choice.text)) else { return Ok(()) };
        let explanation = analysis.explain(&and(&line, &best.text)).unwrap();
        if let (Some(margin), Some(step)) = (explanation.margin, best.step) {
            let others = view.choices.iter().filter(|other| *other != best && other.step.is_some_and(|it| it.piece == step.piece));
            let reviews: Vec<_> = others.filter_map(|other| analysis.review_last(&and(&line, &other.text)).unwrap()).collect();
            let worse: Vec<_> = reviews.iter().filter(|review| review.better.is_some()).collect();
            prop_assert_eq!((margin.worse as usize, margin.equal as usize), (worse.len(), reviews.len() - worse.len()));
            let costs = worse.iter().filter_map(|review| Some((review.after? - review.before?).abs()));
            prop_assert_eq!(margin.least_cost, costs.reduce(f64::min));
        }
        check_reason(&mut game, &mut analysis, &explanation)?;
    }

    #[test]
    fn a_review_accounts_for_every_slip_and_offers_a_best_move(scenario in any_rated_game(), picks: [Index; 12]) {
        let (game, mut analysis) = (random_game(&scenario, &picks, false), Analysis::new(&scenario, &|_| {}).unwrap());
        let (line, turns) = (game.moves(), game.view().turns);
        let (slips, mistakes) = (analysis.advise(line).unwrap().slips, analysis.review(line).unwrap());
        for turn in turns {
            let within: Vec<_> = mistakes.iter().filter(|it| (turn.start..turn.end).contains(&it.start)).collect();
            let slip = slips.iter().find(|slip| slip.start == turn.start);
            let rounded = |values: [Option<f64>; 2]| values.map(|value| value.map(|value| (value * 1e4).round()));
            let found = within.first().zip(within.last()).map(|(first, last)| rounded([first.before, last.after]));
            prop_assert_eq!(found, slip.map(|slip| rounded([slip.before, slip.after])));
        }
        for mistake in mistakes {
            prop_assert_eq!(&mistake.played.text, &line[mistake.start as usize]);
            let retried = and(&line[..mistake.start as usize], &mistake.better.unwrap().text);
            prop_assert!(analysis.review_last(&retried).unwrap().is_none_or(|review| review.better.is_none()));
        }
    }

    #[test]
    fn an_escape_route_is_legal_and_never_seen(document in search(prop_oneof![graph(3..=9), winding_graph(6..=14)]), picks: [Index; 16]) {
        let mut game = random_game(&scenario(&document), &picks, true);
        let (route, view) = (game.escape_route(), game.view());
        prop_assert_eq!(route.is_empty(), view.turn.is_none());
        prop_assert!(route.is_empty() || route.len() == view.round as usize);
        let rules = &document["game"];
        let mut at = None;
        for leg in route {
            game.jump(leg.cursor as usize);
            let marks = game.view().marks;
            let may_start_in_view = leg.walk.len() > 1 && rules["recontamination"] == "during_move";
            prop_assert!(leg.walk.iter().skip(may_start_in_view.into()).all(|&node| marks[node as usize] != Mark::Seen));
            prop_assert!(leg.walk.windows(2).all(|step| has_edge(&document, step[0], step[1])));
            prop_assert!(rules["target_speed"].as_u64().is_none_or(|speed| leg.walk.len() as u64 <= speed + 1));
            prop_assert!(at.map_or(leg.walk.len() == 1, |node| node == leg.walk[0]));
            at = leg.walk.last().copied();
        }
    }

    #[test]
    fn the_solver_agrees_with_every_certificate(document in game(prop_oneof![graph(1..=9), winding_graph(6..=16)]), cops in prop::option::of(1..=2)) {
        let document = with(&document, "cops", cops);
        let answer = solved(&document);
        let (cops, start) = (answer.pursuers().unwrap(), answer.cops().unwrap().start.clone().unwrap_or_default());
        for certificate in certificates(&scenario(&document), cops, &start).unwrap() {
            let (cops, wins) = claim_of(&certificate, &document);
            let value = solved(&with(&document, "cops", cops)).value;
            prop_assert_eq!(value.is_some(), wins, "{:?}", certificate);
            let claims_one_round = matches!(certificate, Certificate::DominatingSet { .. });
            prop_assert!(!claims_one_round || value <= Some(1.0));
        }
    }

    #[test]
    fn one_cop_always_has_a_certificate_under_the_classic_rules(mut graph in graph(2..=12)) {
        graph["directed"] = json!(false);
        let document = json!({ "graph": graph, "game": { "kind": "cops", "cops": 1 } });
        let found = certificates(&scenario(&document), 1, &[]).unwrap();
        let claims: Vec<_> = found.iter().map(|certificate| claim_of(certificate, &document)).collect();
        prop_assert_eq!(claims, [(1, solved(&document).value.is_some())]);
    }

    #[test]
    fn following_the_hints_draws_a_route_that_works(document in patrol(), mut stops in prop::collection::vec(0..5_u32, 1..5)) {
        let (scenario, exists) = (scenario(&document), solved(&document).patrol().unwrap().route_exists.unwrap());
        for _ in 0..40 {
            let hint = route_hint(&scenario, &stops).unwrap().unwrap();
            let answer = solve(&route_through(&scenario, &stops).unwrap()).unwrap();
            let capture = answer.patrol().unwrap().capture.clone().unwrap();
            let targets = document["game"]["targets"].as_array().unwrap().iter().zip(capture);
            let open: Vec<_> = targets.filter(|&(_, chance)| chance < 1.0).map(|(target, _)| target["node"].clone()).collect();
            prop_assert!(hint.neglected.map_or(open.is_empty(), |target| open.contains(&json!(target.place))));
            prop_assert_eq!(hint.completion.is_some(), exists);
            let Some(completion) = hint.completion.filter(|_| !open.is_empty()) else { return Ok(()) };
            stops.truncate(completion.kept as usize);
            stops.extend(completion.added.first());
        }
        prop_assert!(false, "the hints went on for ever");
    }
}

fn explained(fragment: &str, text: &str) -> Explanation {
    Analysis::new(&linked(fragment), &|_| {}).unwrap().explain(&moves(text)).unwrap()
}

#[test]
fn each_game_names_what_a_move_achieves() {
    let (path, search) = ("#graph=path-9&cops=1", "#graph=path-7&game=search&searchers=1");
    for (fragment, line, reason) in [
        (path, "c1:4", Reason::Covers { steps: 4 }),
        (path, "c1:4 r:8", Reason::KeepsTerritory { places: 2 }),
        (path, "c1:3 r:8 c1:4", Reason::ShrinksTerritory { from: 3, to: 2 }),
        (path, "c1:5 r:8 c1:6", Reason::CutsSafeMoves { from: 2, to: 1 }),
        (path, "c1:5 r:8 c1:6 r:8", Reason::OnlySafeMove),
        (path, "c1:6 r:8 c1:7", Reason::CutsSafeMoves { from: 1, to: 0 }),
        (path, "c1:7 r:8 c1:8", Reason::Captures),
        ("#graph=path-9&cops=1&robber=drunk", "c1:3 r:5 c1:4", Reason::MayStumble { probability: 0.5 }),
        (search, "s1:1 fog s1:2", Reason::ShrinksFog { from: 4, to: 3 }),
        (search, "s1:1 fog s1:2 s1:2", Reason::HoldsBackFog),
    ] {
        assert_eq!(explained(fragment, line).reason, Some(reason), "{line}");
    }
}

#[test]
fn an_explanation_tells_nothing_of_where_an_unseen_robber_is() {
    let mut analysis =
        Analysis::new(&linked("#graph=path-4&cops=2&robber=drunk&visible=false"), &|_| {}).unwrap();
    let [caught, free] =
        [1, 3].map(|node| analysis.explain(&moves(&format!("c1:0 c2:0 r:{node} c1:1"))).unwrap());
    assert_eq!(caught, free);
    assert_eq!(caught.reason, Some(Reason::MayCapture { probability: Some(1.0 / 3.0) }));
}

#[test]
fn a_target_that_walks_into_the_plan_has_slipped() {
    let scenario = linked("#graph=path-7&game=search&start=[1]&target_speed=0");
    let mut analysis = Analysis::new(&scenario, &|_| {}).unwrap();
    let mistake = analysis.review(&moves("t:3")).unwrap().remove(0);
    assert_eq!((mistake.side, mistake.before, mistake.after), (Side::Evader, Some(4.0), Some(1.0)));
    assert_eq!(mistake.better.unwrap().text, "t:6");
}

#[test]
fn famous_boards_have_their_famous_arguments() {
    let kinds = |fragment: &str| -> HashSet<String> {
        let (scenario, answer) = (linked(fragment), solve(&linked(fragment)).unwrap());
        let start = answer.cops().unwrap().start.clone().unwrap_or_default();
        let found = certificates(&scenario, answer.pursuers().unwrap(), &start).unwrap();
        found.iter().map(|certificate| json!(certificate)["kind"].as_str().unwrap().to_owned()).collect()
    };
    for (fragment, expected) in [
        ("#graph=petersen", "dominating_set girth"),
        ("#graph=dodecahedron&cops=2", "girth"),
        ("#graph=grid-4x5", "retract_cycle"),
        ("#graph=cycle-200&cops=1", "retract_cycle"),
        ("#graph=binary-tree-15", "dismantling"),
        ("#graph=binary-tree-15&robber_speed=2", ""),
        ("#graph=cycle-6&cops=1&robber=drunk", ""),
    ] {
        assert_eq!(kinds(fragment), moves(expected).into_iter().collect(), "{fragment}");
    }
}
