//! The whole table beside the paper's algorithm, which always works out every position.
//!
//! `cargo bench` runs all boards; `cargo bench -- torus` those whose link holds that text.

use std::time::Instant;

use pursuit_lab::formats::link;
use pursuit_lab::play::Analysis;
use pursuit_lab::{Result, Scenario, solve};

const GAMES: [&str; 7] = [
    "robertson&cops=4",
    "hypercube-5&cops=3",
    "grid-10x10&cops=2",
    "grid-20x20&cops=2",
    "torus-10x10&cops=3",
    "random-200-1&cops=2",
    "path-600&cops=1",
];

/// The least of several runs, or of one if it is slow.
fn seconds(run: impl Fn() -> Result<()>) -> Result<f64> {
    let mut least = f64::INFINITY;
    for _ in 0..5 {
        let began = Instant::now();
        run()?;
        least = least.min(began.elapsed().as_secs_f64());
        if least > 2.0 {
            break;
        }
    }
    Ok(least)
}

fn main() -> Result<()> {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with("--")).unwrap_or_default();
    println!("{:22} {:>10} {:>10} {:>10} {:>12}", "seconds", "verdict", "table", "paper", "paper/table");
    for game in GAMES.into_iter().filter(|game| game.contains(&wanted)) {
        let ours: Scenario = link::decode(&format!("#graph={game}"))?;
        let theirs = link::decode(&format!("#graph={game}&algorithm=paper"))?;
        let verdict = seconds(|| solve(&ours).map(drop))?;
        let table = seconds(|| Analysis::new(&ours, &|_| {})?.prepare(&|_| {}))?;
        let paper = seconds(|| solve(&theirs).map(drop))?;
        println!("{game:22} {verdict:10.4} {table:10.4} {paper:10.3} {:11.0}x", paper / table);
    }
    Ok(())
}
