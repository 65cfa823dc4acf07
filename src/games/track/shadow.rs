//! All that one cell sees, by symmetric shadow casting. It agrees with the rules' lines, and draws none.

use std::ops::Range;

use super::ground::{Area, Cell};
use super::rules::Rules;

/// Slopes are fixed-point, rounded into the beam. On a map of a million cells the error cannot reach a cell.
const POINT: u32 = 42;
const ONE: i64 = 1 << POINT;

/// The light between two slopes, ends excluded, as it reaches a depth.
#[derive(Clone, Copy)]
struct Beam {
    depth: i64,
    low: i64,
    high: i64,
}

/// The map as rows, or as columns.
struct Lanes {
    length: usize,
    /// For each cell, the first free cell from it on in its lane, and the first wall after that.
    runs: Vec<[u32; 2]>,
}

impl Lanes {
    fn new(count: usize, length: usize, is_free: impl Fn(usize, usize) -> bool) -> Self {
        let mut runs = vec![[0; 2]; count * length];
        for (lane, runs) in runs.chunks_mut(length).enumerate() {
            let mut run = [length as u32; 2];
            for at in (0..length as u32).rev() {
                if is_free(lane, at as usize) {
                    run = [at, if run[0] == at + 1 { run[1] } else { at + 1 }];
                }
                runs[at as usize] = run;
            }
        }
        Self { length, runs }
    }
}

/// What all viewpoints on a map share.
pub struct Caster {
    rows: Lanes,
    columns: Lanes,
    /// For each depth that the range reaches, the least and the most offset that is in range.
    offsets: Vec<[i64; 2]>,
}

/// The cells in sight of one, as rows of bits. It is used again and again, to save allocations.
pub struct Light {
    words: usize,
    bits: Vec<u64>,
    /// Where a column's runs start and end: summing these downwards fills all columns at once.
    toggles: Vec<u64>,
    beams: Vec<Beam>,
    /// Nothing outside is lit.
    pub extent: Area,
}

impl Caster {
    pub fn new(rules: &Rules) -> Self {
        let (width, height) = (rules.evader.width(), rules.evader.height());
        let is_free = |x: usize, y: usize| rules.evader.is_open((y * width + x) as Cell);
        let (&near, &far) = (rules.squared_range.start(), rules.squared_range.end());
        let offsets = |depth: u64| {
            let least = near.checked_sub(depth * depth + 1).map_or(0, |short| short.isqrt() + 1);
            [least as i64, (far - depth * depth).isqrt() as i64]
        };
        Self {
            rows: Lanes::new(height, width, |y, x| is_free(x, y)),
            columns: Lanes::new(width, height, is_free),
            offsets: (0..=far.isqrt().min(width.max(height) as u64)).map(offsets).collect(),
        }
    }

    pub fn darkness(&self) -> Light {
        let words = self.rows.length.div_ceil(64);
        let blank = vec![0; words * (self.columns.length.next_multiple_of(16) + 1)];
        Light {
            words,
            toggles: blank.clone(),
            bits: blank,
            beams: Vec::new(),
            extent: Area::around([0; 2], 0),
        }
    }

    pub fn cast(&self, from: [u32; 2], light: &mut Light) {
        for word in light.words_of_extent() {
            light.bits[word].fill(0);
        }
        let [x, y] = from.map(|axis| axis as usize);
        let (mut low, mut high) = ([x, y], [x, y]);
        let mut include = |across: Range<usize>, down: Range<usize>| {
            low = [low[0].min(across.start), low[1].min(down.start)];
            high = [high[0].max(across.end - 1), high[1].max(down.end - 1)];
        };
        let Light { words, bits, toggles, beams, .. } = light;
        bits[y * *words + x / 64] |= u64::from(self.offsets[0][0] == 0) << (x % 64);
        for direction in [-1, 1] {
            self.sweep(&self.rows, y, x, direction, beams, |row, run| {
                fill(&mut bits[row * *words..], run.clone());
                include(run, row..row + 1);
            });
            self.sweep(&self.columns, x, y, direction, beams, |column, run| {
                toggles[run.start * *words + column / 64] ^= 1 << (column % 64);
                toggles[run.end * *words + column / 64] ^= 1 << (column % 64);
                include(column..column + 1, run);
            });
        }
        for word in low[0] / 64..=high[0] / 64 {
            let mut lit = 0;
            for index in (low[1]..=high[1] + 1).map(|row| row * *words + word) {
                lit ^= std::mem::take(&mut toggles[index]);
                bits[index] |= lit;
            }
        }
        light.extent = Area { low: low.map(|axis| axis as u32), high: high.map(|axis| axis as u32) };
    }

    /// Hands `lit` each run of seen cells in one quarter of the view.
    fn sweep(
        &self,
        lanes: &Lanes,
        home: usize,
        centre: usize,
        direction: i64,
        beams: &mut Vec<Beam>,
        mut lit: impl FnMut(usize, Range<usize>),
    ) {
        let (centre, last) = (centre as i64, lanes.length as i64 - 1);
        let room = if direction < 0 { home } else { lanes.runs.len() / lanes.length - 1 - home };
        let deepest = room.min(self.offsets.len() - 1) as i64;
        beams.push(Beam { depth: 1, low: -ONE - 1, high: ONE + 1 });
        while let Some(mut beam) = beams.pop() {
            while beam.depth <= deepest {
                let Beam { depth, low, high } = beam;
                let lane = (home as i64 + direction * depth) as usize;
                let (from, to) = (low * depth, high * depth);
                // The cells that the beam touches, and those whose centres it holds.
                let touched = [
                    (centre + ((from - ONE / 2) >> POINT) + 1).max(0),
                    (centre + ((to + ONE / 2 - 1) >> POINT)).min(last),
                ];
                let [least, most] = self.offsets[depth as usize];
                let held =
                    [centre + ((from >> POINT) + 1).max(-most), centre + ((to - 1) >> POINT).min(most)];
                let (mut at, mut onward) = (touched[0], None);
                while at <= touched[1] {
                    let [start, end] = lanes.runs[lane * lanes.length + at as usize].map(i64::from);
                    if start > touched[1] {
                        break;
                    }
                    let mut light = |first: i64, past: i64| {
                        if first < past {
                            lit(lane, first as usize..past as usize);
                        }
                    };
                    let (first, past) = (start.max(held[0]), end.min(held[1] + 1));
                    if least == 0 {
                        light(first, past);
                    } else {
                        light(first, past.min(centre - least + 1));
                        light(first.max(centre + least), past);
                    }
                    let edge = |cell: i64| (2 * (cell - centre) - 1) * (ONE / 2);
                    let narrowed = Beam {
                        depth: depth + 1,
                        low: if start > touched[0] { -(-edge(start)).div_euclid(depth) } else { low },
                        high: if end <= touched[1] { edge(end).div_euclid(depth) } else { high },
                    };
                    if narrowed.low < narrowed.high {
                        beams.extend(onward.replace(narrowed));
                    }
                    at = end;
                }
                let Some(next) = onward else { break };
                beam = next;
            }
        }
    }
}

fn fill(row: &mut [u64], run: Range<usize>) {
    let (first, last) = (run.start / 64, (run.end - 1) / 64);
    let mut mask = u64::MAX << (run.start % 64);
    for word in &mut row[first..last] {
        *word |= std::mem::replace(&mut mask, u64::MAX);
    }
    row[last] |= mask & u64::MAX >> (63 - (run.end - 1) % 64);
}

impl Light {
    fn words_of_extent(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let (Area { low, high }, words) = (self.extent, self.words);
        (low[1] as usize..=high[1] as usize)
            .map(move |row| row * words + low[0] as usize / 64..row * words + high[0] as usize / 64 + 1)
    }

    pub fn shows(&self, [x, y]: [u32; 2]) -> bool {
        self.bits[y as usize * self.words + x as usize / 64] >> (x % 64) & 1 == 1
    }

    /// The 16 rows of 16 cells from a corner whose coordinates are multiples of 16.
    pub fn block(&self, [x, y]: [u32; 2]) -> [u16; 16] {
        let rows = &self.bits[y as usize * self.words + x as usize / 64..];
        std::array::from_fn(|row| (rows[row * self.words] >> (x % 64)) as u16)
    }
}
