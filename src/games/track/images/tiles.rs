//! Sets of pursuer cells as bit images, cut into tiles of 16 by 16 cells.

use wide::u16x16;

use crate::games::track::ground::{Area, Cell, Ground, STEPS};

pub const SIDE: usize = 16;

/// One lane for each row, with the leftmost cell in the lowest bit.
pub type Tile = u16x16;
/// Tiles are numbered down each column. A frame of empty ones spares every test for the map's edge.
pub type TileId = u32;

pub const EMPTY: Tile = Tile::ZERO;
pub const FULL: Tile = Tile::MAX;

pub fn is_empty(tile: Tile) -> bool {
    tile == EMPTY
}

pub fn count(tile: Tile) -> u64 {
    bytemuck::cast::<Tile, [u64; 4]>(tile).iter().map(|word| u64::from(word.count_ones())).sum()
}

/// A block of tiles.
#[derive(Clone, Copy)]
pub struct Patch {
    first: TileId,
    across: u16,
    down: u16,
}

/// One cell's place in the tiles.
#[derive(Clone, Copy)]
pub struct Bit {
    pub id: TileId,
    row: usize,
    mask: u16,
}

impl Bit {
    pub fn is_in(self, rows: &[u16; SIDE]) -> bool {
        rows[self.row] & self.mask != 0
    }
}

pub struct Tiling {
    last: [u32; 2],
    /// Tiles in a column, with the frame.
    stride: u32,
    pub open: Vec<Tile>,
    /// With 8 neighbours: the cells that can be entered from the upper left, upper right, lower left and lower right.
    diagonals: Vec<[Tile; 4]>,
    corners: Vec<[u32; 2]>,
}

impl Tiling {
    pub fn new(ground: &Ground) -> Self {
        let size = [ground.width(), ground.height()];
        let [columns, stride] = size.map(|cells| cells.div_ceil(SIDE) as u32 + 2);
        let corner = |id: u32| [id / stride, id % stride].map(|tiles| tiles.saturating_sub(1) * SIDE as u32);
        let mut tiling = Self {
            last: size.map(|cells| cells as u32 - 1),
            stride,
            open: Vec::new(),
            diagonals: Vec::new(),
            corners: (0..columns * stride).map(corner).collect(),
        };
        tiling.open = tiling.image_of(ground, |_| true);
        if ground.diagonal {
            let entered = [4, 5, 6, 7].map(|step| {
                tiling.image_of(ground, |cell| ground.step(ground.place(cell), STEPS[step]).is_some())
            });
            tiling.diagonals =
                (0..tiling.len()).map(|id| [0, 1, 2, 3].map(|step| entered[step][id])).collect();
        }
        tiling
    }

    fn image_of(&self, ground: &Ground, holds: impl Fn(Cell) -> bool) -> Vec<Tile> {
        let mut image = vec![EMPTY; self.len()];
        for cell in ground.open_cells().filter(|&cell| holds(cell)) {
            let bit = self.bit(ground.place(cell));
            image[bit.id as usize].as_mut_array()[bit.row] |= bit.mask;
        }
        image
    }

    pub fn len(&self) -> usize {
        self.corners.len()
    }

    pub fn bit(&self, [x, y]: [u32; 2]) -> Bit {
        let side = SIDE as u32;
        Bit {
            id: (x / side + 1) * self.stride + y / side + 1,
            row: (y % side) as usize,
            mask: 1 << (x % side),
        }
    }

    pub fn area(&self, id: TileId) -> Area {
        let low = self.corners[id as usize];
        Area { low, high: low.map(|axis| axis + SIDE as u32 - 1) }
    }

    /// The smallest area that holds the cells of a tile that is not empty.
    pub fn extent(&self, id: TileId, tile: Tile) -> Area {
        let [left, top] = self.corners[id as usize];
        let rows = !(tile.simd_eq(EMPTY).to_bitmask() as u16);
        let columns = tile.as_array().iter().fold(0, |all, row| all | row);
        Area {
            low: [left + columns.trailing_zeros(), top + rows.trailing_zeros()],
            high: [left + 15 - columns.leading_zeros(), top + 15 - rows.leading_zeros()],
        }
    }

    /// The tiles that cover the part of an area that lies on the map.
    pub fn cover(&self, area: Area) -> Patch {
        let tiles = |axis: usize| {
            (area.high[axis].min(self.last[axis]) / SIDE as u32 - area.low[axis] / SIDE as u32 + 1) as u16
        };
        Patch { first: self.bit(area.low).id, across: tiles(0), down: tiles(1) }
    }

    pub fn for_each_in(&self, patch: Patch, mut visit: impl FnMut(TileId)) {
        for column in 0..u32::from(patch.across) {
            let top = patch.first + column * self.stride;
            (top..top + u32::from(patch.down)).for_each(&mut visit);
        }
    }

    /// One tile of the image of the cells that are at most a step from `image`.
    #[inline]
    pub fn grown(&self, image: &[Tile], id: TileId) -> Tile {
        let rows: &[u16] = bytemuck::cast_slice(image);
        let (here, aside) = (id as usize * SIDE, self.stride as usize * SIDE);
        let at = |first: usize| Tile::from_array(rows[first..first + SIDE].try_into().expect("16 rows"));
        let from_left = |first: usize| at(first) << 1_u32 | at(first - aside) >> 15_u32;
        let from_right = |first: usize| at(first) >> 1_u32 | at(first + aside) << 15_u32;
        let (above, below) = (here - 1, here + 1);
        let straight =
            (at(here) | at(above) | at(below) | from_left(here) | from_right(here)) & self.open[id as usize];
        let Some(entered) = self.diagonals.get(id as usize) else { return straight };
        straight
            | from_left(above) & entered[0]
            | from_right(above) & entered[1]
            | from_left(below) & entered[2]
            | from_right(below) & entered[3]
    }
}
