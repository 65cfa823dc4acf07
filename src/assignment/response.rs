//! What a student did in one task.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::base::json::is_default;
use crate::board::GraphSpec;
use crate::patrol::Post;

/// A student's work on one task. It holds no verdict: marking works that out again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, expecting = "an object with a `task`")]
#[non_exhaustive]
pub struct TaskResponse {
    /// The [digest](super::PreparedTask::digest) of the task that the student saw.
    pub task: String,
    /// The moves of both sides, with the given ones.
    #[serde(default, skip_serializing_if = "is_default")]
    pub moves: Vec<String>,
    /// The seed of that game's chance moves.
    #[serde(default, skip_serializing_if = "is_default")]
    pub seed: u64,
    /// A patrol's closed walk.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub route: Option<Vec<Post>>,
    /// The graph that was built or changed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub graph: Option<GraphSpec>,
    /// The number that was given.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number: Option<Amount>,
    /// The index of the chosen option, from 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub choice: Option<u32>,
    /// The picked nodes. An empty list answers that there are none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub nodes: Option<Vec<u32>>,
    /// How many hints the student's page counted.
    #[serde(default, skip_serializing_if = "is_default")]
    pub hints: u32,
    /// How many checks or restarts it counted.
    #[serde(default, skip_serializing_if = "is_default")]
    pub tries: u32,
}

impl TaskResponse {
    /// An empty response to the task with this digest.
    pub fn to(digest: impl Into<String>) -> Self {
        Self { task: digest.into(), ..Self::default() }
    }

    /// Without the counts, which do not change a mark.
    pub(super) fn work(&self) -> Self {
        Self { hints: 0, tries: 0, ..self.clone() }
    }

    pub(super) fn is_empty(&self) -> bool {
        Self { seed: 0, ..self.work() } == Self::to(&self.task)
    }
}

/// A number, or `"never"` for a game that does not end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify), tsify(type = "number | 'never'"))]
#[serde(try_from = "Value", into = "Value")]
pub enum Amount {
    /// A number.
    Finite(f64),
    /// Infinitely many rounds.
    Never,
}

impl Amount {
    pub(super) fn is_within(self, tolerance: f64, other: Self) -> bool {
        /// So that 0.35 is within 0.05 of 0.3, although none of them is exact in binary.
        const ROUNDING: f64 = 1e-6;
        match (self, other) {
            (Self::Finite(one), Self::Finite(other)) => (one - other).abs() <= tolerance + ROUNDING,
            _ => self == other,
        }
    }
}

impl From<Option<f64>> for Amount {
    fn from(rounds: Option<f64>) -> Self {
        rounds.map_or(Self::Never, Self::Finite)
    }
}

impl From<Amount> for Value {
    fn from(amount: Amount) -> Self {
        match amount {
            Amount::Finite(whole) if whole.fract() == 0.0 && whole.abs() < 1e15 => (whole as i64).into(),
            Amount::Finite(number) => number.into(),
            Amount::Never => "never".into(),
        }
    }
}

impl TryFrom<Value> for Amount {
    type Error = &'static str;

    fn try_from(value: Value) -> Result<Self, Self::Error> {
        if value == "never" {
            return Ok(Self::Never);
        }
        value.as_f64().map(Self::Finite).ok_or("it must be a number, or \"never\"")
    }
}

/// With at most three decimals.
impl fmt::Display for Amount {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Finite(huge) if huge.abs() >= 1e15 => write!(out, "{huge:e}"),
            // Adding zero turns a negative zero into a plain one.
            Self::Finite(number) => write!(out, "{}", (number * 1000.0).round() / 1000.0 + 0.0),
            Self::Never => out.write_str("never"),
        }
    }
}

#[cfg(feature = "cli")]
impl schemars::JsonSchema for Amount {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Amount".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({ "anyOf": [{ "type": "number" }, { "const": "never" }] })
    }
}
