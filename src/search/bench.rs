//! The benchmark's way in. It is not a promised interface, and may change in any release.

use super::{Algorithm, Diagonals, Options, Searcher};
use crate::grid::Grid;

/// One algorithm on one map, with diagonals that cut no corners.
pub struct Engine {
    searcher: Searcher,
    options: Options,
}

impl Engine {
    /// Jump point search if `jumps`, else A*. `open` has the cells in reading order.
    #[must_use]
    pub fn new(width: i32, open: &[bool], jumps: bool) -> Self {
        let mut grid = Grid::new(width, open.len() as i32 / width);
        for (cell, &is_open) in grid.cells().zip(open) {
            grid.set_solid(cell, !is_open);
        }
        let algorithm = if jumps { Algorithm::Jps } else { Algorithm::AStar };
        Self {
            searcher: Searcher::new(&grid, Diagonals::NoCorners),
            options: Options { algorithm, ..Options::default() },
        }
    }

    /// Finds the whole path and returns its cost.
    pub fn cost(&mut self, from: (i32, i32), to: (i32, i32)) -> Option<f64> {
        std::hint::black_box(self.searcher.search(&self.options, from.into(), &[to.into()]))
            .ok()?
            .cost
    }

    /// The size of the tables that have an entry for each cell.
    #[must_use]
    pub fn table_bytes(&self) -> usize {
        self.searcher.table_bytes()
    }
}
