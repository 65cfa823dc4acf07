//! What must hold for any input. Each target gives its input the opening that leads to one reader.

use pursuit_lab::formats::{self, Document, Format, Sampling};
use pursuit_lab::games::Game;

/// Larger boards only slow the search down.
const MOST_NODES: u32 = 200;

/// A file is refused, or gives sound boards that are written and read back the same.
pub fn check_file(opening: &str, rest: &[u8]) {
    let picture = |_: &str| Ok(b"P5 2 1 255 \x00\xff".to_vec());
    let Ok(document) = Document::open(&[opening.as_bytes(), rest].concat(), &picture) else { return };
    let game = Game::default();
    for reading in
        (0..document.count().min(3)).filter_map(|index| document.read(index, &game, Sampling::default()).ok())
    {
        if !reading.is_board_only {
            continue;
        }
        reading.scenario.check().unwrap();
        let Some(graph) = reading.scenario.graph.as_ref().filter(|graph| graph.nodes <= MOST_NODES) else {
            continue;
        };
        for format in [Format::Json, Format::Dot, Format::Graphml, Format::Edges] {
            let text = formats::write(&reading.scenario, format).unwrap();
            let read = formats::read(&text, &game).unwrap().scenario.graph.unwrap();
            assert_eq!(
                (read.nodes, read.edges.len(), read.directed),
                (graph.nodes, graph.edges.len(), graph.directed)
            );
        }
    }
}
