use std::fmt;

use serde::{Serialize, Serializer};

use crate::games::{cops, search};

/// What a solver found, and how much of it is proven. In each number, `None` stands for "never".
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
// Spelled out, because an interface cannot extend the union of the games' details.
#[cfg_attr(
    feature = "wasm",
    tsify(type = "{ status: Status } & Record<'value' | 'lower' | 'upper', number | null> & Details")
)]
#[non_exhaustive]
pub struct Answer {
    /// Whether `value` is proven to be the optimum.
    pub status: Status,
    /// What the returned strategy really achieves, as scored by the referee.
    #[serde(serialize_with = "plain_number")]
    pub value: Option<f64>,
    /// A proven lower bound on the optimum.
    #[serde(serialize_with = "plain_number")]
    pub lower: Option<f64>,
    /// A proven upper bound on the optimum, where a finite one is known.
    #[serde(serialize_with = "plain_number")]
    pub upper: Option<f64>,
    /// The strategy, and what else the game has to tell.
    #[serde(flatten)]
    pub details: Details,
}

/// How much of an [`Answer`] is proven.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// The value is the optimum.
    Solved,
    /// The budget ended first; the optimum lies between the bounds.
    Bounded,
}

/// The part of an [`Answer`] that belongs to one game.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Details {
    /// Cops and robber.
    Cops(cops::CopsDetails),
    /// Limited-visibility search.
    Search(search::SearchDetails),
}

impl Answer {
    pub(crate) fn solved(value: Option<f64>, details: Details) -> Self {
        Self { status: Status::Solved, value, lower: value, upper: value, details }
    }

    /// An answer with no strategy yet.
    pub(crate) fn at_least(lower: f64, details: Details) -> Self {
        Self { status: Status::Bounded, value: None, lower: Some(lower), upper: None, details }
    }

    /// The details, if this answers a game of cops and robber.
    pub fn cops(&self) -> Option<&cops::CopsDetails> {
        match &self.details {
            Details::Cops(details) => Some(details),
            Details::Search(_) => None,
        }
    }

    /// The details, if this answers a search.
    pub fn search(&self) -> Option<&search::SearchDetails> {
        if let Details::Search(details) = &self.details { Some(details) } else { None }
    }

    /// How many pursuers the answer is for, once that is settled.
    pub fn pursuers(&self) -> Option<u32> {
        match &self.details {
            Details::Cops(details) => details.cops,
            Details::Search(details) => Some(details.searchers),
        }
    }

    /// The answer as one line of JSON.
    pub fn to_json(&self) -> String {
        crate::formats::json::write(self)
    }
}

/// The answer as one line of plain words.
impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.details {
            Details::Cops(details) => details.describe(self, out),
            Details::Search(details) => details.describe(self, out),
        }
    }
}

/// Writes 3 rather than 3.0, so that typed readers can take a count of rounds as an integer.
#[expect(clippy::ref_option, reason = "serde fixes the signature")]
fn plain_number<S: Serializer>(number: &Option<f64>, out: S) -> Result<S::Ok, S::Error> {
    match *number {
        Some(whole) if whole.fract() == 0.0 && whole.abs() < 1e15 => out.serialize_i64(whole as i64),
        other => other.serialize(out),
    }
}
