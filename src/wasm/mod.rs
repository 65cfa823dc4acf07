//! The JavaScript bindings: thin, with no logic. Everything crosses as JSON text, which keeps one
//! reader, and so one set of error messages, for every caller. A refusal is thrown as its error answer.
//!
//! They make two modules, so that the first game need not wait for the readers and writers of files.
#![allow(missing_docs, clippy::missing_errors_doc, clippy::needless_pass_by_value, reason = "see www/core")]

#[cfg(feature = "wasm-files")]
pub mod files;
#[cfg(feature = "wasm-games")]
pub mod games;

use wasm_bindgen::prelude::*;

use crate::Error;

type Thrown<T = String> = Result<T, Error>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        error.to_json().into()
    }
}

#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
