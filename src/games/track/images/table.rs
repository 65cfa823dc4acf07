//! For each evader cell, the image of the pursuer cells that are still good. Empty tiles are left out.
//!
//! Layer 0 holds the pairs in sight. Layer k holds those out of sight, after k blind rounds.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use super::journal::Page;
use super::tiles::{self, Patch, Tile, TileId, Tiling};
use crate::budget::{Budget, Halt};
use crate::games::track::ground::{Area, Ground};
use crate::games::track::rules::{Rules, State};
use crate::games::track::shadow::{Caster, Light};
use crate::parallel;

/// Its bits and its number, and its share of the lists of changes.
pub const TILE_BYTES: f64 = 40.0;
const IMAGE_BYTES: f64 = 16.0;
const SAMPLED_CELLS: usize = 200;

/// The images of one row of evader cells in one layer.
#[derive(Default)]
pub struct Shelf {
    /// Each image's place in `ids` and `tiles`. It shrinks from the end.
    pub spans: Vec<Range<u32>>,
    pub ids: Vec<TileId>,
    pub tiles: Vec<Tile>,
    /// The tiles within two moves of what the last round took, and where each image's start and end.
    pub stirred: Vec<Patch>,
    pub stirred_ends: Vec<u32>,
}

impl Shelf {
    pub fn image(&self, x: usize) -> (&[TileId], &[Tile]) {
        let span = self.spans[x].start as usize..self.spans[x].end as usize;
        (&self.ids[span.clone()], &self.tiles[span])
    }

    pub fn stirred(&self, x: usize) -> &[Patch] {
        self.stirred_ends.get(x..x + 2).map_or(&[], |ends| &self.stirred[ends[0] as usize..ends[1] as usize])
    }
}

/// All that belongs to one row of evader cells, so that one thread can own it.
#[derive(Default)]
pub struct Row {
    pub layers: Vec<Shelf>,
    pub page: Page,
}

pub struct Table {
    pub rows: Vec<Row>,
    pub bytes: f64,
}

/// Fills the images as they are before the first round.
pub struct Surveyor<'a> {
    rules: &'a Rules,
    tiling: &'a Tiling,
    /// The evader cells that get an image.
    evaders: &'a Ground,
    caster: Caster,
}

impl<'a> Surveyor<'a> {
    pub fn new(rules: &'a Rules, tiling: &'a Tiling, evaders: &'a Ground) -> Self {
        Self { rules, tiling, evaders, caster: Caster::new(rules) }
    }

    /// The table's size, judged from a sample of its images.
    pub fn likely_bytes(&self) -> f64 {
        let cells: Vec<_> = self.evaders.open_cells().collect();
        let (mut light, mut tiles) = (self.caster.darkness(), 0.0);
        let samples = cells.len().min(SAMPLED_CELLS);
        for sample in 0..samples {
            // Steps of the golden ratio, which keep in step with no pattern of walls.
            let place = self
                .evaders
                .place(cells[((sample as f64 * 0.618_034).fract() * cells.len() as f64) as usize]);
            self.caster.cast(place, &mut light);
            self.for_each_tile(place, 0, &light, |_, _| tiles += 1.0);
            let blind = self.rules.blind_rounds;
            if blind > 0 {
                self.for_each_tile(place, blind.div_ceil(2), &light, |_, _| tiles += f64::from(blind));
            }
        }
        tiles / samples.max(1) as f64 * cells.len() as f64 * TILE_BYTES + self.bytes_of_empty_table()
    }

    fn bytes_of_empty_table(&self) -> f64 {
        let row = self.evaders.width() as f64 * IMAGE_BYTES + size_of::<Shelf>() as f64;
        row * self.evaders.height() as f64 * (f64::from(self.rules.blind_rounds) + 1.0)
    }

    fn for_each_tile(&self, evader: [u32; 2], layer: u32, light: &Light, mut keep: impl FnMut(TileId, Tile)) {
        let area = if layer == 0 {
            light.extent
        } else {
            // No pair in sight can get further apart in so many rounds.
            let drift = layer.saturating_mul(self.rules.pursuer.speed + self.rules.evader.speed);
            Area::around(evader, drift.saturating_add(self.rules.squared_range.end().isqrt() as u32))
        };
        self.tiling.for_each_in(self.tiling.cover(area), |id| {
            let seen = Tile::from_array(light.block(self.tiling.area(id).low));
            let tile = self.tiling.open[id as usize] & if layer == 0 { seen } else { !seen };
            if !tiles::is_empty(tile) {
                keep(id, tile);
            }
        });
    }

    /// Refuses as soon as the images take more than `most_bytes`.
    pub fn table(&self, most_bytes: f64, budget: &Budget) -> Result<Table, Halt> {
        let (bytes, clock) = (AtomicU64::new(self.bytes_of_empty_table() as u64), budget.clock());
        let is_over = || bytes.load(Ordering::Relaxed) as f64 > most_bytes;
        let (height, layers) = (self.evaders.height(), self.rules.blind_rounds as usize + 1);
        let parts = parallel::parts(self.evaders.cells().len()).min(height);
        let bands = parallel::map(
            (0..parts).map(|part| part * height / parts..(part + 1) * height / parts),
            |band| {
                let mut light = self.caster.darkness();
                let mut drafts: Vec<Shelf> = (0..layers).map(|_| Shelf::default()).collect();
                let row = |y| {
                    let row = self.row(y as u32, &mut light, &mut drafts);
                    let tiles: usize = row.layers.iter().map(|shelf| shelf.ids.len()).sum();
                    bytes.fetch_add((tiles as f64 * TILE_BYTES) as u64, Ordering::Relaxed);
                    row
                };
                band.take_while(|_| !is_over() && !clock.has_run_out()).map(row).collect::<Vec<Row>>()
            },
        );
        budget.check_time()?;
        if is_over() {
            return Err(crate::Error::too_large(
                "This map needs slightly more memory than the budget. Use a smaller map, or set `game.max_range`.",
            )
            .into());
        }
        Ok(Table { rows: bands.into_iter().flatten().collect(), bytes: bytes.into_inner() as f64 })
    }

    fn row(&self, y: u32, light: &mut Light, drafts: &mut [Shelf]) -> Row {
        for x in 0..self.evaders.width() as u32 {
            let is_open = self.evaders.cell_at(x, y).is_some_and(|cell| self.evaders.is_open(cell));
            if is_open {
                self.caster.cast([x, y], light);
            }
            for (draft, layer) in drafts.iter_mut().zip(0..) {
                let start = draft.ids.len() as u32;
                if is_open {
                    self.for_each_tile([x, y], layer, light, |id, tile| {
                        draft.ids.push(id);
                        draft.tiles.push(tile);
                    });
                }
                draft.spans.push(start..draft.ids.len() as u32);
            }
        }
        // Copied, so that no spare capacity is kept.
        let finish = |draft: &mut Shelf| Shelf {
            spans: draft.spans.drain(..).collect(),
            ids: draft.ids.drain(..).collect(),
            tiles: draft.tiles.drain(..).collect(),
            ..Shelf::default()
        };
        Row { layers: drafts.iter_mut().map(finish).collect(), page: Page::default() }
    }
}

impl Table {
    /// How many pairs in sight are still good.
    pub fn pairs(&self) -> u64 {
        let shelves = self.rows.iter().map(|row| &row.layers[0]);
        shelves
            .flat_map(|shelf| (0..shelf.spans.len()).flat_map(|x| shelf.image(x).1))
            .map(|&tile| tiles::count(tile))
            .sum()
    }

    pub fn is_good(&self, state: State, ground: &Ground, tiling: &Tiling) -> bool {
        let ([x, y], bit) = (ground.place(state.evader), tiling.bit(ground.place(state.pursuer)));
        let (ids, tiles) = self.rows[y as usize].layers[state.blind as usize].image(x as usize);
        ids.iter().position(|&id| id == bit.id).is_some_and(|index| bit.is_in(tiles[index].as_array()))
    }
}
