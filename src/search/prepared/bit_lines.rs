//! A set of cells for each heading, kept as bits so that a line is scanned a word at a time.

use crate::grid::Cell;

/// How many useful bits a word holds at least, when it is read from the byte of any given bit.
const BITS_PER_READ: usize = 56;

pub(crate) struct BitLines {
    /// For each heading, a bit for each cell, in the order in which a line in that heading passes
    /// them.
    bits: Vec<u8>,
    /// For each heading, what one step in x and in y adds to a cell's bit index, and the index of
    /// the origin.
    layouts: [(i32, i32, i32); 8],
}

impl BitLines {
    pub fn new(width: i32, height: i32) -> Self {
        let (straight, slanted) = (width * height, (width + height) * height);
        let (mut layouts, mut total) = ([(0, 0, 0); 8], 0);
        for (heading, (x, y, origin), size) in [
            (2, (1, width, 0), straight),
            (3, (height, 1 - height, height * height), slanted),
            (4, (height, 1, 0), straight),
            (5, (height, height + 1, 0), slanted),
        ] {
            layouts[heading] = (x, y, total + origin);
            total += 2 * size;
            layouts[(heading + 4) % 8] = (-x, -y, total - 1 - origin);
        }
        Self { bits: vec![0; total as usize / 8 + size_of::<u64>()], layouts }
    }

    pub fn bytes(&self) -> usize {
        self.bits.len()
    }

    pub fn insert(&mut self, cell: Cell, heading: usize) {
        let bit_index = self.bit_index(cell, heading);
        self.bits[bit_index / 8] |= 1 << (bit_index % 8);
    }

    /// The number of steps from `cell` to the first cell of the set that is at least `least` steps
    /// away. The line must hold such a cell.
    #[inline]
    pub fn scan(&self, cell: Cell, heading: usize, least: usize) -> i32 {
        let origin = self.bit_index(cell, heading);
        let mut bit_index = origin + least;
        loop {
            let bytes =
                self.bits[bit_index / 8..].first_chunk().expect("a word of padding follows");
            let ahead = u64::from_le_bytes(*bytes) >> (bit_index % 8);
            if ahead != 0 {
                return (bit_index - origin) as i32 + ahead.trailing_zeros() as i32;
            }
            bit_index += BITS_PER_READ;
        }
    }

    #[inline]
    fn bit_index(&self, cell: Cell, heading: usize) -> usize {
        let (x, y, origin) = self.layouts[heading % 8];
        (origin + x * cell.x + y * cell.y) as usize
    }
}
