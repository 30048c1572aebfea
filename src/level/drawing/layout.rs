//! Where each wall and each cell stands among the characters of a walls drawing.
//!
//! ```text
//! +---+---+    ___         +---+
//! | S   G |   / S \___    /S G/
//! +---+---+   \___  G \  +---+
//!                 \___/
//! ```

use std::ops::{Range, RangeInclusive};

use crate::grid::{Cell, Direction, Tiling};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slot {
    Post,
    /// With the character that draws it.
    Wall(Cell, Direction, char),
    Inside(Cell),
}

/// The characters of a row that have one meaning.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub slot: Slot,
    pub columns: Range<i32>,
}

/// The part of the endless drawing of a tiling that shows a box of cells.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    tiling: Tiling,
    pub rows: RangeInclusive<i32>,
    pub columns: Range<i32>,
}

impl Layout {
    /// From the top left cell to the bottom right one.
    pub fn of(tiling: Tiling, first: Cell, last: Cell) -> Self {
        let columns = match tiling {
            Tiling::Square | Tiling::Hex => 4 * first.x..4 * last.x + 5,
            Tiling::Triangle => 2 * first.x..2 * last.x + 5,
        };
        let drop = i32::from(tiling == Tiling::Hex && (first.x != last.x || first.x & 1 == 1));
        Self { tiling, rows: 2 * first.y..=2 * last.y + 2 + drop, columns }
    }

    pub(super) fn whole(tiling: Tiling, width: i32, height: i32) -> Self {
        Self::of(tiling, Cell::default(), Cell::new(width - 1, height - 1))
    }

    /// From left to right, cut off at the edges.
    pub fn pieces(&self, row: i32) -> impl Iterator<Item = Piece> {
        let mut column = self.columns.start;
        std::iter::from_fn(move || {
            let (slot, end) = (column < self.columns.end).then(|| self.slot_at(row, column))?;
            let columns = column..end.min(self.columns.end);
            column = end;
            Some(Piece { slot, columns })
        })
    }

    /// With the column after its last.
    fn slot_at(&self, row: i32, column: i32) -> (Slot, i32) {
        use Direction::{North, NorthWest, SouthWest, West};
        let (x, part) = (column >> 2, column & 3);
        let row = if self.tiling == Tiling::Hex { row - (x & 1) } else { row };
        let (cell, is_top) = (Cell::new(x, row >> 1), row & 1 == 0);
        let (narrow, wide) = (|slot| (slot, column + 1), |slot| (slot, 4 * x + 4));
        match (self.tiling, is_top, part) {
            (Tiling::Square, true, 0) => narrow(Slot::Post),
            (Tiling::Square, true, _) => wide(Slot::Wall(cell, North, '-')),
            (Tiling::Square, false, 0) => narrow(Slot::Wall(cell, West, '|')),
            (Tiling::Hex, true, 0) => narrow(Slot::Wall(Cell::new(x, cell.y - 1), SouthWest, '\\')),
            (Tiling::Hex, true, _) => wide(Slot::Wall(cell, North, '_')),
            (Tiling::Hex, false, 0) => narrow(Slot::Wall(cell, NorthWest, '/')),
            (Tiling::Square | Tiling::Hex, false, _) => wide(Slot::Inside(cell)),
            (Tiling::Triangle, true, _) => match (column + 2 + row) & 3 {
                0 => narrow(Slot::Post),
                past => {
                    let post = column - past;
                    (Slot::Wall(Cell::new(post >> 1, cell.y), North, '-'), post + 4)
                }
            },
            (Tiling::Triangle, false, _) => {
                let cell = Cell::new((column - 1) >> 1, cell.y);
                narrow(match self.tiling.sides(cell) {
                    _ if column & 1 == 0 => Slot::Inside(cell),
                    [North, ..] => Slot::Wall(cell, SouthWest, '\\'),
                    _ => Slot::Wall(cell, NorthWest, '/'),
                })
            }
        }
    }
}

/// The row and column of a cell's middle.
pub(super) fn middle_of(tiling: Tiling, cell: Cell) -> (usize, usize) {
    let (x, y) = (cell.x as usize, cell.y as usize);
    match tiling {
        Tiling::Square => (2 * y + 1, 4 * x + 2),
        Tiling::Hex => (2 * y + 1 + x % 2, 4 * x + 2),
        Tiling::Triangle => (2 * y + 1, 2 * x + 2),
    }
}

/// The spaces before the left edge of hexagons or triangles, which the second row shows.
pub(super) fn indent_of(tiling: Tiling, rows: &[&str]) -> usize {
    let spaces = rows.get(1).map_or(0, |row| row.chars().take_while(|&c| c == ' ').count());
    spaces.saturating_sub((tiling == Tiling::Triangle).into())
}
