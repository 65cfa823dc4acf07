//! A solved scenario's strategy and values, as rows.

use super::{Analysis, Chart, Side};
use crate::formats::table::{Cell, Table, TableKind};
use crate::games::Game;
use crate::{Details, Error, Result};

impl Analysis {
    /// The solver's strategy, or the values that it found. The manual lists each game's columns.
    ///
    /// # Errors
    /// `invalid` if there is no such table; `too_large` past [`TABLE_ROWS`](crate::limits::TABLE_ROWS).
    pub fn table(&mut self, kind: TableKind) -> Result<Table> {
        let is_strategy = kind == TableKind::Strategy;
        let table = match (&self.answer().details, &self.scenario().game) {
            (Details::Patrol(details), Game::Patrol(game)) => details.table(kind, game),
            (Details::Search(details), _) => details.strategy().filter(|_| is_strategy),
            (Details::Track(details), _) if is_strategy => details.strategy(),
            (Details::Track(_), _) => {
                let chart = self.chart(&[], Side::Pursuer)?.or(self.chart(&[], Side::Evader)?);
                let unplaced = || {
                    Error::invalid("Give `game.pursuer` or `game.evader`, to list each cell for the other.")
                };
                Some(of_chart(&chart.ok_or_else(unplaced)?))
            }
            (Details::Cops(details), _) => match details.strategy() {
                Some(table) => is_strategy.then_some(table),
                None => self.prepared_coach()?.positions(kind).transpose()?,
            },
            (Details::Patrol(_), _) => None,
        };
        let table = table.ok_or_else(|| {
            Error::invalid(if is_strategy {
                "The answer has no line of play to list: none ends the game, or none was found."
            } else {
                "This game has no table of values. Ask for its strategy."
            })
        })?;
        let scenario = self.scenario();
        table.named(scenario.playable_board()?.place_names(scenario.game.family().pieces_stand_on()))
    }
}

fn of_chart(Chart { outcomes, rounds }: &Chart) -> Table {
    let mut table = Table::new(["x", "y", "outcome", "rounds"]);
    for (row, y) in outcomes.iter().zip(0..) {
        for (outcome, x) in row.bytes().zip(0..) {
            let known = rounds.as_ref().map(|rounds| rounds[y as usize * row.len() + x as usize]);
            let (word, rounds) = match outcome {
                b'+' => ("tracked", Cell::Number(f64::INFINITY)),
                b'-' => ("escapes", known.map_or(Cell::Blank, Cell::from)),
                b'.' => ("out of sight", Cell::Blank),
                _ => continue,
            };
            table.push([Cell::from(x), Cell::from(y), Cell::Word(word), rounds]);
        }
    }
    table
}
