//! Rectangles of cells, and how a grid is divided into clusters.

use crate::grid::{Cell, Grid};

/// A rectangle of cells, from its top left cell to its bottom right one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Area {
    pub first: Cell,
    pub last: Cell,
}

impl Area {
    /// The square from `first` to `side` cells further on both axes, clipped to the grid.
    pub fn clipped(grid: &Grid, first: Cell, side: i32) -> Self {
        let (_, end) = grid.corners();
        Self {
            first: Cell::new(first.x.max(0), first.y.max(0)),
            last: Cell::new((first.x + side).min(end.x), (first.y + side).min(end.y)),
        }
    }

    pub fn width(self) -> i32 {
        self.last.x - self.first.x + 1
    }

    pub fn contains(self, cell: Cell) -> bool {
        (self.first.x..=self.last.x).contains(&cell.x)
            && (self.first.y..=self.last.y).contains(&cell.y)
    }

    /// The index in [`Self::cells`] of a cell inside the area.
    #[inline]
    pub fn index(self, cell: Cell) -> usize {
        ((cell.y - self.first.y) * self.width() + cell.x - self.first.x) as usize
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        let Self { first, last } = self;
        (first.y..=last.y).flat_map(move |y| (first.x..=last.x).map(move |x| Cell::new(x, y)))
    }
}

/// How a grid is divided into clusters. Neighbouring clusters share a line of cells. So every step
/// lies within one cluster, even a diagonal or one between hexagons, and a path changes clusters on
/// a single cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Partition {
    /// The distance from one shared line to the next.
    pub side: i32,
    columns: i32,
    rows: i32,
}

impl Partition {
    pub fn new(grid: &Grid) -> Self {
        let side = match grid.width().max(grid.height()) {
            ..=16 => 4,
            17..=128 => 8,
            _ => 16,
        };
        let count = |cells: i32| ((cells + side - 2) / side).max(1);
        Self { side, columns: count(grid.width()), rows: count(grid.height()) }
    }

    pub fn count(self) -> usize {
        (self.columns * self.rows) as usize
    }

    pub fn area(self, grid: &Grid, cluster: usize) -> Area {
        let (column, row) = (cluster as i32 % self.columns, cluster as i32 / self.columns);
        Area::clipped(grid, Cell::new(column * self.side, row * self.side), self.side)
    }

    /// An area around `cell` that covers every cluster that holds it.
    pub fn around(self, grid: &Grid, cell: Cell) -> Area {
        Area::clipped(grid, Cell::new(cell.x - self.side, cell.y - self.side), 2 * self.side)
    }

    /// The clusters that hold `cell`: one, or up to four for a cell on a shared line.
    pub fn holding(self, cell: Cell) -> impl Iterator<Item = usize> {
        let range =
            move |at: i32, count: i32| (at - 1).max(0) / self.side..count.min(at / self.side + 1);
        range(cell.y, self.rows).flat_map(move |row| {
            range(cell.x, self.columns).map(move |column| (row * self.columns + column) as usize)
        })
    }
}
