use std::fmt;

use serde::{Serialize, Serializer};

use crate::Scenario;
use crate::board::Names;
use crate::games::{cops, patrol, search, track};
use crate::limits::BoardLimit;

/// What a solver found, and how much of it is proven. In each number, `None` stands for "never".
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
// Spelled out, because an interface cannot extend the union of the games' details.
#[cfg_attr(
    feature = "wasm",
    tsify(type = "{ status: Status } & (\
        (Record<'value' | 'lower' | 'upper', number | null> & Exclude<Details, { kind: 'track' }>) | \
        (Partial<Record<'value' | 'lower' | 'upper', number | null>> & Extract<Details, { kind: 'track' }>))")
)]
#[non_exhaustive]
pub struct Answer {
    /// Whether `value` is proven to be the optimum.
    pub status: Status,
    /// What the returned strategy really achieves, as scored by the referee.
    pub value: Option<f64>,
    /// A proven lower bound on the optimum.
    pub lower: Option<f64>,
    /// A proven upper bound on the optimum, where a finite one is known.
    pub upper: Option<f64>,
    /// The strategy, and what else the game has to tell.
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
    /// Tracking.
    Track(track::TrackDetails),
    /// Patrolling.
    Patrol(patrol::PatrolDetails),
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
        if let Details::Cops(details) = &self.details { Some(details) } else { None }
    }

    /// The details, if this answers a search.
    pub fn search(&self) -> Option<&search::SearchDetails> {
        if let Details::Search(details) = &self.details { Some(details) } else { None }
    }

    /// The details, if this answers a tracking game.
    pub fn track(&self) -> Option<&track::TrackDetails> {
        if let Details::Track(details) = &self.details { Some(details) } else { None }
    }

    /// The details, if this answers a patrol.
    pub fn patrol(&self) -> Option<&patrol::PatrolDetails> {
        if let Details::Patrol(details) = &self.details { Some(details) } else { None }
    }

    /// How many pursuers a match on this answer has, once that is settled.
    pub fn pursuers(&self) -> Option<u32> {
        match &self.details {
            Details::Cops(details) => details.cops,
            Details::Search(details) => Some(details.searchers),
            Details::Track(_) => Some(1),
            Details::Patrol(_) => None,
        }
    }

    /// The answer as one line of plain words, with nodes by their labels in the scenario that it answers.
    pub fn in_words(&self, scenario: &Scenario) -> String {
        let board = scenario.checked_board(BoardLimit::SOLVE).ok().filter(|_| self.track().is_none());
        let names = board.and_then(|board| board.place_names(scenario.game.family().pieces_stand_on()));
        fmt::from_fn(|out| self.describe(Names(names.as_deref()), out)).to_string()
    }

    fn describe(&self, names: Names, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.details {
            Details::Cops(details) => details.describe(self, names, out),
            Details::Search(details) => details.describe(self, names, out),
            Details::Track(details) => details.describe(self, out),
            Details::Patrol(details) => details.describe(self, names, out),
        }
    }

    /// The answer as one line of JSON.
    pub fn to_json(&self) -> String {
        crate::formats::json::write(self)
    }
}

/// The answer as one line of plain words, with nodes by their indices.
impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.describe(Names::default(), out)
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Numbers {
            #[serde(serialize_with = "plain_number")]
            value: Option<f64>,
            #[serde(serialize_with = "plain_number")]
            lower: Option<f64>,
            #[serde(serialize_with = "plain_number")]
            upper: Option<f64>,
        }
        #[derive(Serialize)]
        struct Written<'a> {
            status: Status,
            #[serde(flatten)]
            numbers: Option<Numbers>,
            #[serde(flatten)]
            details: &'a Details,
        }
        let Self { status, value, lower, upper, ref details } = *self;
        // Where no value was asked for, `null` would claim "never".
        let numbers =
            self.track().is_none_or(|track| track.has_value).then_some(Numbers { value, lower, upper });
        Written { status, numbers, details }.serialize(out)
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
