//! How the time to read a graph grows with its edges, in each format that can hold a large sparse one.

use std::time::Instant;

use pursuit_lab::board::GraphSpec;
use pursuit_lab::formats::{self, Format};
use pursuit_lab::games::Game;
use pursuit_lab::{Result, Scenario};

/// Five edges a node, to nodes all over the graph.
fn texts(edges: u32) -> Result<Vec<(&'static str, String)>> {
    let nodes = edges / 5;
    let ends =
        |edge: u32| [edge / 5, (edge / 5 + 1 + edge.wrapping_mul(2_654_435_761) % (nodes - 1)) % nodes];
    let scenario = Scenario::on_graph(GraphSpec::new(nodes, (0..edges).map(ends).collect()), Game::default());
    let listed = |line: fn(u32, u32) -> String, joint: &str| {
        (0..edges).map(ends).map(|[from, to]| line(from + 1, to + 1)).collect::<Vec<_>>().join(joint)
    };
    let declared =
        |line: fn(u32) -> String, joint: &str| (1..=nodes).map(line).collect::<Vec<_>>().join(joint);
    Ok(vec![
        ("sparse6", formats::write(&scenario, Format::Sparse6)?),
        ("scenario", formats::write(&scenario, Format::Json)?),
        ("DOT", formats::write(&scenario, Format::Dot)?),
        ("GraphML", formats::write(&scenario, Format::Graphml)?),
        ("CSV", listed(|from, to| format!("n{from},n{to}"), "\n")),
        ("typed", listed(|from, to| format!("{from}-{to}"), ", ")),
        ("Python", format!("[{}]", listed(|from, to| format!("({from}, {to})"), ", "))),
        ("DIMACS", format!("p edge {nodes} {edges}\n{}", listed(|from, to| format!("e {from} {to}"), "\n"))),
        ("Pajek", format!("*Vertices {nodes}\n*Edges\n{}", listed(|from, to| format!("{from} {to}"), "\n"))),
        (
            "GML",
            format!(
                "graph [\n{}\n{}\n]",
                declared(|node| format!("node [ id {node} ]"), "\n"),
                listed(|from, to| format!("edge [ source {from} target {to} ]"), "\n")
            ),
        ),
        (
            "node-link",
            format!(
                r#"{{"nodes": [{}], "links": [{}]}}"#,
                declared(|node| format!(r#"{{"id": {node}}}"#), ", "),
                listed(|from, to| format!(r#"{{"source": {from}, "target": {to}}}"#), ", ")
            ),
        ),
    ])
}

fn seconds(text: &str) -> Result<f64> {
    (0..3).try_fold(f64::INFINITY, |least, _| {
        let began = Instant::now();
        formats::read(text, &Game::default())?;
        Ok(began.elapsed().as_secs_f64().min(least))
    })
}

fn main() -> Result<()> {
    println!("format     100,000 edges  1,000,000 edges");
    for ((name, small), (_, large)) in texts(100_000)?.into_iter().zip(texts(1_000_000)?) {
        println!("{name:10} {:11.3} s {:14.3} s", seconds(&small)?, seconds(&large)?);
    }
    Ok(())
}
