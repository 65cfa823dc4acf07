//! A position of cops and robber or of a search.

use super::board::{draw_ground, draw_places};
use super::overlay::Overlay;
use super::sheet::{Item, Sheet, decimal};
use super::style::{BLACK, Hue, Paint, Shape, Style, WHITE};
use crate::board::{Drawing, Point};
use crate::games::Game;
use crate::play::{Mark, Piece, Side, View, Zone};

/// Steps of the heat map.
const HEATS: f64 = 4.0;

pub fn draw(sheet: &mut Sheet, drawing: &Drawing, game: &Game, view: &View, overlay: &Overlay) {
    draw_ground(sheet, drawing);
    draw_halos(sheet, view, &overlay.zones);
    draw_places(sheet, drawing, &view.pieces.iter().filter_map(|piece| piece.place).collect::<Vec<_>>());
    let trail = Style::new("trail", Shape::Arrow, sheet.node_radius()).stroke(Paint(Hue::Evader, 100), 1.6);
    for step in view.trail.windows(2) {
        let points = step.iter().map(|&place| drawing.places[place as usize].at).collect();
        sheet.add(&trail, Item::Line { points, via: None });
    }
    sheet.explain(&trail, "his trail");
    let names = if matches!(game, Game::Search(_)) { ["searcher", "target"] } else { ["cop", "robber"] };
    draw_pieces(sheet, &view.pieces, names, |place| drawing.places.get(place as usize).map(|spot| spot.at));
    draw_values(sheet, view, overlay);
}

/// Each kind has its own shape as well as its own colour.
fn draw_halos(sheet: &mut Sheet, view: &View, zones: &[Zone]) {
    let (radius, reach) = (sheet.node_radius(), sheet.node_radius() * 1.6);
    let mut halos = |style: Style, meaning: &str, places: &mut dyn Iterator<Item = bool>| {
        for (place, _) in (0..).zip(places).filter(|&(_, is_marked)| is_marked) {
            sheet.mark(&style, place, [0.0; 2], "");
        }
        sheet.explain(&style, meaning);
    };
    let halo = |name, shape, share: f64, paint| Style::new(name, shape, reach * share).fill(paint);
    let marks = || view.marks.iter();
    halos(
        halo("seen", Shape::Disc, 1.0, Paint(Hue::Light, 100)),
        "seen now",
        &mut marks().map(|&mark| mark == Mark::Seen),
    );
    let dirty = halo("dirty", Shape::Square, 0.9, Paint(Hue::Fog, 75));
    halos(dirty, "the target may be here", &mut marks().map(|mark| matches!(mark, Mark::Dirty(_))));
    for (zone, style, meaning) in [
        (Zone::Safe, halo("safe", Shape::Disc, 1.0, Paint(Hue::Safe, 100)), "safe for ever"),
        (Zone::Unsafe, halo("unsafe", Shape::Square, 0.85, Paint(Hue::Evader, 30)), "caught in the end"),
        (Zone::InReach, halo("in reach", Shape::Diamond, 1.2, Paint(Hue::Pursuer, 35)), "in a cop's reach"),
    ] {
        halos(style, meaning, &mut zones.iter().map(|&known| known == zone));
    }
    let likeliest = view.whereabouts.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    for step in 1..=HEATS as u32 {
        let share = f64::from(step) / HEATS;
        let style = Style::new(format!("heat {step}"), Shape::Disc, radius * (1.15 + 0.55 * share));
        let is_even = view.whereabouts.iter().all(|&chance| chance == 0.0 || chance >= likeliest);
        let meaning = if is_even {
            "he may be here".to_owned()
        } else {
            format!("chance up to {}%", decimal(100.0 * likeliest * share, 1))
        };
        let mut places =
            view.whereabouts.iter().map(|chance| (chance / likeliest * HEATS).ceil() as u32 == step);
        halos(style.fill(Paint(Hue::Evader, (20.0 + 60.0 * share) as u8)), &meaning, &mut places);
    }
}

/// Those on one place stand side by side.
pub fn draw_pieces(
    sheet: &mut Sheet,
    pieces: &[Piece],
    names: [&str; 2],
    point: impl Fn(u32) -> Option<Point>,
) {
    let size = sheet.piece_radius();
    let styles = [
        Style::new(names[0], Shape::Shield, size * 1.1)
            .fill(Paint(Hue::Pursuer, 100))
            .stroke(WHITE, 0.6)
            .text(WHITE, size),
        Style::new(names[1], Shape::Disc, size * 0.95)
            .fill(Paint(Hue::Evader, 100))
            .stroke(BLACK, 0.6)
            .text(BLACK, size),
    ];
    let is_team = pieces.iter().any(|piece| piece.number > 1);
    for (index, piece) in pieces.iter().enumerate() {
        let Some(at) = piece.place.and_then(&point) else { continue };
        let here = |pieces: &[Piece]| pieces.iter().filter(|other| other.place == piece.place).count() as f64;
        let across =
            (here(&pieces[..index]) - (here(pieces) - 1.0) / 2.0) * size * (3.0 / here(pieces)).min(1.3);
        let team = usize::from(piece.side == Side::Evader);
        let text =
            if is_team && team == 0 { piece.number.to_string() } else { names[team][..1].to_uppercase() };
        sheet.mark_at(&styles[team], at, [across, 0.0], text);
    }
    for style in &styles {
        sheet.explain(style, &style.name);
    }
}

pub fn tag(sheet: &Sheet, name: &str) -> Style {
    let height = (sheet.node_radius() * 0.8).max(4.0);
    Style::new(name, Shape::Tag, height * 0.65).fill(WHITE).stroke(BLACK, 0.4).text(BLACK, height)
}

/// For the first piece that has a rated move.
fn draw_values(sheet: &mut Sheet, view: &View, overlay: &Overlay) {
    let plain = tag(sheet, "move value");
    let best = Style { stroke: None, ..tag(sheet, "best value") }.fill(Paint(Hue::Best, 100));
    let best = Style { text: best.text.map(|(_, height)| (WHITE, height)), ..best };
    let ratings: rustc_hash::FxHashMap<_, _> =
        overlay.ratings.iter().map(|rating| (&rating.text, rating)).collect();
    let rated: Vec<_> =
        view.choices.iter().filter_map(|choice| Some((choice.step?, ratings.get(&choice.text)?))).collect();
    let offset = sheet.node_radius() * 1.15;
    for (step, rating) in rated.iter().filter(|(step, _)| step.piece == rated[0].0.piece) {
        let text = rating.rounds.map_or("∞".to_owned(), |rounds| decimal(rounds, 2));
        sheet.mark(if rating.best { &best } else { &plain }, step.to, [offset, -offset], text);
    }
    sheet.explain(&plain, "rounds left after this move");
    sheet.explain(&best, "a best move");
}
