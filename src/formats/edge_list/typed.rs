//! `a-b, b-c-d` and `a -> b`, as people type them.

use super::{Line, List, edge, node};
use crate::Result;

/// Longer links stand before the shorter ones that they contain.
const PLAIN_LINKS: [&str; 7] = ["<->", "-->", "->", "→", "--", "–", " - "];
/// This may also be part of a name, or a minus sign.
const HYPHEN: [&str; 1] = ["-"];

/// The edges between Mathematica's braces, as typed ones.
pub fn from_mathematica(text: &str) -> String {
    let edges = text.trim_end().trim_end_matches([';', ']', ')']);
    edges.replace("\\[UndirectedEdge]", "<->").replace("\\[DirectedEdge]", "->")
}

/// Whether every line reads as chains of names, or as a lone node.
pub fn fits(lines: &[Line]) -> bool {
    let is_one_word = |name: &str| !name.contains(char::is_whitespace);
    let is_chain = |text: &str| {
        let signs = links_in(text);
        split_at_link(text, signs).is_some() && (signs != HYPHEN || is_one_word(text))
    };
    let is_lone_node = |line: &str| chains(line).count() <= 1 && chains(line).all(is_one_word);
    lines.iter().any(|(_, line)| chains(line).any(is_chain))
        && lines.iter().all(|(_, line)| chains(line).all(is_chain) || is_lone_node(line))
}

pub fn read(lines: &[Line], list: &mut List) -> Result<()> {
    for &(number, line) in lines {
        for mut chain in chains(line) {
            let signs = links_in(chain);
            while let Some((from, link, rest)) = split_at_link(chain, signs) {
                let to = split_at_link(rest, signs).map_or(rest, |(to, ..)| to);
                edge(list, from, to, matches!(link, "-->" | "->" | "→"), number)?;
                chain = rest;
            }
            node(list, chain, number)?;
        }
    }
    Ok(())
}

/// Mathematica puts braces round the whole list.
fn chains(line: &str) -> impl Iterator<Item = &str> {
    let line = line.trim().trim_start_matches('{').trim_end_matches(['}', '.']);
    // `1-2 2-3`, but not the one edge `Jean-Luc Ann-Marie`.
    let words = || line.split_whitespace();
    let is_numbered = line.chars().all(|letter| !letter.is_alphabetic());
    let is_chain = |word: &str| word.trim_matches(['-', '>', '<']).contains('-');
    let spaces_part = words().all(is_chain) && (is_numbered || words().count() > 2);
    line.split(move |letter| matches!(letter, ',' | ';') || (spaces_part && letter == ' '))
        .map(str::trim)
        .filter(|chain| !chain.is_empty())
}

fn links_in(chain: &str) -> &'static [&'static str] {
    if PLAIN_LINKS.iter().any(|link| chain.contains(link)) { &PLAIN_LINKS } else { &HYPHEN }
}

/// The name before the first link, the link, and the rest.
fn split_at_link<'a>(chain: &'a str, signs: &[&'static str]) -> Option<(&'a str, &'static str, &'a str)> {
    chain.char_indices().skip(1).find_map(|(at, _)| {
        let link = signs.iter().find(|link| chain[at..].starts_with(**link))?;
        Some((&chain[..at], *link, &chain[at + link.len()..]))
    })
}
