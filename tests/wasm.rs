//! The solver where the site runs it: in a browser's worker, with simd128 and 32-bit sizes.
#![cfg(target_arch = "wasm32")]

mod common;

use pursuit_lab::play::Analysis;
use pursuit_lab::{Status, solve};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_dedicated_worker);

const _: () = assert!(cfg!(target_feature = "simd128"));

#[wasm_bindgen_test]
fn answers() {
    common::cases::check_answers();
}

#[wasm_bindgen_test]
fn experiments_pose_the_same_instances() {
    common::stored::check_instances();
}

#[wasm_bindgen_test]
fn refusals() {
    common::cases::check_refusals();
}

#[wasm_bindgen_test]
fn stored_links_and_boards() {
    common::stored::check_links();
    common::stored::check_named_boards();
}

#[wasm_bindgen_test]
fn the_clock_works() {
    let mut hurried = common::linked("#graph=torus-12x12&cops=3");
    hurried.budget.seconds = Some(1e-6);
    assert_eq!(solve(&hurried).unwrap().status, Status::Bounded);
}

#[wasm_bindgen_test]
fn a_whole_table_gives_advice() {
    let mut analysis = Analysis::new(&common::linked("#graph=grid-12x12&cops=2"), &|_| {}).unwrap();
    assert_eq!(analysis.advise(&common::moves("c1:0 c2:0 r:143")).unwrap().forecast, Some(22.0));
}
