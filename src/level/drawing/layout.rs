//! Where each wall and each cell stands among the characters of a walls drawing.
//!
//! ```text
//! +---+---+    ___         +---+
//! | S   G |   / S \___    /S G/
//! +---+---+   \___  G \  +---+
//!                 \___/
//! ```

use std::ops::{Range, RangeInclusive};

use crate::{
    grid::{Cell, Direction, Tiling},
    level::model::{Drawing, Level},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slot {
    Post,
    /// A wall, and the character that draws it.
    Wall(Cell, Direction, char),
    Inside(Cell),
}

/// A run of characters in a row that together draw one post, wall or cell.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub slot: Slot,
    pub columns: Range<i32>,
}

/// The rows and columns that a box of cells takes up in the walls drawing of a tiling.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    tiling: Tiling,
    pub rows: RangeInclusive<i32>,
    pub columns: Range<i32>,
}

impl Layout {
    /// The layout of the box from `first` at the top left to `last` at the bottom right.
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

    /// The pieces of a row from left to right, clipped to the layout.
    pub fn pieces(&self, row: i32) -> impl Iterator<Item = Piece> {
        let mut column = self.columns.start;
        std::iter::from_fn(move || {
            let (slot, end) = (column < self.columns.end).then(|| self.slot_at(row, column))?;
            let columns = column..end.min(self.columns.end);
            column = end;
            Some(Piece { slot, columns })
        })
    }

    /// The slot at this position, and the column just past its end.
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
fn middle_of(tiling: Tiling, cell: Cell) -> (usize, usize) {
    let (x, y) = (cell.x as usize, cell.y as usize);
    match tiling {
        Tiling::Square => (2 * y + 1, 4 * x + 2),
        Tiling::Hex => (2 * y + 1 + x % 2, 4 * x + 2),
        Tiling::Triangle => (2 * y + 1, 2 * x + 2),
    }
}

/// The indent of a drawing of hexagons or triangles, measured on its second row.
pub(super) fn indent_of(tiling: Tiling, rows: &[&str]) -> usize {
    let spaces = rows.get(1).map_or(0, |row| row.chars().take_while(|&c| c == ' ').count());
    spaces.saturating_sub((tiling == Tiling::Triangle).into())
}

/// The row and column at which a cell's mark is drawn.
pub(in crate::level) fn position_of(level: &Level, cell: Cell) -> (usize, usize) {
    match level.drawing {
        Drawing::Walls => middle_of(level.grid.tiling(), cell),
        Drawing::Blocks => (cell.y as usize, cell.x as usize),
    }
}
