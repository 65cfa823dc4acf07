//! Where one player can stand and step.

use rustc_hash::FxHashSet;

/// A cell is `y * width + x`.
pub type Cell = u32;

/// The four straight steps, then the four diagonal ones.
pub const STEPS: [[i32; 2]; 8] = [[-1, 0], [1, 0], [0, -1], [0, 1], [-1, -1], [1, -1], [-1, 1], [1, 1]];
/// Above this speed it pays to find out whether the map is too small to use it all.
const MODEST_SPEED: u32 = 16;

#[derive(Clone)]
pub struct Ground {
    width: usize,
    open: Vec<bool>,
    pub diagonal: bool,
    pub speed: u32,
}

impl Ground {
    pub fn new(width: usize, open: Vec<bool>, diagonal: bool, speed: u32) -> Self {
        let ground = Self { width, open, diagonal, speed };
        if speed <= MODEST_SPEED {
            ground
        } else {
            Self { speed: speed.min(ground.longest_walk()), ..ground }
        }
    }

    /// The same, with only some of the open cells.
    pub fn within(&self, area: Area) -> Self {
        let open = self.cells().map(|cell| self.is_open(cell) && area.holds(self.place(cell)));
        Self { open: open.collect(), ..*self }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.open.len() / self.width
    }

    pub fn cells(&self) -> std::ops::Range<Cell> {
        0..self.open.len() as Cell
    }

    pub fn open_cells(&self) -> impl Iterator<Item = Cell> + '_ {
        self.cells().filter(|&cell| self.is_open(cell))
    }

    pub fn is_open(&self, cell: Cell) -> bool {
        self.open[cell as usize]
    }

    pub fn place(&self, cell: Cell) -> [u32; 2] {
        [cell % self.width as u32, cell / self.width as u32]
    }

    pub fn cell_at(&self, x: u32, y: u32) -> Option<Cell> {
        let cell = u64::from(y) * self.width as u64 + u64::from(x);
        ((x as usize) < self.width && cell < self.open.len() as u64).then_some(cell as Cell)
    }

    pub fn squared_distance(&self, from: Cell, to: Cell) -> u64 {
        let ([x, y], [u, v]) = (self.place(from), self.place(to));
        u64::from(x.abs_diff(u)).pow(2) + u64::from(y.abs_diff(v)).pow(2)
    }

    /// Where a step ends, if it is legal.
    pub fn step(&self, [x, y]: [u32; 2], [right, down]: [i32; 2]) -> Option<Cell> {
        let open = |right, down| {
            self.cell_at(x.wrapping_add_signed(right), y.wrapping_add_signed(down))
                .filter(|&cell| self.is_open(cell))
        };
        let is_straight = right == 0 || down == 0;
        open(right, down)
            .filter(|_| is_straight || (self.diagonal && open(right, 0).and(open(0, down)).is_some()))
    }

    fn steps_from(&self, cell: Cell) -> impl Iterator<Item = Cell> + '_ {
        let place = self.place(cell);
        STEPS.into_iter().filter_map(move |step| self.step(place, step))
    }

    /// The cells within one move, nearest first.
    pub fn moves(&self, from: Cell) -> Vec<Cell> {
        let mut seen = FxHashSet::from_iter([from]);
        self.spread(from, self.speed, |cell| seen.insert(cell)).0
    }

    /// For each cell, the steps to the nearest goal, or `u32::MAX`.
    pub fn steps_to(&self, goals: impl Iterator<Item = Cell>) -> Vec<u32> {
        let (mut steps, mut ring) = (vec![u32::MAX; self.open.len()], goals.collect::<Vec<_>>());
        for count in 0.. {
            ring.retain(|&cell| {
                steps[cell as usize] > count && std::mem::replace(&mut steps[cell as usize], count) > count
            });
            if ring.is_empty() {
                break;
            }
            ring = ring.iter().flat_map(|&cell| self.steps_from(cell)).collect();
        }
        steps
    }

    /// Breadth first over the cells that `is_new` admits. Also returns the steps to the last of them.
    fn spread(&self, from: Cell, most_steps: u32, mut is_new: impl FnMut(Cell) -> bool) -> (Vec<Cell>, u32) {
        let (mut reached, mut ring) = (vec![from], 0..1);
        for steps in 0..most_steps {
            for index in ring.clone() {
                reached.extend(self.steps_from(reached[index]).filter(|&next| is_new(next)));
            }
            ring = ring.end..reached.len();
            if ring.is_empty() {
                return (reached, steps);
            }
        }
        (reached, most_steps)
    }

    /// No two joined cells are more steps apart than this.
    fn longest_walk(&self) -> u32 {
        let mut seen = vec![false; self.open.len()];
        let mut is_new = |cell: Cell| !std::mem::replace(&mut seen[cell as usize], true);
        let mut radius = |cell| if is_new(cell) { self.spread(cell, u32::MAX, &mut is_new).1 } else { 0 };
        self.open_cells().map(|cell| 2 * radius(cell)).fold(1, u32::max)
    }
}

/// A rectangle of cells, ends included. It may reach past the right and the bottom of the map.
#[derive(Clone, Copy)]
pub struct Area {
    pub low: [u32; 2],
    pub high: [u32; 2],
}

impl Area {
    pub const EVERYWHERE: Self = Self { low: [0; 2], high: [u32::MAX; 2] };

    pub fn around(centre: [u32; 2], margin: u32) -> Self {
        Self { low: centre, high: centre }.widened(margin)
    }

    pub fn widened(self, margin: u32) -> Self {
        Self {
            low: self.low.map(|axis| axis.saturating_sub(margin)),
            high: self.high.map(|axis| axis.saturating_add(margin)),
        }
    }

    /// The smallest that holds both.
    pub fn joined(self, other: Self) -> Self {
        Self {
            low: [0, 1].map(|axis| self.low[axis].min(other.low[axis])),
            high: [0, 1].map(|axis| self.high[axis].max(other.high[axis])),
        }
    }

    pub fn holds(self, place: [u32; 2]) -> bool {
        self.meets(Self { low: place, high: place })
    }

    pub fn meets(self, other: Self) -> bool {
        (0..2).all(|axis| self.low[axis] <= other.high[axis] && other.low[axis] <= self.high[axis])
    }
}
