//! What each round took from the images. J for a pair is the round that took it.
//!
//! All of it is about ten times the table, so on a large map only a window of pairs is written down.

use super::tiles::{Bit, SIDE, Tile, TileId};
use crate::games::track::ground::{Area, Ground};
use crate::games::track::rules::State;

/// The pairs that a journal is about.
#[derive(Clone, Copy)]
pub struct Window {
    pub pursuers: Area,
    pub evaders: Area,
}

impl Window {
    pub const EVERYTHING: Self = Self { pursuers: Area::EVERYWHERE, evaders: Area::EVERYWHERE };

    pub fn around(state: State, ground: &Ground, margin: u32) -> Self {
        let around = |cell| Area::around(ground.place(cell), margin);
        Self { pursuers: around(state.pursuer), evaders: around(state.evader) }
    }

    pub fn holds(self, state: State, ground: &Ground) -> bool {
        self.pursuers.holds(ground.place(state.pursuer)) && self.evaders.holds(ground.place(state.evader))
    }
}

struct Entry {
    round: u32,
    id: TileId,
    /// The same image's entry before this one, counted from 1.
    earlier: u32,
    lost: [u16; SIDE],
}

/// The journal of one row of evader cells, whose images are numbered `layer * width + x`.
#[derive(Default)]
pub struct Page {
    latest: Vec<u32>,
    entries: Vec<Entry>,
}

impl Page {
    pub fn write(&mut self, image: usize, round: u32, id: TileId, lost: Tile) {
        if image >= self.latest.len() {
            self.latest.resize(image + 1, 0);
        }
        if self.entries.len() == self.entries.capacity() {
            self.entries.reserve_exact(self.entries.len() / 3 + 16);
        }
        self.entries.push(Entry { round, id, earlier: self.latest[image], lost: lost.to_array() });
        self.latest[image] = self.entries.len() as u32;
    }

    pub fn round_that_took(&self, image: usize, bit: Bit) -> Option<u32> {
        let entry = |number: u32| self.entries.get((number as usize).checked_sub(1)?);
        let mut entries =
            std::iter::successors(entry(*self.latest.get(image)?), |later| entry(later.earlier));
        entries.find(|entry| entry.id == bit.id && bit.is_in(&entry.lost)).map(|entry| entry.round)
    }

    pub fn bytes(&self) -> usize {
        self.entries.capacity() * size_of::<Entry>() + self.latest.capacity() * size_of::<u32>()
    }
}
