use super::{GraphSpec, Node};
use crate::error::counted;
use crate::limits::BoardLimit;
use crate::{Error, Result};

/// A rectangle of free cells and walls, with at least one free cell.
#[derive(Clone, Debug)]
pub(crate) struct Map {
    width: usize,
    free: Vec<bool>,
}

impl Map {
    pub fn from_rows(rows: &[impl AsRef<str>], limit: BoardLimit) -> Result<Self> {
        let width = rows.first().map_or(0, |row| row.as_ref().chars().count());
        limit.check_cells("`map`", width as u64 * rows.len() as u64)?;
        let mut free = Vec::with_capacity(width * rows.len());
        for (y, row) in rows.iter().map(AsRef::as_ref).enumerate() {
            if let Some(other) = row.chars().find(|cell| !matches!(cell, '.' | '#')) {
                return Err(Error::invalid(format!(
                    "`map[{y}]` holds {other:?}. Use `.` for free and `#` for wall."
                )));
            }
            if row.len() != width {
                let cells = counted(row.len(), "cell");
                return Err(Error::invalid(format!(
                    "`map[{y}]` has {cells}, but `map[0]` has {width}. Make them equal."
                )));
            }
            free.extend(row.bytes().map(|cell| cell == b'.'));
        }
        if !free.contains(&true) {
            return Err(Error::invalid("`map` has no free cell. Write `.` where pieces may stand."));
        }
        Ok(Self { width, free })
    }

    pub fn rows(&self) -> Vec<String> {
        let text = |row: &[bool]| row.iter().map(|&free| if free { '.' } else { '#' }).collect();
        self.free.chunks(self.width).map(text).collect()
    }

    /// The free cells in row order, each joined to the right and then downwards.
    pub fn to_graph(&self) -> GraphSpec {
        let cells: Vec<usize> = (0..self.free.len()).filter(|&cell| self.free[cell]).collect();
        let mut edges = Vec::new();
        for (&cell, node) in cells.iter().zip(0..) {
            let right = ((cell + 1) % self.width != 0).then_some(cell + 1);
            for next in right.into_iter().chain([cell + self.width]) {
                edges.extend(cells.binary_search(&next).map(|other| [node, other as Node]));
            }
        }
        let positions = cells.iter().map(|cell| [(cell % self.width) as f64, (cell / self.width) as f64]);
        GraphSpec { positions: Some(positions.collect()), ..GraphSpec::new(cells.len() as u32, edges) }
    }
}
