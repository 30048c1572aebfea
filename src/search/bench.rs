//! The benchmark's way in. It is not a promised interface, and may change in any release.

use super::{
    algorithm_table::Algorithm, graph::diagonals::Diagonals, options::Options,
    searcher::grid::Searcher,
};
use crate::{grid::Grid, work::finish};

/// One algorithm on one map, with diagonals that cut no corners.
pub struct Engine {
    grid: Grid,
    searcher: Searcher,
    options: Options,
}

impl Engine {
    /// Runs jump point search if `jumps`, and otherwise A*. `open` has the cells in reading order.
    #[must_use]
    pub fn new(width: i32, open: &[bool], jumps: bool) -> Self {
        Self::of(width, open, if jumps { Algorithm::Jps } else { Algorithm::AStar })
    }

    /// Like [`Self::new`], for the algorithm of this name. Returns `None` if there is none.
    #[must_use]
    pub fn named(width: i32, open: &[bool], algorithm: &str) -> Option<Self> {
        let algorithm = Algorithm::ALL.into_iter().find(|known| known.name() == algorithm)?;
        Some(Self::of(width, open, algorithm))
    }

    fn of(width: i32, open: &[bool], algorithm: Algorithm) -> Self {
        let mut grid = Grid::new(width, open.len() as i32 / width);
        for (cell, &is_open) in grid.cells().zip(open) {
            grid.set_solid(cell, !is_open);
        }
        Self {
            searcher: Searcher::new(&grid, Diagonals::NoCorners),
            options: Options { algorithm, ..Options::default() },
            grid,
        }
    }

    /// Turns an open cell solid or a solid one open, and repairs what was prepared.
    pub fn flip(&mut self, cell: (i32, i32)) {
        self.grid.set_solid(cell.into(), self.grid.is_open(cell.into()));
        finish(|budget| self.searcher.update(&self.grid, budget));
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
