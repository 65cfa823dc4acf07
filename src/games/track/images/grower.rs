//! The pursuer's half of a round: grows an image by a move, near where it changed.

use super::round::{Plan, Round};
use super::sieves::Sieves;
use super::table::{Row, Shelf};
use super::tile::Tile;
use super::tiling::{TileId, Tiling};

pub struct Grower {
    /// Outside the region these hold every open cell. That errs only towards letting cells stand, and only
    /// further from a change than it can matter. In the first round they are blank, which is exact.
    sheets: [Vec<Tile>; 2],
    is_blank: bool,
    in_region: Vec<bool>,
    region: Vec<TileId>,
    picked: Vec<u32>,
}

impl Grower {
    pub fn new(tiling: &Tiling) -> Self {
        Self {
            sheets: [tiling.open.clone(), tiling.open.clone()],
            is_blank: false,
            in_region: vec![false; tiling.len()],
            region: vec![0; tiling.len()],
            picked: vec![0; tiling.len()],
        }
    }

    pub fn grow_row(&mut self, plan: &Plan, round: Round, row: &Row, layer: usize, sieves: &mut Sieves) {
        if self.is_blank != round.is_first() {
            self.is_blank = round.is_first();
            for sheet in &mut self.sheets {
                if self.is_blank { sheet.fill(Tile::EMPTY) } else { sheet.copy_from_slice(&plan.tiling.open) }
            }
        }
        sieves.clear();
        // A reply is good if it regains sight, or if it is good after one more blind round.
        let sources: Vec<&Shelf> = row.layers[..1].iter().chain(row.layers.get(layer + 1)).collect();
        if !round.is_first() && sources.iter().all(|shelf| shelf.stirred.is_empty()) {
            return;
        }
        let is_due =
            |&group: &usize| round.is_first() || sources.iter().any(|shelf| !shelf.stirred(group).is_empty());
        let due: Vec<usize> = (0..plan.groups).filter(is_due).collect();
        for (turn, &group) in due.iter().enumerate() {
            if let Some(&next) = due.get(turn + 1) {
                row.layers[0].prefetch(next);
            }
            sieves.skip_to(group);
            let size = self.mark_region(plan, &sources, group);
            self.spread_out(size, &sources, group);
            self.grow(plan, size, sieves);
        }
        sieves.skip_to(plan.groups);
    }

    /// Returns how many tiles it has.
    fn mark_region(&mut self, plan: &Plan, sources: &[&Shelf], group: usize) -> usize {
        let (tiling, region, in_region, mut size) =
            (plan.tiling, &mut self.region[..], &mut self.in_region[..], 0);
        let mut include = |id: TileId| {
            region[size] = id;
            size += usize::from(!std::mem::replace(&mut in_region[id as usize], true));
        };
        for shelf in sources {
            let (ids, tiles) = if self.is_blank { shelf.image(group) } else { Default::default() };
            for (&id, &tile) in ids.iter().zip(tiles) {
                tiling.for_each_in(tiling.near(id, tile, plan.pursuer_speed), &mut include);
            }
            for &patch in shelf.stirred(group) {
                tiling.at_least_once_in(patch, &mut include);
            }
        }
        size
    }

    fn spread_out(&mut self, size: usize, sources: &[&Shelf], group: usize) {
        let (sheet, picked, in_region) = (&mut self.sheets[0][..], &mut self.picked[..], &self.in_region[..]);
        for &id in &self.region[..size] {
            sheet[id as usize] = Tile::EMPTY;
        }
        for (ids, tiles) in sources.iter().map(|shelf| shelf.image(group)) {
            // Picked with no branch, so that the reads of the tiles overlap.
            let mut count = 0;
            for (index, &id) in (0..).zip(ids) {
                picked[count] = index;
                count += usize::from(in_region[id as usize]);
            }
            for &index in &picked[..count] {
                let spread = &mut sheet[ids[index as usize] as usize];
                *spread = *spread | tiles[index as usize];
            }
        }
    }

    fn grow(&mut self, plan: &Plan, size: usize, sieves: &mut Sieves) {
        let (tiling, region, [from, to]) = (plan.tiling, &self.region[..size], &mut self.sheets);
        for _ in 1..plan.pursuer_speed {
            for &id in region {
                to[id as usize] = tiling.grown(from, id);
            }
            std::mem::swap(from, to);
        }
        for &id in region {
            let sieve = tiling.open[id as usize] & !tiling.grown(from, id);
            if self.is_blank || !sieve.is_empty() {
                sieves.push(id, sieve);
            }
        }
        for sheet in self.sheets.iter_mut().take(plan.pursuer_speed as usize) {
            for id in region.iter().map(|&id| id as usize) {
                sheet[id] = if self.is_blank { Tile::EMPTY } else { tiling.open[id] };
                self.in_region[id] = false;
            }
        }
    }
}
