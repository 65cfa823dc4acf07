//! Random connected plane graphs that are easy to read: the nodes are evenly spaced, and the edges are short, never
//! cross and never meet at a narrow angle. All coordinates are integers, so every platform draws the same graph.

use super::GraphSpec;
use crate::base::random::Random;
use crate::graph::{Graph, Node, UNREACHABLE};

type Point = [i64; 2];

/// The usual distance between neighbouring nodes.
const SPACING: i64 = 12;
const LONGEST_EDGE: i64 = 19;
/// The least distance between two nodes.
const NODE_GAP: i64 = 10;
/// The least distance between a node and an edge that does not end there.
const EDGE_GAP: i64 = 7;
/// The most edges between two nodes that lie side by side. More would leave a gash in the town.
const LONGEST_DETOUR: u32 = 6;
/// The square of the cosine of the narrowest angle between edges, 40 degrees, in hundredths.
const NARROWEST_ANGLE: i64 = 59;
/// A thousand times the sine of each sixtieth of a turn, up to a quarter.
const SINES: [i64; 16] = [0, 105, 208, 309, 407, 500, 588, 669, 743, 809, 866, 914, 951, 978, 995, 1000];

/// Where the nodes lie before they are nudged.
#[derive(Clone, Copy)]
enum Pattern {
    /// Centred rows of these lengths. They make a triangular lattice if odd and even lengths alternate.
    Rows(&'static [i64]),
    /// Concentric rings with so many nodes.
    Rings(&'static [i64]),
}

/// The patterns of each size, which have about 9, 13, 17, 21 and 26 nodes.
const PATTERNS: [&[Pattern]; 5] = {
    use Pattern::{Rings, Rows};
    [
        &[Rows(&[3, 3, 3]), Rows(&[3, 4, 3]), Rows(&[3, 2, 3]), Rings(&[1, 7]), Rows(&[4, 4, 2])],
        &[Rows(&[4, 4, 4]), Rows(&[4, 3, 4]), Rows(&[3, 4, 3, 4]), Rings(&[3, 9]), Rings(&[4, 10])],
        &[
            Rows(&[4, 4, 4, 4]),
            Rows(&[4, 5, 4, 5]),
            Rows(&[3, 5, 5, 3]),
            Rows(&[4, 5, 4, 3]),
            Rings(&[1, 6, 10]),
        ],
        &[
            Rows(&[5, 5, 5, 5]),
            Rows(&[3, 4, 5, 4, 3]),
            Rows(&[4, 5, 4, 5, 4]),
            Rows(&[3, 5, 5, 5, 3]),
            Rings(&[1, 7, 12]),
        ],
        &[
            Rows(&[4, 6, 6, 6, 4]),
            Rows(&[4, 5, 6, 5, 4]),
            Rows(&[5, 6, 5, 6, 5]),
            Rows(&[5, 5, 5, 5, 5]),
            Rings(&[3, 9, 14]),
        ],
    ]
};

#[derive(Clone)]
pub(crate) struct StreetPlan {
    points: Vec<Point>,
    edges: Vec<[Node; 2]>,
    /// The pairs that are near enough for an edge, with no node in the way.
    candidates: Vec<[Node; 2]>,
}

impl StreetPlan {
    /// A town of a `size` from 0 to 4. It has a spanning tree, and each other edge that fits with a chance of `percent`.
    pub fn town(size: usize, percent: usize, random: &mut Random) -> Self {
        let mut points = match PATTERNS[size][random.below(PATTERNS[size].len())] {
            Pattern::Rows(lengths) => rows(lengths),
            Pattern::Rings(counts) => rings(counts, random),
        };
        for node in 0..points.len() {
            let nudged = points[node].map(|axis| axis + random.below(5) as i64 - 2);
            let others =
                || points.iter().enumerate().filter(|&(other, _)| other != node).map(|(_, &point)| point);
            if others().all(|other| squared_distance(nudged, other) >= NODE_GAP.pow(2))
                && others().filter(|&other| squared_distance(nudged, other) < LONGEST_EDGE.pow(2)).count()
                    >= 2
            {
                points[node] = nudged;
            }
        }
        Self::joining(points, LONGEST_EDGE, percent, random)
    }

    /// Rooms on a square grid, with doors only between those that share a wall.
    pub fn building(lengths: &[i64], percent: usize, random: &mut Random) -> Self {
        Self::joining(rows(lengths), SPACING, percent, random)
    }

    fn joining(mut points: Vec<Point>, longest: i64, percent: usize, random: &mut Random) -> Self {
        let corner = [0, 1].map(|axis| points.iter().map(|point| point[axis]).min().unwrap_or(0));
        for point in &mut points {
            *point = difference(corner, *point);
        }
        let nodes = points.len() as Node;
        let pairs = (0..nodes).flat_map(|from| (from + 1..nodes).map(move |to| [from, to]));
        let mut candidates: Vec<[Node; 2]> = pairs
            .filter(|edge| {
                let [from, to] = edge.map(|node| points[node as usize]);
                squared_distance(from, to) <= longest.pow(2)
                    && points.iter().all(|&point| !is_in_the_way(point, from, to))
            })
            .collect();
        random.shuffle(&mut candidates);
        let mut plan = Self { points, edges: Vec::new(), candidates: candidates.clone() };
        // Kruskal's algorithm on the shuffled edges.
        let mut component: Vec<Node> = (0..nodes).collect();
        for &edge in &candidates {
            let [one, other] = edge.map(|node| component[node as usize]);
            if (one != other || random.below(100) < percent) && plan.fits(edge) {
                plan.edges.push(edge);
                component.iter_mut().filter(|label| **label == one).for_each(|label| *label = other);
            }
        }
        for edge @ [from, to] in candidates {
            if plan.graph().distances(&[from])[to as usize] > LONGEST_DETOUR && plan.fits(edge) {
                plan.edges.push(edge);
            }
        }
        plan
    }

    /// Removes an edge, adds one, or does both, as far as the graph stays compact and easy to read.
    pub fn change(&mut self, random: &mut Random) {
        let (before, kind) = (self.edges.clone(), random.below(4));
        if kind != 0 {
            self.edges.swap_remove(random.below(before.len()));
        }
        if kind != 1 {
            let mut unused = self.candidates.clone();
            random.shuffle(&mut unused);
            let added = unused.into_iter().find(|edge| !before.contains(edge) && self.fits(*edge));
            self.edges.extend(added);
        }
        if !self.is_compact() {
            self.edges = before;
        }
    }

    /// Whether nodes that lie side by side are also near along edges, so that the graph is connected. Angles and
    /// crossings can, rarely, keep a new plan from that.
    pub fn is_compact(&self) -> bool {
        let graph = self.graph();
        let distances: Vec<Vec<u32>> = graph.nodes().map(|node| graph.distances(&[node])).collect();
        !distances[0].contains(&UNREACHABLE)
            && self
                .candidates
                .iter()
                .all(|&[from, to]| distances[from as usize][to as usize] <= LONGEST_DETOUR)
    }

    fn fits(&self, edge: [Node; 2]) -> bool {
        let point = |node: Node| self.points[node as usize];
        self.edges.iter().all(|&other| match edge.into_iter().find(|node| other.contains(node)) {
            None => !cross_each_other(edge.map(point), other.map(point)),
            Some(shared) => {
                let [one, two] =
                    [edge, other].map(|[from, to]| difference(point(shared), point(from + to - shared)));
                dot(one, two) <= 0
                    || 100 * dot(one, two).pow(2) <= NARROWEST_ANGLE * dot(one, one) * dot(two, two)
            }
        })
    }

    pub fn squared_distance(&self, from: Node, to: Node) -> i64 {
        squared_distance(self.points[from as usize], self.points[to as usize])
    }

    pub fn graph(&self) -> Graph {
        Graph::new(self.points.len(), self.edges.iter().copied(), false)
    }

    pub fn spec(&self) -> GraphSpec {
        let positions = self.points.iter().map(|point| point.map(|axis| axis as f64)).collect();
        let spec = GraphSpec::new(self.points.len() as u32, self.graph().edges().collect());
        GraphSpec { positions: Some(positions), ..spec }
    }
}

fn rows(lengths: &[i64]) -> Vec<Point> {
    let is_triangular = (lengths[0] + lengths[1]) % 2 == 1;
    let (across, down) = if is_triangular { (SPACING + 2, SPACING) } else { (SPACING, SPACING) };
    let row = |(&length, y): (&i64, i64)| (0..length).map(move |x| [(2 * x - length) * across / 2, y * down]);
    lengths.iter().zip(0..).flat_map(row).collect()
}

fn rings(counts: &[i64], random: &mut Random) -> Vec<Point> {
    let sine = |sixtieths: i64| {
        let (half, part) = (sixtieths / 30 % 2, sixtieths % 30);
        (1 - 2 * half) * SINES[part.min(30 - part) as usize]
    };
    let innermost = if counts[0] == 1 { 0 } else { counts[0] + 5 };
    let mut points = Vec::new();
    for (&count, ring) in counts.iter().zip(0..) {
        let (radius, turn) = (innermost + ring * (SPACING + 1), random.below(60) as i64);
        let angles = (0..count).map(|node| turn + 60 * node / count);
        points.extend(
            angles
                .map(|angle| [angle + 15, angle].map(|angle| (radius * sine(angle) + 500).div_euclid(1000))),
        );
    }
    points
}

fn difference(from: Point, to: Point) -> Point {
    [to[0] - from[0], to[1] - from[1]]
}

fn dot(one: Point, other: Point) -> i64 {
    one[0] * other[0] + one[1] * other[1]
}

fn squared_distance(from: Point, to: Point) -> i64 {
    dot(difference(from, to), difference(from, to))
}

/// Twice the signed area of a triangle.
fn area(from: Point, to: Point, point: Point) -> i64 {
    let (along, towards) = (difference(from, to), difference(from, point));
    along[0] * towards[1] - along[1] * towards[0]
}

fn is_in_the_way(point: Point, from: Point, to: Point) -> bool {
    let length = squared_distance(from, to);
    (1..length).contains(&dot(difference(from, to), difference(from, point)))
        && area(from, to, point).pow(2) < EDGE_GAP.pow(2) * length
}

fn cross_each_other(one: [Point; 2], other: [Point; 2]) -> bool {
    let separates =
        |[from, to]: [Point; 2], [left, right]: [Point; 2]| area(from, to, left) * area(from, to, right) < 0;
    separates(one, other) && separates(other, one)
}
