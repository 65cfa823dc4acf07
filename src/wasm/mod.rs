//! The JavaScript bindings, which hold no logic.
//!
//! Input arrives as JSON text, so that every caller gets one reader and one set of error messages. Results leave as
//! JavaScript values through `serde-wasm-bindgen`, with TypeScript types that `tsify` generates from the Rust ones.
//! A refusal is thrown as a `Refusal` object.
//!
//! There are two WebAssembly modules. The starter has only `starter.rs`, and is built to be small. The full one has
//! everything, and is built to be fast.
#![allow(clippy::needless_pass_by_value, reason = "JavaScript hands its lists over")]

#[cfg(feature = "wasm-full")]
mod assignments;
#[cfg(feature = "wasm-full")]
mod experiments;
#[cfg(feature = "wasm-full")]
mod files;
#[cfg(feature = "wasm-full")]
mod help;
#[cfg(feature = "wasm-full")]
mod puzzles;
#[cfg(feature = "wasm-full")]
mod solve;
mod starter;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::base::{Error, Result};
use crate::model::Scenario;

/// The value that `JSON.parse` would give: plain objects, and `null` for `None`.
fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    Ts::new_unchecked(serialise(value))
}

/// For types that hold a scenario. Links already turn those into `serde_json`'s values, so going through them saves
/// the starter a second serialiser.
fn to_js_through_json<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    Ts::new_unchecked(serialise(&serde_json::json!(value)))
}

fn serialise(value: &impl Serialize) -> JsValue {
    let converted = value.serialize(&Serializer::json_compatible());
    converted.expect("our types have only text keys, and integers that JavaScript can hold")
}

/// A scenario that was read but not yet checked may have a seed that JavaScript cannot hold.
fn scenario_to_js(scenario: &Scenario) -> Result<Ts<Scenario>> {
    scenario.check_seed()?;
    Ok(to_js_through_json(scenario))
}

/// Reads what the page's own code wrote. No user needs the path to a bad field there, and tracking it takes code.
fn read_from_page<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| Error::invalid(error.to_string()))
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        to_js(&error).into()
    }
}

/// A listener that throws must not stop the solver.
fn notify(listener: &js_sys::Function, message: impl Into<JsValue>) {
    let _ = listener.call1(&JsValue::NULL, &message.into());
}

#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
