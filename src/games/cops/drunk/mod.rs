//! The drunk robber, who steps to a neighbour by chance: seen, and unseen.

mod beam;
mod greedy;
mod meeting;
mod paper;
mod proof;
mod referee;
mod stagger;
mod values;
mod walk;

pub use greedy::scent;
pub use paper::{cadr, pruned_search};
pub use stagger::Stagger;
pub use values::{Values, solve_seen};
pub use walk::solve_unseen;
