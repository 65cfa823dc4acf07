//! Stochastic hill climbing with restarts, towards a puzzle that meets the requirements of a difficulty.

use std::ops::RangeInclusive;

use super::{Measure, Setup};
use crate::base::random::Random;
use crate::base::termination;

/// What a puzzle of one difficulty must measure.
#[derive(Clone)]
pub(crate) struct Requirements {
    pub length: RangeInclusive<u32>,
    pub departures: RangeInclusive<u32>,
    /// Random play may reach par at most once in so many games.
    pub odds: u32,
}

impl Requirements {
    pub fn new(length: RangeInclusive<u32>, departures: RangeInclusive<u32>, odds: u32) -> Self {
        Self { length, departures, odds }
    }

    pub fn must_defeat_greed(&self) -> bool {
        *self.departures.start() > 0
    }

    /// How far a puzzle is from the requirements, or 0 if it meets them.
    pub fn shortfall(&self, measure: &Measure) -> u32 {
        self.length_shortfall(measure.length)
            + 2 * gap(&self.departures, measure.departures)
            + u32::from(measure.chance * f64::from(self.odds) > 1.0)
    }

    /// The part of the shortfall that is known before any position is measured.
    pub fn length_shortfall(&self, length: u32) -> u32 {
        3 * gap(&self.length, length)
    }
}

fn gap(range: &RangeInclusive<u32>, value: u32) -> u32 {
    range.start().saturating_sub(value) + value.saturating_sub(*range.end())
}

/// One game's candidates for a puzzle.
pub(crate) trait Generator {
    type Settings;
    /// A board, with whatever else the search varies.
    type Draft: Clone;

    /// How many changes are tried on one draft before the search starts afresh.
    const CHANGES: u32;

    /// After so many tries, the search settles for the nearest puzzle. This bounds its time.
    fn patience(&self) -> u32;

    fn requirements(&self) -> &Requirements;

    fn draft(&self, random: &mut Random) -> Self::Draft;

    /// Makes a small change.
    fn change(&self, draft: &mut Self::Draft, random: &mut Random);

    /// The draft's position with the least shortfall. `None` if it has none with a shortfall of at most `limit`.
    fn best_position(
        &self,
        draft: &Self::Draft,
        limit: u32,
        random: &mut Random,
    ) -> Option<Setup<Self::Settings>>;
}

/// A puzzle that meets the generator's requirements, or the nearest to them once its patience runs out. `None` if
/// after twice as many tries there is no puzzle, or none that defeats greedy play where that is required.
pub(crate) fn find<G: Generator>(generator: &G, random: &mut Random) -> Option<Setup<G::Settings>> {
    let requirements = generator.requirements();
    let (mut kept, mut least) = (generator.draft(random), u32::MAX);
    let mut nearest: Option<(u32, Setup<G::Settings>)> = None;
    for tries in 1..=2 * generator.patience() {
        termination::poll(termination::STEPS_BETWEEN_CALLS);
        let mut draft = kept.clone();
        generator.change(&mut draft, random);
        let setup = generator.best_position(&draft, least, random);
        let shortfall = setup.as_ref().map_or(u32::MAX, |setup| requirements.shortfall(&setup.measure));
        // Changes that make no difference are kept too, so that the search can cross a plateau.
        if shortfall <= least {
            (kept, least) = (draft, shortfall);
        }
        if let Some(setup) =
            setup.filter(|setup| setup.measure.departures > 0 || !requirements.must_defeat_greed())
            && nearest.as_ref().is_none_or(|&(known, _)| shortfall < known)
        {
            nearest = Some((shortfall, setup));
        }
        if nearest.as_ref().is_some_and(|&(shortfall, _)| shortfall == 0 || tries >= generator.patience()) {
            break;
        }
        if tries % G::CHANGES == 0 {
            (kept, least) = (generator.draft(random), u32::MAX);
        }
    }
    nearest.map(|(_, setup)| setup)
}
