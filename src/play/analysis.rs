use rustc_hash::FxHashMap;

use super::history::{self, History};
use super::{Advice, Coach, Slip};
use crate::budget::{Budget, Halt};
use crate::limits::BoardLimit;
use crate::{Allowance, Answer, Error, Result, Scenario};

/// An evader who is safe for ever has made his point after this many rounds.
const ROUNDS_TO_ESCAPE: u32 = 20;

/// A solved scenario that keeps its tables, to advise on any position of a match.
pub struct Analysis {
    scenario: Scenario,
    answer: Answer,
    coach: Option<Box<dyn Coach>>,
    /// Present once the coach is prepared: the moves last asked about.
    history: Option<History>,
    /// Forecasts along that history, by cursor.
    forecasts: FxHashMap<usize, Option<f64>>,
}

impl Analysis {
    /// Solves as far as the answer needs, like [`solve_with_progress`](crate::solve_with_progress).
    ///
    /// # Errors
    /// As for [`solve`](crate::solve), with the limits for playing, and no more memory than by default.
    pub fn new(scenario: &Scenario, progress: &dyn Fn(&Answer)) -> Result<Self> {
        let budget = Budget::for_playing(&scenario.budget, progress);
        let solution = scenario.game.family().solve(&scenario.checked_board(BoardLimit::PLAY)?, &budget)?;
        Ok(Self {
            scenario: scenario.clone(),
            answer: solution.answer,
            coach: solution.coach,
            history: None,
            forecasts: FxHashMap::default(),
        })
    }

    /// The scenario's answer.
    pub fn answer(&self) -> &Answer {
        &self.answer
    }

    /// Works out the value of every position, however long that takes, and tells `progress` how
    /// many rounds are done. [`Self::advise`] does this by itself when it must.
    ///
    /// # Errors
    /// `too_large` if the table does not fit, or if the budget ended before the answer was known.
    pub fn prepare(&mut self, progress: &dyn Fn(u32)) -> Result<()> {
        if self.history.is_some() {
            return Ok(());
        }
        let unsolved =
            || Error::too_large("The solver stopped before it could rate moves. Give it a larger budget.");
        let coach = self.coach.as_mut().ok_or_else(unsolved)?;
        let board = self.scenario.checked_board(BoardLimit::PLAY)?;
        let opening =
            self.scenario.game.family().opening(&board, self.answer.pursuers())?.ok_or_else(unsolved)?;
        let budget = Budget::for_playing(&Allowance { seconds: None, ..self.scenario.budget }, &|_| {});
        coach.prepare(&budget, progress).map_err(|halt| match halt {
            Halt::OutOfTime => unsolved(),
            Halt::Refused(error) => error,
        })?;
        self.history = Some(History::new(opening));
        Ok(())
    }

    /// Advice on the position after these moves.
    ///
    /// # Errors
    /// `invalid` if a move is illegal; else as for [`Self::prepare`].
    pub fn advise(&mut self, moves: &[String]) -> Result<Advice> {
        self.prepare(&|_| {})?;
        let (Some(history), Some(coach)) = (&mut self.history, &self.coach) else {
            unreachable!("just prepared")
        };
        let shared = history.moves().iter().zip(moves).take_while(|(old, new)| old == new).count();
        history.branch(shared, &moves[shared..])?;
        self.forecasts.retain(|&cursor, _| cursor <= shared);
        let mut forecast =
            |cursor| *self.forecasts.entry(cursor).or_insert_with(|| coach.forecast(history.at(cursor)));

        let slips = history.turns().into_iter().filter_map(|(side, cursors)| {
            let (before, after) = (forecast(cursors.start), forecast(cursors.end));
            (before != after).then_some(Slip { side, start: cursors.start as u32, before, after })
        });
        let slips = slips.collect();
        let (position, forecast) = (history.at(moves.len()), forecast(moves.len()));
        let ratings = coach.ratings(position);
        let mut first = ratings.first().cloned();
        let best_turn = history::rest_of_turn(position, |position| {
            first.take().or_else(|| coach.ratings(position).into_iter().next()).map(|rating| rating.text)
        })?;
        let escaped = forecast.is_none() && position.round() > ROUNDS_TO_ESCAPE;
        Ok(Advice { forecast, ratings, best_turn, zones: coach.zones(position), slips, escaped })
    }
}
