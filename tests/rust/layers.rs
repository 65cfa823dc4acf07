//! Imports point one way: a top-level module uses only the layers below its own.

use std::fs;
use std::path::{Path, PathBuf};

/// From the bottom up. `games` stands for each folder in `src/games/`, and no game may use another.
const LAYERS: &[&str] = &[
    "base",
    "numeric",
    "graph",
    "board",
    "game",
    "games",
    "model",
    "formats",
    "engine",
    "assignment",
    "figure",
    "experiments",
    "wasm",
    "api",
];

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap().to_str().unwrap().to_owned()
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        entries(path).flat_map(|entry| files_under(&entry)).collect()
    } else {
        vec![path.into()]
    }
}

/// The top-level names that a file's code reaches through `crate::`, or through `depth` or more `super::`.
/// A group or a glob there gives an empty name.
fn imports(source: &str, depth: usize) -> Vec<String> {
    let lines: Vec<_> = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let code = lines.join("\n").replace(&"super::".repeat(depth), "crate::");
    let name = |rest: &str| rest.chars().take_while(|&next| next.is_alphanumeric() || next == '_').collect();
    code.split("crate::").skip(1).map(name).collect()
}

#[test]
fn imports_are_found_however_they_are_written() {
    let source = "//! [`crate::ignored`]\nuse crate::base::json;\nuse super::super::model::Game;\n\
                  use super::sibling;\nuse crate::{a, b};\nfn f() { crate::engine::solve() }";
    assert_eq!(imports(source, 2), ["base", "model", "", "engine"]);
}

#[test]
fn each_module_imports_only_from_the_layers_below() {
    let games: Vec<PathBuf> = entries(Path::new("src/games")).collect();
    let layer_of = |name: &str| match name {
        // That is the public module of re-exports, which stands at the top.
        "games" => None,
        _ if games.iter().any(|game| stem(game) == name) => LAYERS.iter().position(|&layer| layer == "games"),
        _ => LAYERS.iter().position(|&layer| layer == name),
    };
    let modules = entries(Path::new("src")).filter(|path| !["bin", "games", "lib"].contains(&&*stem(path)));
    let mut faults = Vec::new();
    for module in modules.chain(games.clone()) {
        let name = stem(&module);
        let layer = layer_of(&name).unwrap_or_else(|| panic!("Give `{name}` a place in LAYERS."));
        for file in files_under(&module) {
            let depth =
                file.strip_prefix(&module).unwrap().iter().count() + usize::from(stem(&file) != "mod");
            for used in imports(&fs::read_to_string(&file).unwrap(), depth) {
                if used != name && layer_of(&used).is_none_or(|other| other >= layer) {
                    faults.push(format!("{} uses crate::{used}", file.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "Write `crate::LAYER::…`, with a lower layer:\n{}", faults.join("\n"));
}

#[test]
fn every_file_of_tests_is_part_of_this_program() {
    for name in entries(Path::new("tests/rust")).map(|path| stem(&path)).filter(|name| name != "main") {
        assert!(include_str!("main.rs").contains(&format!("mod {name};")), "main.rs lacks `mod {name};`");
    }
}
