//! Which of a task's generated puzzles a student gets.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::packing::checksum;
use super::task::Generated;
use crate::base::Result;
use crate::base::random::Random;
use crate::engine::puzzle::{self, Puzzle};
use crate::game::Goal;
use crate::model::LARGEST_SEED;

/// A task that varies has this many puzzles. Marking generates each only once, however large the class is.
const PUZZLES_PER_TASK: u64 = 40;
/// If a puzzle has the wrong side, its seed is raised by this, at most so many times.
const SEED_STEP: u64 = 1 << 40;
const MAX_SEEDS: u64 = 32;

/// Whose copy of a task it is. This matters only for a puzzle that `varies`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm-full", derive(tsify::Tsify))]
#[serde(untagged, expecting = "it must be a name, or a whole number from 0")]
pub enum Variant {
    /// A student's name. Case and spacing do not matter.
    Student(String),
    /// The number of a worksheet's variant, from 0.
    Sheet(u32),
}

impl Variant {
    /// A generator picks the player's side at random. The teacher writes one text for the whole class, so a puzzle
    /// that varies always has its game's usual goal.
    pub(super) fn puzzle_of(&self, generated: &Generated) -> Result<Puzzle> {
        let generate = |step: u64| {
            let seed = (self.seed_of(generated) + step * SEED_STEP) & LARGEST_SEED;
            puzzle::generate(&generated.game, generated.difficulty, seed)
        };
        let mut puzzle = generate(0)?;
        for step in 1..MAX_SEEDS {
            if !(generated.varies && matches!(puzzle.goal, Goal::Survive | Goal::Follow)) {
                break;
            }
            puzzle = generate(step)?;
        }
        Ok(puzzle)
    }

    pub(super) fn seed_of(&self, puzzle: &Generated) -> u64 {
        if !puzzle.varies {
            return puzzle.seed;
        }
        let number = match self {
            Self::Sheet(number) => u64::from(*number) % PUZZLES_PER_TASK,
            // Each task draws anew, so two students who share one puzzle rarely share the next.
            Self::Student(name) => Random::new(checksum(name_key(name).as_bytes()).into(), puzzle.seed)
                .below(PUZZLES_PER_TASK as usize) as u64,
        };
        puzzle.seed.wrapping_mul(PUZZLES_PER_TASK).wrapping_add(number) & LARGEST_SEED
    }
}

/// Equal for two ways of typing one name.
pub(super) fn name_key(name: &str) -> String {
    name.nfkc().collect::<String>().to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}
