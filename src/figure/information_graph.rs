//! The information graph of a search, below the board of a step.

use super::display_list::{DisplayList, Item};
use super::step::BoardMarks;
use super::style::{BLACK, Hue, Paint, Shape, Style, WHITE};
use crate::base::error::{counted, shortened};
use crate::board::{Drawing, Point};
use crate::game::information_graph::{InformationGraph, StateArrowRole, StateStatus};
use crate::game::trace::Highlight;

/// All lengths are in points. This is from the centre of a state to its rim.
const HALF_SIDE: f64 = 15.0;
const PITCH: Point = [35.0, 52.0];
const ROW_NAME_WIDTH: f64 = 46.0;
const TEXT: f64 = 6.5;
/// On a larger board, a state gives its number of dirty nodes in place of a picture.
const MAX_PICTURED_PLACES: usize = 25;

pub fn draw_graph(
    list: &mut DisplayList,
    drawing: &Drawing,
    graph: &InformationGraph,
    states: &[BoardMarks],
) {
    let ([[left, _], [_, bottom]], scale) = (list.bounds, list.scale);
    let at = |[x, y]: Point| [left + x / scale, bottom + y / scale];
    let row_centre = |row: u32| 2.0 * HALF_SIDE + PITCH[1] * f64::from(row);
    let centres: Vec<Point> = (graph.nodes.iter())
        .map(|node| [ROW_NAME_WIDTH + HALF_SIDE + PITCH[0] * node.column, row_centre(node.row)])
        .collect();

    let row_name = Style::new("row name", Shape::Caption, 3.5).text(BLACK, 7.0);
    for (row, index) in graph.rows.iter().zip(0..) {
        let name = if row.moves == 0 { "start".to_owned() } else { counted(row.moves as usize, "move") };
        list.mark_at(&row_name, at([0.0, row_centre(index)]), [0.0; 2], name);
        let shown = graph.nodes.iter().filter(|node| node.row == index).count();
        if shown < row.states as usize {
            let share = format!("{shown} of {}", row.states);
            list.mark_at(&row_name, at([0.0, row_centre(index) + 9.0]), [0.0; 2], share);
        }
    }
    for arrow in &graph.arrows {
        let (Some(&from), Some(&to)) = (centres.get(arrow.from as usize), centres.get(arrow.to as usize))
        else {
            continue;
        };
        let (name, paint, width, meaning) = match arrow.role {
            StateArrowRole::Known => ("known move", Paint(Hue::Ink, 25), 0.5, "a move to a known state"),
            StateArrowRole::First => ("first move", Paint(Hue::Ink, 70), 0.7, "a move to a new state"),
            StateArrowRole::Plan => ("plan move", Paint(Hue::Best, 100), 1.8, "a move of the plan"),
        };
        let style = Style::new(name, Shape::Arrow, 0.5).stroke(paint, width);
        let (ends, via) = arrow_between(from, to);
        list.add(&style, Item::Line { points: ends.map(at).to_vec(), via: via.map(at) });
        list.add_to_legend(&style, meaning);
    }
    for (node, &centre) in graph.nodes.iter().zip(&centres) {
        let (name, fill, stroke, width, meaning) = match node.status {
            StateStatus::Expanded => ("tried state", Paint(Hue::Ink, 7), Paint(Hue::Ink, 30), 0.4, "tried"),
            StateStatus::Current => ("current state", WHITE, Paint(Hue::Pursuer, 100), 2.2, "being tried"),
            StateStatus::Queued => ("queued state", WHITE, Paint(Hue::Evader, 100), 1.1, "in the queue"),
            StateStatus::Plan => {
                ("plan state", Paint(Hue::Safe, 35), Paint(Hue::Best, 100), 2.2, "the shortest plan")
            }
        };
        let style = Style::new(name, Shape::Square, HALF_SIDE).fill(fill).stroke(stroke, width);
        list.mark_at(&style, at(centre), [0.0; 2], "");
        list.add_to_legend(&style, meaning);
    }
    for (state, &centre) in states.iter().zip(&centres) {
        draw_state(list, drawing, state, at(centre));
    }
}

/// An arrow between two rows is straight. Within a row it hangs below, lower if it points to the left.
fn arrow_between(from: Point, to: Point) -> ([Point; 2], Option<Point>) {
    let (across, down) = (to[0] - from[0], to[1] - from[1]);
    if down.abs() < HALF_SIDE {
        let (inset, sag) = if across > 0.0 { (9.0, 5.0) } else { (-2.0, 10.0) };
        let y = from[1] + HALF_SIDE;
        return ([[from[0] + inset, y], [to[0] - inset, y]], Some([from[0].midpoint(to[0]), y + sag]));
    }
    let (aside, rim) = (if down > 0.0 { 0.0 } else { 6.0 }, HALF_SIDE.copysign(down));
    ([[from[0] + aside, from[1] + rim], [to[0] + aside, to[1] - rim]], None)
}

/// The searchers' places, above a small picture of the board.
fn draw_state(list: &mut DisplayList, drawing: &Drawing, state: &BoardMarks, centre: Point) {
    let text = Style::new("state text", Shape::Text, TEXT / 2.0).text(BLACK, TEXT);
    let spots = state.pursuers.iter().filter_map(|&place| drawing.places.get(place as usize));
    let names: Vec<&str> = spots.map(|spot| spot.label.as_str()).collect();
    list.mark_at(&text, centre, [0.0, -9.0], shortened(&names.join(" "), 8));
    if drawing.places.len() > MAX_PICTURED_PLACES {
        let dirty = state.highlights.iter().filter(|&&marked| marked == Highlight::Fog).count();
        return list.mark_at(&text, centre, [0.0, 4.0], format!("fog {dirty}"));
    }
    let [low, high] = drawing.bounds;
    let scale = (23.0 / (high[0] - low[0]).max(1.0)).min(14.0 / (high[1] - low[1]).max(1.0));
    let size = (scale * 0.42).clamp(0.8, 1.7);
    for ((spot, highlight), place) in drawing.places.iter().zip(&state.highlights).zip(0..) {
        let style = if state.pursuers.contains(&place) {
            Style::new("small searcher", Shape::Diamond, size * 1.5).fill(Paint(Hue::Pursuer, 100))
        } else if *highlight == Highlight::Fog {
            Style::new("small fog", Shape::Square, size).fill(Paint(Hue::Wall, 100))
        } else {
            Style::new("small place", Shape::Disc, size * 0.45).fill(Paint(Hue::Ink, 45))
        };
        let [x, y] = [0, 1].map(|axis| (spot.at[axis] - low[axis].midpoint(high[axis])) * scale);
        list.mark_at(&style, centre, [x, y + 4.5], "");
    }
}
