//! What both parts of the benchmark use.

use std::time::Duration;

use clap::ValueEnum;

use crate::{
    grid::{Cell, Grid},
    level::generate::{Generator, Recipe},
};

/// What some planning took.
#[derive(Clone, Copy, Default)]
pub struct Effort {
    /// The time that passed.
    pub time: Duration,
    /// Nodes taken from the open list.
    pub expanded: usize,
    /// Searches that came to their end.
    pub finished: usize,
}

pub(super) fn generated(generator: &str, side: i32, seed: u64) -> Grid {
    let generator = Generator::from_str(generator, false).expect("the name of a generator");
    let recipe = Recipe { generator, seed, loops: 0.3, ..Recipe::default() };
    Recipe { width: side, height: side, ..recipe }.level().grid
}

pub(super) fn open_cells(grid: &Grid) -> Vec<Cell> {
    grid.cells().filter(|&cell| grid.is_open(cell)).collect()
}
