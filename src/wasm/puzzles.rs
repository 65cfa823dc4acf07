//! Generated puzzles.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::to_js_through_json;
use crate::base::Result;
use crate::engine::puzzle::{self, Puzzle};

/// JavaScript would round a fraction and wrap a negative number. This makes them too large, so that they are refused.
fn whole(number: f64) -> f64 {
    if number >= 0.0 && number.fract() == 0.0 { number } else { f64::MAX }
}

#[wasm_bindgen(js_name = generatePuzzle)]
pub fn generate_puzzle(game: &str, difficulty: f64, seed: f64) -> Result<Ts<Puzzle>> {
    Ok(to_js_through_json(&puzzle::generate(game, whole(difficulty) as u32, whole(seed) as u64)?))
}

/// The month and the day count from 1.
#[wasm_bindgen(js_name = dailyPuzzle)]
pub fn daily_puzzle(year: f64, month: f64, day: f64) -> Result<Ts<Puzzle>> {
    let [year, month, day] = [year, month, day].map(|number| whole(number) as u32);
    Ok(to_js_through_json(&puzzle::daily(year, month, day)?))
}
