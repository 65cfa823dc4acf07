//! Cops and robber, one decision at a time.

mod blind;
mod chase;
mod drunk_coach;
mod greedy;
mod moves;
mod outlook;
mod table_coach;
mod unseen_coach;

pub use chase::Chase;
pub use drunk_coach::DrunkCoach;
pub use greedy::next_post;
pub use outlook::Outlook;
pub use table_coach::TableCoach;
pub use unseen_coach::UnseenCoach;
