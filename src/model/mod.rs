//! The documents that cross the public interface: a scenario in, and an answer out.

mod answer;
mod brief;
mod games;
mod play;
mod scenario;

pub use answer::Answer;
pub use brief::{Brief, Control};
pub(crate) use games::GameKind;
pub use games::{Details, Game};
pub use play::{Opponent, Play, Seat};
pub(crate) use scenario::LARGEST_SEED;
pub use scenario::Scenario;
