//! Random maps of a few solid blocks, with room to walk between any two.

use super::Map;
use crate::base::random::Random;

/// The widths and heights of blocks.
const SHAPES: [[usize; 2]; 10] =
    [[1, 1], [1, 2], [2, 1], [2, 2], [2, 2], [1, 3], [3, 1], [2, 3], [3, 2], [3, 3]];
/// How many places are tried for a block before it is left out.
const TRIES: usize = 30;

#[derive(Clone)]
pub(crate) struct BlockPlan {
    size: [usize; 2],
    count: usize,
    /// For each block, its range of columns and its range of rows.
    blocks: Vec<[std::ops::Range<usize>; 2]>,
}

impl BlockPlan {
    /// Up to `count` blocks on a map of this width and height, each at least 6.
    pub fn new(size: [usize; 2], count: usize, random: &mut Random) -> Self {
        let mut plan = Self { size, count, blocks: Vec::new() };
        plan.fill(random);
        plan
    }

    /// Replaces one block.
    pub fn change(&mut self, random: &mut Random) {
        self.blocks.swap_remove(random.below(self.blocks.len()));
        self.fill(random);
    }

    /// Blocks do not touch, even at a corner, and none spans the map. So the free cells are connected.
    fn fill(&mut self, random: &mut Random) {
        for _ in 0..TRIES * (self.count - self.blocks.len()) {
            let shape = SHAPES[random.below(SHAPES.len())];
            let block = [0, 1].map(|axis| {
                let start = random.below(self.size[axis] - shape[axis] + 1);
                start..start + shape[axis]
            });
            let is_apart = |other: &[std::ops::Range<usize>; 2]| {
                block.iter().zip(other).any(|(one, other)| one.end < other.start || other.end < one.start)
            };
            if self.blocks.len() < self.count && self.blocks.iter().all(is_apart) {
                self.blocks.push(block);
            }
        }
    }

    pub fn map(&self) -> Map {
        let [width, height] = self.size;
        let is_free = |cell: usize| {
            !self
                .blocks
                .iter()
                .any(|[across, down]| across.contains(&(cell % width)) && down.contains(&(cell / width)))
        };
        Map::from_cells(width, (0..width * height).map(is_free).collect()).expect("blocks leave gaps")
    }
}
