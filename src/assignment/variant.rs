//! Which of a task's generated puzzles a student gets.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::packing::checksum;
use super::task::Generated;
use crate::base::random::Random;
use crate::model::LARGEST_SEED;

/// A task that varies has this many puzzles. Marking generates each only once, however large the class is.
const PUZZLES_PER_TASK: u64 = 40;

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
