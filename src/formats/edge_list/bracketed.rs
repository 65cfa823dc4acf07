//! `[(0, 1), (1, 2)]`: each innermost bracket is an edge.

use super::{Line, List, not_two_names};
use crate::{Error, Result};

pub fn read(lines: &[Line], list: &mut List) -> Result<()> {
    let (mut depth, mut innermost, mut quote) = (0_usize, None::<Vec<String>>, None);
    let mut lists = 0;
    for &(number, line) in lines {
        for letter in line.chars() {
            let unexpected = || {
                Error::invalid(format!(
                    "Line {number}: expected pairs such as `(0, 1)`, but found {letter:?}."
                ))
            };
            match (letter, quote) {
                ('"' | '\'', None) => quote = Some(letter),
                (_, Some(opening)) if letter == opening => quote = None,
                ('#', None) => break,
                ('[' | '(' | '{', None) if depth == 2 || (depth == 1 && lists > 1) => {
                    return Err(Error::invalid(format!(
                        "Line {number} has brackets inside a pair. Give each node a plain name."
                    )));
                }
                ('[' | '(' | '{', None) => {
                    lists += usize::from(depth == 0);
                    (depth, innermost) = (depth + 1, Some(vec![String::new()]));
                }
                (']' | ')' | '}', None) => {
                    depth = depth.checked_sub(1).ok_or_else(unexpected)?;
                    match innermost.take().as_deref() {
                        Some([from, to]) => list.edge(from, to, false, number)?,
                        Some(names) => return Err(not_two_names(number, names.len())),
                        None => {}
                    }
                }
                (':', None) => return Err(unexpected()),
                (',', None) => innermost.iter_mut().for_each(|names| names.push(String::new())),
                _ => match innermost.as_mut().and_then(|names| names.last_mut()) {
                    Some(name) => name.push(letter),
                    None if letter.is_whitespace() => {}
                    None => return Err(unexpected()),
                },
            }
        }
    }
    if depth > 0 {
        return Err(Error::invalid("The list of edges ends before its last bracket. Was it cut short?"));
    }
    Ok(())
}
