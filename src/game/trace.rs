//! The frames in which a game reports the steps of an algorithm.

use serde::{Deserialize, Serialize};

use super::information_graph::InformationGraph;
use super::scene::{ScenePiece, pursuers_on};
use crate::base::budget::Budget;
use crate::base::{Error, Result};
use crate::board::Board;

/// A longer run shows its first steps and its last.
pub(crate) const MAX_FRAMES: usize = 150;

/// What happened in one step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "StepEvent"))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's sentence explains its fields")]
pub enum Event {
    /// The cops win `won` of all `positions` within `round` rounds.
    Won { round: u32, won: u64, positions: u64 },
    /// A fixed point is reached. The best start takes `rounds`, or never wins.
    Settled { rounds: Option<u32> },
    /// After this `sweep` over all positions, the best start is thought to take `rounds` on average.
    Sweep { sweep: u32, rounds: f64 },
    /// After this `round`, the drunk robber is still free with this `chance`.
    Belief { round: u32, chance: f64 },
    /// The mean capture time has been found: `rounds`, or never.
    Mean { rounds: Option<f64> },
    /// `corner` is dominated: its closed neighbourhood is contained in that of `cover`.
    Corner { corner: u32, cover: u32 },
    /// No corner is among the nodes that are `left`.
    Dismantled { left: u32 },
    /// The information state of this `number`, from 1, is `moves` from a start and has so many `dirty` nodes.
    State { number: u32, moves: u32, dirty: u32 },
    /// A clear state was reached in `moves`, or none can be, after so many `states`.
    Searched { states: u32, moves: Option<u32> },
    /// Within `round` rounds, the evader escapes from `bad` of the pairs of cells that are `visible`.
    Bad { round: u32, bad: u64, visible: u64 },
    /// The bad region has stopped growing, and leaves so many pairs `tracked`.
    Stable { tracked: u64 },
    /// The route reaches the target on `node` in this `turn`, with so many `choices` of a next one.
    Arrive { node: u32, turn: u64, choices: u32 },
    /// No choice is left from the target on `node`.
    BackUp { node: u32 },
    /// The route has visited every target and is back at its start, but repeating it would miss a deadline.
    OpenLap,
    /// A route of so many `moves` was found, or none.
    Route { moves: Option<u32> },
    /// So many `steps` are left out here.
    Skipped { steps: u64 },
    /// Not a step, but a state of the information graph: `moves` from a start, with so many `dirty` nodes.
    Chosen { moves: u32, dirty: u32 },
}

/// How a place is marked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Highlight {
    /// Not at all.
    #[default]
    Plain,
    /// Decided in this step.
    Fresh,
    /// Decided in an earlier step.
    Done,
    /// Seen by a pursuer, or a target.
    Lit,
    /// Not decided yet, and so far good for the pursuer.
    Good,
    /// The evader may be here.
    Fog,
    /// Taken off the board.
    Gone,
}

/// One step, and the board after it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Frame {
    /// What happened.
    #[cfg_attr(feature = "wasm", tsify(type = "StepEvent"))]
    pub event: Event,
    /// Where the pursuers stand.
    pub pursuers: Vec<u32>,
    /// The same, as a scene shows them.
    pub pieces: Vec<ScenePiece>,
    /// For each place.
    pub highlights: Vec<Highlight>,
    /// Places, each with its rounds, its chance, or the turns that it can still wait.
    pub numbers: Vec<(u32, f64)>,
    /// Places that arrows lead through.
    pub path: Vec<u32>,
    /// In a search, the information graph as far as it has grown.
    pub graph: Option<InformationGraph>,
}

/// A run of an algorithm.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trace {
    /// Its steps.
    pub frames: Vec<Frame>,
    /// In a search, each state that the frames' graphs show, as it looks on the board.
    pub states: Vec<Frame>,
}

impl Frame {
    pub(crate) fn new(
        event: Event,
        pursuers: &[u32],
        highlights: impl IntoIterator<Item = Highlight>,
    ) -> Self {
        Self {
            event,
            pursuers: pursuers.to_vec(),
            pieces: pursuers_on(pursuers),
            highlights: highlights.into_iter().collect(),
            numbers: Vec::new(),
            path: Vec::new(),
            graph: None,
        }
    }
}

impl Highlight {
    /// For a place that is decided in step `decided`, as seen after step `now`.
    pub(crate) fn after(decided: u32, now: u32) -> Self {
        match decided.cmp(&now) {
            std::cmp::Ordering::Less => Self::Done,
            std::cmp::Ordering::Equal => Self::Fresh,
            std::cmp::Ordering::Greater => Self::Plain,
        }
    }
}

/// Collects the frames of a run, up to `MAX_FRAMES`.
#[derive(Default)]
pub(crate) struct FrameRecorder {
    frames: Vec<Frame>,
    skipped: u64,
}

impl FrameRecorder {
    pub fn add(&mut self, frame: impl FnOnce() -> Frame) {
        if self.frames.len() < MAX_FRAMES {
            self.frames.push(frame());
        } else {
            self.skipped += 1;
        }
    }

    pub fn end_with(mut self, last: Frame) -> Trace {
        let gap = self.frames.last().filter(|_| self.skipped > 0);
        self.frames.extend(
            gap.map(|frame| Frame { event: Event::Skipped { steps: self.skipped }, ..frame.clone() }),
        );
        self.frames.push(last);
        Trace { frames: self.frames, states: Vec::new() }
    }
}

/// What a game is asked to step through.
pub(crate) struct TraceRequest<'a> {
    pub board: &'a Board,
    /// How many pursuers, where the game has a number.
    pub team: Option<usize>,
    /// Where they stand in the scenario's match, once all are placed.
    pub placed: Option<Vec<u32>>,
    pub budget: &'a Budget,
}

impl TraceRequest<'_> {
    pub fn team(&self) -> Result<usize> {
        self.team.ok_or_else(|| Error::invalid("The number of pursuers is not known yet. Set one."))
    }
}
