//! One round: image(e) &= grown(image(e')) for each move e' of e, only near what the last round took.
//!
//! Each changed image is grown by the pursuer's speed into a sieve. Sieves are merged with their
//! neighbours' once for each step of the evader's, and the last merge is applied. The rows pass through
//! these stages in order, so an image changes only after it has been read, and few sieves exist at once.

use std::ops::Range;

use super::journal::Window;
use super::table::{Row, Shelf};
use super::tiles::{self, EMPTY, FULL, Tile, TileId, Tiling};
use crate::budget::Clock;
use crate::games::track::ground::{Ground, STEPS};
use crate::parallel;

/// What one row of evader cells lets stand. A tile that a sieve leaves out stands whole; in the first
/// round, when most of the map is out of sight, it falls whole.
#[derive(Clone, Default)]
struct Sieves {
    /// Where each cell's sieve starts and ends. Empty if no cell has one.
    ends: Vec<u32>,
    ids: Vec<TileId>,
    tiles: Vec<Tile>,
}

impl Sieves {
    fn clear(&mut self) {
        self.ends.clear();
        self.ids.clear();
        self.tiles.clear();
    }

    fn of(&self, x: usize) -> Range<usize> {
        self.ends.get(x..x + 2).map_or(0..0, |ends| ends[0] as usize..ends[1] as usize)
    }

    fn end_one(&mut self) {
        self.ends.push(self.ids.len() as u32);
    }
}

/// What stays the same through all rounds.
pub struct Plan<'a> {
    tiling: &'a Tiling,
    width: usize,
    layers: usize,
    pursuer_speed: u32,
    evader_speed: usize,
    /// For each evader cell, a bit for each of [`STEPS`] that is legal, and [`OPEN`].
    steps: Vec<u16>,
    /// Rows that one thread takes together.
    bands: Vec<Range<usize>>,
}

const OPEN: u16 = 1 << 8;

/// What changes from round to round.
#[derive(Clone, Copy)]
pub struct Round {
    pub number: u32,
    pub window: Option<Window>,
    pub clock: Clock,
}

impl<'a> Plan<'a> {
    pub fn new(tiling: &'a Tiling, evaders: &Ground, pursuer_speed: u32, layers: usize) -> Self {
        let steps = |cell| {
            let legal =
                |step: usize| u16::from(evaders.step(evaders.place(cell), STEPS[step]).is_some()) << step;
            if evaders.is_open(cell) { OPEN | (0..8).map(legal).sum::<u16>() } else { 0 }
        };
        let (height, evader_speed) = (evaders.height(), evaders.speed as usize);
        let parts = parallel::parts(evaders.open_cells().count()).min(height / (8 * evader_speed)).max(1);
        Self {
            tiling,
            width: evaders.width(),
            layers,
            pursuer_speed,
            evader_speed,
            steps: evaders.cells().map(steps).collect(),
            bands: (0..parts).map(|part| part * height / parts..(part + 1) * height / parts).collect(),
        }
    }

    pub fn benches(&self) -> Vec<Bench> {
        self.bands.iter().map(|_| Bench::new(self)).collect()
    }

    /// Afterwards each shelf's `stirred` tells whether it changed. If the clock runs out, the table is spoilt.
    pub fn play(&self, round: Round, mut rows: &mut [Row], benches: &mut [Bench]) {
        let (height, reach) = (rows.len(), self.evader_speed);
        // A band needs the sieves of rows that its neighbours are about to change.
        let rims = parallel::map(self.bands.iter().zip(&mut *benches), |(band, bench)| {
            let is_needed = |y: usize| {
                (band.start > 0 && y < band.start + reach) || (band.end < height && y + reach >= band.end)
            };
            let mut rim = |y: usize| {
                let mut sieves = vec![Sieves::default(); self.layers];
                for (layer, sieves) in sieves.iter_mut().enumerate() {
                    bench.canvas.grow_row(self, round, &rows[y], layer, sieves);
                }
                sieves
            };
            band.clone().map(|y| is_needed(y).then(|| rim(y))).collect::<Vec<_>>()
        });
        let rims: Vec<Option<Vec<Sieves>>> = rims.into_iter().flatten().collect();
        let shares = self.bands.iter().zip(benches).map(|(band, bench)| {
            (band.clone(), rows.split_off_mut(..band.len()).expect("the bands cover the rows"), bench)
        });
        parallel::map(shares, |(band, rows, bench)| bench.sweep(self, round, band, rows, &rims));
    }
}

/// One thread's working memory.
pub struct Bench {
    canvas: Canvas,
    merger: Merger,
    /// For each layer and each count of the evader's steps, the last three rows.
    stages: Vec<Vec<[Sieves; 3]>>,
}

impl Bench {
    fn new(plan: &Plan) -> Self {
        let (tiles, open) = (plan.tiling.len(), &plan.tiling.open);
        Self {
            canvas: Canvas {
                sheets: [open.clone(), open.clone()],
                is_blank: false,
                in_region: vec![false; tiles],
                region: vec![0; tiles + 1],
            },
            merger: Merger {
                merged: vec![FULL; tiles],
                hits: vec![0; tiles],
                touched: vec![0; tiles + 1],
                count: 0,
                picked: vec![0; tiles + 1],
            },
            stages: vec![vec![Default::default(); plan.evader_speed]; plan.layers],
        }
    }

    fn sweep(
        &mut self,
        plan: &Plan,
        round: Round,
        band: Range<usize>,
        rows: &mut [Row],
        rims: &[Option<Vec<Sieves>>],
    ) {
        let reach = plan.evader_speed;
        for lead in
            (band.start.saturating_sub(reach)..band.end + reach).take_while(|_| !round.clock.has_run_out())
        {
            for (layer, stages) in self.stages.iter_mut().enumerate() {
                let grown = &mut stages[0][lead % 3];
                match rims.get(lead) {
                    Some(Some(rim)) => grown.clone_from(&rim[layer]),
                    Some(None) => self.canvas.grow_row(plan, round, &rows[lead - band.start], layer, grown),
                    None => grown.clear(),
                }
                for stage in 1..=reach.min(lead) {
                    let (y, slack) = (lead - stage, reach - stage);
                    if y + slack < band.start || y >= rims.len() {
                        continue;
                    }
                    let (done, later) = stages.split_at_mut(stage);
                    let around = [y + 2, y, y + 1].map(|y| &done[stage - 1][y % 3]);
                    match later.first_mut() {
                        Some(next) => self.merger.merge_row(plan, round, y, around, &mut next[y % 3]),
                        None => {
                            self.merger.apply_row(plan, round, y, around, layer, &mut rows[y - band.start])
                        }
                    }
                }
            }
        }
    }
}

/// Where an image is spread out to be grown.
struct Canvas {
    /// Outside the region these hold every open cell. That errs only towards letting cells stand, and only
    /// further from a change than it can matter. In the first round they are blank, which is exact.
    sheets: [Vec<Tile>; 2],
    is_blank: bool,
    in_region: Vec<bool>,
    region: Vec<TileId>,
}

impl Canvas {
    fn grow_row(&mut self, plan: &Plan, round: Round, row: &Row, layer: usize, sieves: &mut Sieves) {
        let is_first = round.number == 1;
        if self.is_blank != is_first {
            self.is_blank = is_first;
            for sheet in &mut self.sheets {
                if is_first { sheet.fill(EMPTY) } else { sheet.copy_from_slice(&plan.tiling.open) }
            }
        }
        sieves.clear();
        // A reply is good if it regains sight, or if it is good after one more blind round.
        let sources: Vec<&Shelf> = row.layers[..1].iter().chain(row.layers.get(layer + 1)).collect();
        if is_first || sources.iter().any(|shelf| !shelf.stirred.is_empty()) {
            sieves.end_one();
            for x in 0..plan.width {
                self.grow(plan, &sources, x, sieves);
                sieves.end_one();
            }
        }
    }

    fn grow(&mut self, plan: &Plan, sources: &[&Shelf], x: usize, sieves: &mut Sieves) {
        let (tiling, mut count) = (plan.tiling, 0);
        let mut include = |id: TileId| {
            self.region[count] = id;
            count += usize::from(!std::mem::replace(&mut self.in_region[id as usize], true));
        };
        for shelf in sources {
            if self.is_blank {
                let (ids, tiles) = shelf.image(x);
                for (&id, &tile) in ids.iter().zip(tiles) {
                    tiling.for_each_in(
                        tiling.cover(tiling.extent(id, tile).widened(plan.pursuer_speed)),
                        &mut include,
                    );
                }
            }
            for &patch in shelf.stirred(x) {
                tiling.for_each_in(patch, &mut include);
            }
        }
        if count == 0 {
            return;
        }
        let (region, [from, to]) = (&self.region[..count], &mut self.sheets);
        for &id in region {
            from[id as usize] = EMPTY;
        }
        for (ids, tiles) in sources.iter().map(|shelf| shelf.image(x)) {
            for (&id, tile) in ids.iter().zip(tiles) {
                if self.in_region[id as usize] {
                    from[id as usize] |= *tile;
                }
            }
        }
        for _ in 1..plan.pursuer_speed {
            for &id in region {
                to[id as usize] = tiling.grown(from, id);
            }
            std::mem::swap(from, to);
        }
        sieves.ids.extend_from_slice(region);
        sieves.tiles.extend(region.iter().map(|&id| tiling.grown(from, id)));
        for id in region.iter().map(|&id| id as usize) {
            from[id] = if self.is_blank { EMPTY } else { tiling.open[id] };
            to[id] = from[id];
            self.in_region[id] = false;
        }
    }
}

/// Where the sieves of a cell and its neighbours are laid over each other.
struct Merger {
    merged: Vec<Tile>,
    /// How many of the sieves list each tile.
    hits: Vec<u8>,
    touched: Vec<TileId>,
    count: usize,
    picked: Vec<u32>,
}

impl Merger {
    /// Returns how many hits a tile needs for its merge to count.
    fn gather(&mut self, round: Round, steps: u16, x: usize, around: [&Sieves; 3]) -> u8 {
        let (merged, hits, touched) = (&mut self.merged[..], &mut self.hits[..], &mut self.touched[..]);
        let mut count = 0;
        // The cells of one row that can be reached lie side by side, and so do their sieves.
        for (sieves, [left, middle, right]) in around.into_iter().zip([[4, 2, 5], [0, 8, 1], [6, 3, 7]]) {
            let has = |step: u16| usize::from(steps >> step & 1);
            if has(middle) == 0 {
                continue;
            }
            let span = sieves.of(x - has(left)).start..sieves.of(x + has(right)).end;
            for (&id, &tile) in sieves.ids[span.clone()].iter().zip(&sieves.tiles[span]) {
                merged[id as usize] &= tile;
                touched[count] = id;
                count += usize::from(hits[id as usize] == 0);
                hits[id as usize] += 1;
            }
        }
        self.count = count;
        if round.number == 1 { steps.count_ones() as u8 } else { 1 }
    }

    fn wipe(&mut self) {
        for &id in &self.touched[..self.count] {
            (self.merged[id as usize], self.hits[id as usize]) = (FULL, 0);
        }
    }

    fn merge_row(&mut self, plan: &Plan, round: Round, y: usize, around: [&Sieves; 3], merged: &mut Sieves) {
        merged.clear();
        if around.iter().all(|sieves| sieves.ids.is_empty()) {
            return;
        }
        merged.end_one();
        for (x, &steps) in plan.steps[y * plan.width..][..plan.width].iter().enumerate() {
            let needed = self.gather(round, steps, x, around);
            for &id in self.touched[..self.count].iter().filter(|&&id| self.hits[id as usize] >= needed) {
                merged.ids.push(id);
                merged.tiles.push(self.merged[id as usize]);
            }
            merged.end_one();
            self.wipe();
        }
    }

    fn apply_row(
        &mut self,
        plan: &Plan,
        round: Round,
        y: usize,
        around: [&Sieves; 3],
        layer: usize,
        row: &mut Row,
    ) {
        let (shelf, tiling) = (&mut row.layers[layer], plan.tiling);
        shelf.stirred.clear();
        shelf.stirred_ends.clear();
        if round.number > 1 && around.iter().all(|sieves| sieves.ids.is_empty()) {
            return;
        }
        shelf.stirred_ends.push(0);
        for (x, &steps) in plan.steps[y * plan.width..][..plan.width].iter().enumerate() {
            if !shelf.spans[x].is_empty() {
                let needed = self.gather(round, steps, x, around);
                let window = round.window.filter(|window| window.evaders.holds([x as u32, y as u32]));
                let losses = self.pick_losses(round, needed, shelf, x);
                // Backwards, so that the tile that fills a gap has been seen to.
                for index in self.picked[..losses].iter().rev().map(|&index| index as usize) {
                    let (id, before) = (shelf.ids[index], shelf.tiles[index]);
                    let after = if self.hits[id as usize] < needed {
                        EMPTY
                    } else {
                        before & self.merged[id as usize]
                    };
                    shelf.tiles[index] = after;
                    shelf.stirred.push(
                        tiling.cover(tiling.extent(id, before ^ after).widened(2 * plan.pursuer_speed)),
                    );
                    if window.is_some_and(|window| window.pursuers.meets(tiling.area(id))) {
                        row.page.write(layer * plan.width + x, round.number, id, before ^ after);
                    }
                    shelf.spans[x].end -= u32::from(tiles::is_empty(after));
                    let filler = if tiles::is_empty(after) { shelf.spans[x].end as usize } else { index };
                    (shelf.ids[index], shelf.tiles[index]) = (shelf.ids[filler], shelf.tiles[filler]);
                }
                self.wipe();
            }
            shelf.stirred_ends.push(shelf.stirred.len() as u32);
        }
    }

    /// Lists in `picked` the image's tiles that lose a cell, with no branch that is hard to predict.
    fn pick_losses(&mut self, round: Round, needed: u8, shelf: &Shelf, x: usize) -> usize {
        if self.count == 0 && round.number > 1 {
            return 0;
        }
        let (picked, mut sieved, mut losses) = (&mut self.picked[..], 0, 0);
        for (index, &id) in shelf.spans[x].clone().zip(shelf.image(x).0) {
            picked[sieved] = index;
            sieved += usize::from(self.hits[id as usize] > 0 || round.number == 1);
        }
        for at in 0..sieved {
            let index = picked[at] as usize;
            let id = shelf.ids[index] as usize;
            picked[losses] = index as u32;
            losses += usize::from(
                (self.hits[id] < needed) | !tiles::is_empty(shelf.tiles[index] & !self.merged[id]),
            );
        }
        losses
    }
}
