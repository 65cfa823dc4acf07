//! The boards that have names. Links name them, so a name's nodes and edges must never change.

use std::f64::consts::TAU;

use super::places::PLACES;
use super::{Board, GraphSpec, Map, Point, named_maps, random_graphs};
use crate::base::error::{nearest, quoted};
use crate::base::limits::BoardLimit;
use crate::base::{Error, Result};
use crate::graph::{Graph, Node};

pub(super) const FIXED: [&str; 7] =
    ["museum", "search-example", "petersen", "dodecahedron", "heawood", "robertson", "courtyard"];

/// Each family's name, how it is written, and its minimum size.
pub(super) const FAMILIES: [(&str, &str, u64); 19] = [
    ("path", "path-N", 1),
    ("cycle", "cycle-N", 3),
    ("star", "star-N", 1),
    ("complete", "complete-N", 1),
    ("grid", "grid-MxN", 1),
    ("torus", "torus-MxN", 3),
    ("hypercube", "hypercube-N", 0),
    ("binary-tree", "binary-tree-N", 1),
    ("tree", "tree-N-SEED", 1),
    ("random", "random-N-SEED", 1),
    ("branching", "branching-DEPTH-SEED", 1),
    ("deleted-grid", "deleted-grid-MxN-SEED", 1),
    ("floorplan", "floorplan-MxN-PERCENT-SEED", 1),
    ("maze", "maze-MxN-PERCENT-SEED", 1),
    ("corner", "corner-N", 8),
    ("disc", "disc-N", 8),
    ("polygons", "polygons-N", 8),
    ("rooms", "rooms-N", 8),
    ("ring", "ring-N", 8),
];

/// The families of square maps.
const MAP_FAMILIES: [&str; 5] = ["corner", "disc", "polygons", "rooms", "ring"];

const COURTYARD: [&str; 7] =
    ["....#......", ".##.#.##.#.", ".#.......#.", ".#.##.##...", "...#...#.#.", ".#...#...#.", "...#...#..."];

const MUSEUM: [&str; 5] = ["#.###.#", "#.....#", "..###..", "#.....#", "###.###"];

const MUSEUM_ROOMS: [&str; 17] = [
    "Gems", "Crown", "Maps", "Clocks", "Dome", "Masks", "Armour", "Coins", "Egypt", "Rome", "Gold", "Cafe",
    "Shop", "Hall", "Fossils", "Ships", "Vault",
];

pub fn build(name: &str, limit: BoardLimit) -> Result<Board> {
    let spec = match name {
        "petersen" => petersen(),
        "dodecahedron" => dodecahedron(),
        "heawood" => chorded_ring(&[5, 9].repeat(7)),
        "robertson" => chorded_ring(&[8, 4, 7, 4, 8, 5, 7, 4, 7, 8, 4, 5, 7, 8, 4, 8, 4, 8, 4]),
        "search-example" => search_example(),
        "museum" => {
            return Ok(Board {
                room_names: &MUSEUM_ROOMS,
                ..Board::from_map(Map::from_rows(&MUSEUM, limit)?)
            });
        }
        "courtyard" => return Ok(Board::from_map(Map::from_rows(&COURTYARD, limit)?)),
        _ => match PLACES.iter().find(|place| place.name == name) {
            Some(place) => place.to_spec(),
            None => return family_member(name, limit),
        },
    };
    Board::from_graph(&spec, limit)
}

fn family_member(name: &str, limit: BoardLimit) -> Result<Board> {
    let (family, numbers) =
        name.split_at(name.find(|letter: char| letter.is_ascii_digit()).unwrap_or(name.len()));
    let family = family.strip_suffix('-').unwrap_or(family);
    let Some(&(_, pattern, least)) = FAMILIES.iter().find(|(known, ..)| *known == family) else {
        let places = PLACES.iter().map(|place| place.name);
        let guess =
            nearest(family, FIXED.into_iter().chain(places).chain(FAMILIES.map(|(_, pattern, _)| pattern)));
        let hint = match guess.filter(|guess| strsim::jaro_winkler(family, guess) > 0.75 && family.len() > 2)
        {
            Some(guess) => format!("Did you mean `{guess}`?"),
            None => "Try a name such as `petersen`, `K5` or `grid-4x5`.".to_owned(),
        };
        return Err(Error::invalid(format!("No board is called {}. {hint}", quoted(name))));
    };
    let malformed = || {
        Error::invalid(format!(
            "There is no board {}. The form is `{pattern}`, with sizes from {least}.",
            quoted(name)
        ))
    };
    let is_rectangle = pattern.contains("MxN");
    let numbers = if is_rectangle {
        numbers.split_once('x').map(|(rows, rest)| format!("{rows}-{rest}"))
    } else {
        Some(numbers.to_owned())
    };
    let mut numbers: Vec<u64> =
        numbers.and_then(|numbers| numbers.split('-').map(whole_number).collect()).ok_or_else(malformed)?;
    // Whatever follows the sizes may be left out, and is then 0.
    let sizes = 1 + usize::from(is_rectangle);
    let most = sizes + pattern.matches("-PERCENT").count() + pattern.matches("-SEED").count();
    let sizes_fit =
        (sizes..=most).contains(&numbers.len()) && numbers[..sizes].iter().all(|&size| size >= least);
    numbers.resize(4, 0);
    let [size, second, third, fourth] = numbers[..] else { unreachable!("just resized") };
    if !sizes_fit || (pattern.contains("PERCENT") && third > 100) || numbers[sizes..].contains(&u64::MAX) {
        return Err(malformed());
    }

    if MAP_FAMILIES.contains(&family) {
        limit.check_cells(&format!("The board {}", quoted(name)), size.saturating_mul(size))?;
        return Ok(Board::from_map(Map::from_rows(&named_maps::rows(family, size as u32), limit)?));
    }
    let (nodes, edges) = count(family, size, second);
    limit.check(&format!("The board {}", quoted(name)), nodes, edges)?;
    let (nodes, size) = (nodes as u32, size as u32);
    let spec = match family {
        "path" => path(nodes),
        "cycle" => drawn(ring_edges(nodes), ring(nodes, 1.0, 0.0)),
        "star" => drawn((1..nodes).map(|leaf| [0, leaf]), [[0.0; 2]].into_iter().chain(ring(size, 1.0, 0.0))),
        "complete" => {
            drawn((0..nodes).flat_map(|to| (0..to).map(move |from| [from, to])), ring(nodes, 1.0, 0.0))
        }
        "grid" | "torus" => grid(size, second as u32, family == "torus"),
        "hypercube" => hypercube(size),
        "binary-tree" => binary_tree(nodes),
        "branching" => random_graphs::branching(size, second),
        "deleted-grid" => random_graphs::delete_edges(grid(size, second as u32, false), third),
        "floorplan" | "maze" => {
            random_graphs::floorplan_graph(grid(size, second as u32, false), third as f64 / 100.0, fourth)
        }
        _ => random_graphs::connected(nodes, edges as usize, second),
    };
    let rooms_across = matches!(family, "floorplan" | "maze").then_some(second as u32);
    Ok(Board { rooms_across, ..Board::from_graph(&spec, limit)? })
}

/// Digits only. Overflow saturates, so the size is then rejected as too large.
fn whole_number(digits: &str) -> Option<u64> {
    let is_number = !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(u64::MAX))
}

/// The most nodes and edges that a member can have, without building it.
fn count(family: &str, size: u64, columns: u64) -> (u64, u64) {
    let cells = size.saturating_mul(columns);
    let pairs = size.saturating_mul(size.saturating_sub(1)) / 2;
    match family {
        "cycle" => (size, size),
        "star" => (size.saturating_add(1), size),
        "complete" => (size, pairs),
        "grid" | "deleted-grid" | "floorplan" | "maze" => {
            (cells, (cells - size).saturating_add(cells - columns))
        }
        "torus" => (cells, cells.saturating_mul(2)),
        "branching" if size < 63 => ((2 << size) - 1, 0),
        "branching" => (u64::MAX, 0),
        "hypercube" if size >= 64 => (u64::MAX, u64::MAX),
        "hypercube" => (1 << size, size.saturating_mul((1 << size) / 2)),
        "random" => (size, pairs.min(size.saturating_add(size / 2))),
        _ => (size, size - 1),
    }
}

fn drawn(edges: impl IntoIterator<Item = [Node; 2]>, points: impl IntoIterator<Item = Point>) -> GraphSpec {
    // Rounded, because sines differ in their last digits between platforms.
    let positions: Vec<Point> =
        points.into_iter().map(|point| point.map(|axis| (axis * 1e9).round() / 1e9)).collect();
    let edges = Graph::new(positions.len(), edges, false).edges().collect();
    GraphSpec { nodes: positions.len() as u32, edges, positions: Some(positions), ..GraphSpec::default() }
}

/// Points on a circle, clockwise from `offset` steps past the top.
fn ring(count: u32, radius: f64, offset: f64) -> impl Iterator<Item = Point> {
    (0..count).map(move |step| {
        let angle = TAU * (f64::from(step) + offset) / f64::from(count);
        [radius * angle.sin(), -radius * angle.cos()]
    })
}

fn ring_edges(nodes: u32) -> impl Iterator<Item = [Node; 2]> {
    (0..nodes).map(move |node| [node, (node + 1) % nodes])
}

/// A cycle with a chord from each node `i` to `i + jumps[i]`, as in LCF notation.
fn chorded_ring(jumps: &[u32]) -> GraphSpec {
    let nodes = jumps.len() as u32;
    let chords = (0..nodes).zip(jumps).map(|(node, jump)| [node, (node + jump) % nodes]);
    drawn(ring_edges(nodes).chain(chords), ring(nodes, 1.0, 0.0))
}

fn petersen() -> GraphSpec {
    let inside = (0..5).flat_map(|i| [[i, i + 5], [i + 5, (i + 2) % 5 + 5]]);
    drawn(ring_edges(5).chain(inside), ring(5, 1.0, 0.0).chain(ring(5, 0.5, 0.0)))
}

/// A Schlegel diagram: four rings of five nodes, the middle two making one cycle.
fn dodecahedron() -> GraphSpec {
    let edges = (0..5).flat_map(|i| {
        let next = (i + 1) % 5;
        [[i, next], [i, i + 5], [i + 5, i + 10], [i + 10, next + 5], [i + 10, i + 15], [i + 15, next + 15]]
    });
    let rings = [(1.0, 0.0), (0.68, 0.0), (0.55, 0.5), (0.26, 0.5)];
    drawn(edges, rings.into_iter().flat_map(|(radius, offset)| ring(5, radius, offset)))
}

/// A long path is laid out as a serpentine, so that its nodes stay large.
fn path(nodes: u32) -> GraphSpec {
    let width = if nodes <= 10 { nodes } else { (2 * nodes).isqrt() + 1 };
    let position = |node: u32| {
        let (row, column) = (node / width, node % width);
        [f64::from(if row % 2 == 0 { column } else { width - 1 - column }), f64::from(row) * 1.25]
    };
    drawn((1..nodes).map(|node| [node - 1, node]), (0..nodes).map(position))
}

fn grid(rows: u32, columns: u32, wraps: bool) -> GraphSpec {
    let cells = || (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column)));
    let node = |row: u32, column: u32| row % rows * columns + column % columns;
    let edges = cells().flat_map(|(row, column)| {
        let onward = [(row, column + 1), (row + 1, column)].into_iter();
        onward
            .filter(move |&(y, x)| wraps || (y < rows && x < columns))
            .map(move |(y, x)| [node(row, column), node(y, x)])
    });
    drawn(edges, cells().map(|(row, column)| [f64::from(column), f64::from(row)]))
}

/// Each dimension is a copy of the drawing so far, moved aside.
fn hypercube(dimensions: u32) -> GraphSpec {
    let shift = |dimension: u32| match dimension {
        0 => [1.0, 0.0],
        1 => [0.0, 1.0],
        2 if dimensions == 3 => [0.42, -0.36],
        2 => [0.707, -0.707],
        3 => [0.707, 0.707],
        _ => {
            let far = 3.0 * 2.1_f64.powf(f64::from((dimension - 4) / 2));
            if dimension.is_multiple_of(2) { [far, 0.12 * far] } else { [-0.12 * far, far] }
        }
    };
    let position = |node: u32| {
        let shifts = (0..dimensions).filter(|dimension| node >> dimension & 1 == 1).map(shift);
        shifts.fold([0.0; 2], |[x, y], [dx, dy]| [x + dx, y + dy])
    };
    let nodes = 0..1 << dimensions;
    let edges =
        nodes.clone().flat_map(|node| (0..dimensions).map(move |dimension| [node, node | 1 << dimension]));
    drawn(edges, nodes.map(position))
}

/// The first `nodes` nodes of the infinite binary tree, level by level.
fn binary_tree(nodes: u32) -> GraphSpec {
    let level_height = 0.6 / f64::from(nodes.ilog2().max(1));
    let position = |node: u32| {
        let level = (node + 1).ilog2();
        [(f64::from(node + 1) + 0.5) / f64::from(1 << level), f64::from(level) * level_height]
    };
    drawn((1..nodes).map(|node| [(node - 1) / 2, node]), (0..nodes).map(position))
}

/// Example 3.13 of Kehagias and Papazoglou, with its nodes numbered from 1 as there.
fn search_example() -> GraphSpec {
    let edges = [[0, 1], [1, 2], [2, 3], [3, 4], [3, 8], [4, 5], [4, 6], [6, 7], [8, 9], [8, 10], [10, 11]];
    let cells =
        [[0, 0], [1, 0], [1, 1], [2, 1], [2, 2], [1, 2], [2, 3], [2, 4], [3, 1], [3, 0], [3, 2], [3, 3]];
    let labels = (1..=cells.len()).map(|number| number.to_string()).collect();
    GraphSpec { labels: Some(labels), ..drawn(edges, cells.map(|cell: [u8; 2]| cell.map(f64::from))) }
}
