//! Solve and play pursuit games on graphs and maps.
//!
//! A [`Scenario`] says everything about a problem, and [`solve`] gives its [`Answer`]:
//!
//! ```
//! use pursuit_lab::{Scenario, solve};
//!
//! let scenario = Scenario::from_json(r#"{"board": "cycle-13", "game": {"kind": "cops"}}"#)?;
//! let answer = solve(&scenario)?;
//! assert_eq!(answer.value, Some(3.0));
//! assert_eq!(answer.cops().unwrap().cop_number, Some(2));
//! # Ok::<(), pursuit_lab::Error>(())
//! ```
//!
//! [`play`] turns a scenario into a match against the computer, [`formats`] reads and writes boards
//! and links, [`puzzles`] generates puzzles, [`assignment`] marks a class, [`figure`] draws a position for a
//! paper, and [`experiments`] reruns the papers' own.
//!
//! What this reference shows keeps working in later releases. What it hides serves only our own site and command line.

// The layers, from the bottom up. Each imports only from those before it: tests/rust/layers.rs checks that.
// The blank lines keep rustfmt from sorting them.
mod base;

mod numeric;

mod graph;

pub mod board;

mod game;

// Each game is a module of its own, because `games` is the name of a public path in `api`.
#[path = "games/cops/mod.rs"]
mod cops;
#[path = "games/patrol/mod.rs"]
mod patrol;
#[path = "games/search/mod.rs"]
mod search;
#[path = "games/track/mod.rs"]
mod track;

mod model;

pub mod formats;

mod engine;

pub mod assignment;

pub mod figure;

pub mod experiments;

#[cfg(feature = "wasm")]
mod wasm;

mod api;

pub use api::{games, play, puzzles};
#[doc(hidden)]
pub use api::{help, steps};
pub use base::budget::Allowance;
pub use base::{Error, ErrorCode, Result, limits};
#[doc(hidden)]
pub use engine::edit;
pub use engine::{solve, solve_until, solve_with_progress};
pub use game::Status;
pub use model::{Answer, Brief, Control, Details, Scenario};
