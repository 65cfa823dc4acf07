//! The incumbent of the anytime solver: the best strategy that the referee has scored, and the proven bounds.

use super::details::{Answer, PatrolDetails};
use super::referee::{self, Claims, Score};
use super::rules::Rules;
use super::settings::PatrolGame;
use super::strategy::Strategy;
use crate::base::budget::{Budget, Interrupted};
use crate::game::{Progress, Status};

pub const DEFAULT_SECONDS: u64 = 10;
/// A game counts as solved when the gap between the bounds is at most this fraction of the total value.
const RELATIVE_GAP: f64 = 1e-4;

/// The best strategy so far, and what is proven.
pub struct Incumbent<'a> {
    pub rules: &'a Rules,
    pub best: Option<(Strategy, Score)>,
    pub upper: f64,
    pub route_exists: Option<bool>,
    pub allowed_gap: f64,
    pub budget: &'a Budget,
    progress: Progress<'a, PatrolDetails>,
}

impl<'a> Incumbent<'a> {
    pub fn new(
        game: &PatrolGame,
        rules: &'a Rules,
        budget: &'a Budget,
        progress: Progress<'a, PatrolDetails>,
    ) -> Self {
        let (upper, allowed_gap) =
            (rules.total_value(), game.epsilon.max(RELATIVE_GAP * rules.total_value()));
        Self { rules, best: None, upper, route_exists: None, allowed_gap, budget, progress }
    }

    /// Runs a search under other rules, which may differ only in `memory`, and keeps what it finds.
    pub fn under<T>(&mut self, rules: &Rules, search: impl FnOnce(&mut Incumbent) -> T) -> T {
        let mut inner = Incumbent { rules, best: self.best.take(), ..*self };
        let outcome = search(&mut inner);
        self.best = inner.best;
        outcome
    }

    pub fn value(&self) -> f64 {
        self.best.as_ref().map_or(f64::NEG_INFINITY, |(_, score)| score.value)
    }

    pub fn is_solved(&self) -> bool {
        self.upper - self.value() <= self.allowed_gap
    }

    /// Scores a strategy, and keeps it if it is the best. The first is scored even if the time is up.
    pub fn offer(&mut self, strategy: Strategy) -> Result<Score, Interrupted> {
        let grace = self.budget.without_deadline().or_within(DEFAULT_SECONDS);
        let score =
            referee::score(self.rules, &strategy, if self.best.is_none() { &grace } else { self.budget })?;
        if score.value > self.value() {
            referee::check_legal(self.rules, &strategy).expect("the solver's strategy is legal");
            self.best = Some((strategy, score.clone()));
            if !self.is_solved() {
                (self.progress)(self.answer());
            }
        }
        Ok(score)
    }

    /// Records the caller's proof that no allowed strategy is better than the incumbent.
    pub fn close_gap(&mut self) {
        self.upper = self.value();
    }

    pub fn has_no_route(&self) -> bool {
        self.route_exists == Some(false)
    }

    pub fn answer(&self) -> Answer {
        let bare = || PatrolDetails { total: self.rules.total_value(), ..PatrolDetails::default() };
        let details = self
            .best
            .as_ref()
            .map_or_else(bare, |(strategy, score)| PatrolDetails::of(self.rules, strategy, score));
        if let Some((_, score)) = &self.best {
            let claims = Claims { upper: self.upper, is_route: self.route_exists == Some(true) };
            referee::check_claims(self.rules, score, claims).expect("the solver's claims fit the score");
        }
        let value = self.best.as_ref().map(|(_, score)| score.value);
        let is_solved = if value.is_some() { self.is_solved() } else { self.route_exists == Some(false) };
        Answer {
            status: if is_solved { Status::Solved } else { Status::Bounded },
            value,
            lower: value,
            upper: value.map(|value| self.upper.max(value)),
            details: PatrolDetails { route_exists: self.route_exists, ..details },
        }
    }
}
