//! Cops and robber as a match: its positions, its moves, and the policies that give advice.

mod belief_heuristic;
mod distance_heuristic;
mod drunk_policy;
mod evaluation;
mod explanation;
mod invisible_policy;
pub mod moves;
mod retrograde_policy;
mod state;

pub use drunk_policy::DrunkPolicy;
pub use evaluation::ValueTable;
pub use explanation::explain;
pub use invisible_policy::InvisiblePolicy;
pub use retrograde_policy::RetrogradePolicy;
pub use state::CopsState;
