//! The names of boards as people type them: in any case, as in a textbook, or misspelt.

use super::families::{self, FAMILIES, FIXED};
use super::places::PLACES;
use crate::base::Result;
use crate::base::limits::BoardLimit;

/// In `P4`, as in `path-4`, the number counts the nodes.
const TEXTBOOK_LETTERS: [(char, &str); 4] =
    [('k', "complete"), ('c', "cycle"), ('p', "path"), ('q', "hypercube")];

/// The name as links write it: `petersen` for `Petersen`, and `complete-5` for `K5` or `K_5`.
pub fn standard(typed: &str) -> String {
    let name = typed.to_ascii_lowercase();
    let textbook = TEXTBOOK_LETTERS.into_iter().find_map(|(letter, family)| {
        let size = name.strip_prefix(letter)?.trim_matches(['_', '{', '}']);
        size.starts_with(|digit: char| digit.is_ascii_digit())
            .then_some(size)
            .filter(|size| size.bytes().all(|digit| digit.is_ascii_digit()))
            .map(|size| format!("{family}-{size}"))
    });
    textbook.unwrap_or(name)
}

/// `None` unless the text is meant as a board's name. Then its standard form, or why there is no such board.
pub fn recognise(text: &str) -> Option<Result<String>> {
    if text.len() > 100
        || !text.bytes().all(|letter| letter.is_ascii_alphanumeric() || b"-_{}".contains(&letter))
    {
        return None;
    }
    let name = standard(text);
    let family = name
        .split(|letter: char| letter.is_ascii_digit())
        .next()
        .unwrap_or_default()
        .trim_end_matches(['-', '_']);
    let is_near = |known: &str| strsim::damerau_levenshtein(known, family) <= known.len() / 4;
    // `path-a` and `bath-3` could be edges, but `cylce-5` is a misspelling.
    let has_size = family.len() < name.len();
    let is_family = |&(known, ..): &(&str, &str, u64)| known == family || (known.len() > 4 && is_near(known));
    // Places have everyday names, so `park-1` and `part` could be data.
    let is_place = |known: &str| known == name || (known.len() > 6 && !has_size && is_near(known));
    let is_meant = FIXED.into_iter().any(is_near)
        || PLACES.iter().any(|place| is_place(place.name))
        || FAMILIES
            .iter()
            .any(|known| is_family(known) && (has_size || !family.contains('-') || known.0 == family));
    is_meant.then(|| families::build(&name, BoardLimit::SOLVE).map(|_| name))
}
