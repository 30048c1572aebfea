//! Levels to read and explore, for the exploring benchmark.

use std::sync::Arc;

use clap::ValueEnum;

use super::levels::{generated, row, with_numbered_goals};
use crate::{
    explore::Strategy,
    grid::Direction,
    level::{Document, Format, GoalRule, Goals, Level},
    sim::run::Run,
};

/// A level of squares. Its cells are named by their places in reading order, and its
/// directions are numbered clockwise from north.
pub struct Ground(Arc<Level>);

impl Ground {
    /// A generated level with no goal.
    ///
    /// # Panics
    /// If no generator has that name.
    #[must_use]
    pub fn generated(generator: &str, side: i32, loops: f64, seed: u64) -> Self {
        Self(Arc::new(Level { goals: Goals::default(), ..generated(generator, side, loops, seed) }))
    }

    /// The same ground, with a tenth of its cells goals that must all be taken.
    #[must_use]
    pub fn with_numbered_goals(&self, in_order: bool, seed: u64) -> Self {
        let rule = if in_order { GoalRule::InOrder } else { GoalRule::All };
        Self(Arc::new(with_numbered_goals(Level::clone(&self.0), rule, seed)))
    }

    /// One row, with the goal at its far end.
    #[must_use]
    pub fn row(length: i32) -> Self {
        Self(Arc::new(row(length)))
    }

    /// # Panics
    /// If the file holds no level.
    #[must_use]
    pub fn read(file: &[u8]) -> Self {
        let document = Document::from_bytes("level.ron", file.to_vec());
        Self(Arc::new(document.expect("a level file").level))
    }

    /// # Panics
    /// If the file would be too large to read.
    #[must_use]
    pub fn file(&self) -> Vec<u8> {
        Format::RON.write(&self.0).expect("a file within the limit")
    }

    /// For each cell, a bit for each direction in which a step is possible.
    #[must_use]
    pub fn ways(&self) -> Vec<u8> {
        let grid = &self.0.grid;
        let ways = |cell| grid.steps(cell).map(|(side, _)| Direction::bit(side)).sum::<u8>();
        grid.cells().map(ways).collect()
    }

    /// The width in cells.
    #[must_use]
    pub fn width(&self) -> usize {
        self.0.grid.width() as usize
    }

    /// The starting cell and the direction faced there.
    #[must_use]
    pub fn start(&self) -> (usize, usize) {
        (self.0.grid.index(self.0.start), self.0.facing as usize)
    }

    /// The sensors' reach in cells.
    #[must_use]
    pub fn depth(&self) -> usize {
        self.0.depth.into()
    }

    /// A whole run on grid sensors, as `run` makes it.
    ///
    /// # Panics
    /// If no strategy has that name.
    #[must_use]
    pub fn explore(&self, strategy: &str) -> Exploration {
        let strategy = Strategy::from_str(strategy, false).expect("the name of a strategy");
        Exploration(Run::new(Arc::clone(&self.0), strategy).finished())
    }
}

/// A run that has ended.
pub struct Exploration(Run);

impl Exploration {
    /// Every cell stood in, from the start.
    #[must_use]
    pub fn trail(&self) -> impl ExactSizeIterator<Item = usize> {
        self.0.trail().iter().map(|&cell| self.0.level().grid.index(cell))
    }

    /// How many cells the agent knows a way to.
    #[must_use]
    pub fn found(&self) -> usize {
        self.0.knowledge().reachable().len()
    }
}
