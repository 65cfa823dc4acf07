//! Retractions onto cycles. A retraction maps every node to a node of the cycle, fixes the cycle, and maps the ends of
//! each edge to equal or adjacent nodes.

use super::{Graph, Node, UNREACHABLE};

/// A node's possible images are the bits of one word.
type Images = u128;
/// The search backtracks, so it gives up after about this many steps.
const MAX_STEPS: usize = 5_000_000;

/// A cycle of four or more nodes in order, and the image of each node of the graph.
pub struct CycleRetraction {
    pub cycle: Vec<Node>,
    pub images: Vec<Node>,
}

/// Tries a shortest chordless cycle through each edge of a connected undirected graph. `None` proves nothing.
pub fn onto_some_cycle(graph: &Graph) -> Option<CycleRetraction> {
    let mut steps = 0;
    for edge in graph.edges() {
        steps += 20 * (graph.len() + graph.edge_count());
        if steps > MAX_STEPS {
            break;
        }
        let Some(cycle) = chordless_cycle(graph, edge) else { continue };
        if cycle.len() == graph.len() {
            return Some(CycleRetraction { cycle, images: graph.nodes().collect() });
        }
        if let Some(images) = retract(graph, &cycle, &mut steps) {
            return Some(CycleRetraction { cycle, images });
        }
    }
    None
}

/// A shortest path between the edge's ends that avoids the edge and their common neighbours has no chord.
fn chordless_cycle(graph: &Graph, [first, last]: [Node; 2]) -> Option<Vec<Node>> {
    let is_common = |node| graph.has_edge(first, node) && graph.has_edge(last, node);
    let kept = graph.edges().filter(|&edge| edge != [first, last] && !edge.into_iter().any(is_common));
    let rest = Graph::new(graph.len(), kept, false);
    let distances = rest.distances(&[last]);
    let nearer = |&node: &Node| {
        rest.neighbours(node)
            .iter()
            .copied()
            .find(|&next| distances[next as usize] < distances[node as usize])
    };
    (distances[first as usize] != UNREACHABLE).then(|| std::iter::successors(Some(first), nearer).collect())
}

/// Backtracking search that maintains arc consistency.
fn retract(graph: &Graph, cycle: &[Node], steps: &mut usize) -> Option<Vec<Node>> {
    let length = u32::try_from(cycle.len()).ok().filter(|&length| length <= Images::BITS)?;
    let all = Images::MAX >> (Images::BITS - length);
    let within_one_step =
        |set: Images| (set | set << 1 | set >> 1 | set << (length - 1) | set >> (length - 1)) & all;
    let mut initial = vec![all; graph.len()];
    cycle.iter().zip(0..).for_each(|(&node, index)| initial[node as usize] = 1 << index);

    let mut open = vec![(initial, cycle.to_vec())];
    'branches: while let Some((mut possible, mut changed)) = open.pop().filter(|_| *steps < MAX_STEPS) {
        *steps += 4 * graph.len();
        while let Some(node) = changed.pop() {
            let allowed = within_one_step(possible[node as usize]);
            *steps += graph.degree(node);
            for &next in graph.neighbours(node) {
                let images = &mut possible[next as usize];
                if *images & allowed == 0 {
                    continue 'branches;
                }
                changed.extend((*images & !allowed != 0).then_some(next));
                *images &= allowed;
            }
        }
        let undecided = graph.nodes().filter(|&node| !possible[node as usize].is_power_of_two());
        let Some(node) = undecided.min_by_key(|&node| possible[node as usize].count_ones()) else {
            return Some(possible.iter().map(|images| cycle[images.trailing_zeros() as usize]).collect());
        };
        let images = possible[node as usize];
        let lowest = 1 << images.trailing_zeros();
        for part in [images ^ lowest, lowest] {
            possible[node as usize] = part;
            open.push((possible.clone(), vec![node]));
        }
    }
    None
}
