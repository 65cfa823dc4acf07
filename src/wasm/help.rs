//! The reasons behind hints and verdicts, the review of a game, and the target's escape.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::starter::Analysis;
use super::to_js;
use crate::base::Result;
use crate::cops::Certificate;
use crate::engine::{Match, help};
use crate::game::explanation::{Explanation, ReviewedMove};
use crate::model::Scenario;
use crate::patrol::RouteHint;
use crate::search::EscapeLeg;

#[wasm_bindgen]
pub fn certificates(scenario: &str, cops: u32, start: &[u32]) -> Result<Vec<Ts<Certificate>>> {
    Ok(help::certificates(&Scenario::from_json(scenario)?, cops, start)?.iter().map(to_js).collect())
}

#[wasm_bindgen(js_name = routeHint)]
pub fn route_hint(scenario: &str, stops: &[u32]) -> Result<Option<Ts<RouteHint>>> {
    Ok(help::route_hint(&Scenario::from_json(scenario)?, stops)?.as_ref().map(to_js))
}

#[wasm_bindgen(js_name = escapeRoute)]
pub fn escape_route(scenario: &str, pursuers: Option<u32>) -> Result<Vec<Ts<EscapeLeg>>> {
    let game = Match::new(&Scenario::from_json(scenario)?, pursuers)?;
    Ok(game.iter().flat_map(Match::escape_route).map(|leg| to_js(&leg)).collect())
}

#[wasm_bindgen]
impl Analysis {
    pub fn explain(&mut self, moves: Vec<String>) -> Result<Ts<Explanation>> {
        Ok(to_js(&self.0.explain(&moves)?))
    }

    pub fn review(&mut self, moves: Vec<String>) -> Result<Vec<Ts<ReviewedMove>>> {
        Ok(self.0.review(&moves)?.iter().map(to_js).collect())
    }

    #[wasm_bindgen(js_name = reviewLast)]
    pub fn review_last(&mut self, moves: Vec<String>) -> Result<Option<Ts<ReviewedMove>>> {
        Ok(self.0.review_last(&moves)?.as_ref().map(to_js))
    }
}
