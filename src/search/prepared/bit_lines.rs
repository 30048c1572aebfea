//! A set of cells for each heading, kept as bits so that a line is scanned a word at a time.

use crate::grid::Cell;

/// The bits that a word read from any byte is sure to hold.
const BITS_A_READ: usize = 56;

pub(crate) struct BitLines {
    /// Each heading has the cells in the order in which it passes them.
    bits: Vec<u8>,
    /// For each heading, what x and y add to a cell's place, and the place of the origin.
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
        let place = self.place(cell, heading);
        self.bits[place / 8] |= 1 << (place % 8);
    }

    /// The steps to the first cell of the set, from `least` steps on. The line must hold one.
    #[inline]
    pub fn scan(&self, cell: Cell, heading: usize, least: usize) -> i32 {
        let origin = self.place(cell, heading);
        let mut place = origin + least;
        loop {
            let bytes = self.bits[place / 8..].first_chunk().expect("a word of padding follows");
            let ahead = u64::from_le_bytes(*bytes) >> (place % 8);
            if ahead != 0 {
                return (place - origin) as i32 + ahead.trailing_zeros() as i32;
            }
            place += BITS_A_READ;
        }
    }

    #[inline]
    fn place(&self, cell: Cell, heading: usize) -> usize {
        let (x, y, origin) = self.layouts[heading % 8];
        (origin + x * cell.x + y * cell.y) as usize
    }
}
