//! Cops and robber, one decision at a time.

mod chase;
mod coach;
mod greedy;
mod moves;

pub use chase::Chase;
pub use coach::TableCoach;
pub use greedy::next_post;
