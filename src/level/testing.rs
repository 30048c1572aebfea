//! Levels for tests: written inline, or made at random.

use proptest::{prelude::*, test_runner::RngSeed};

use super::{Document, Drawing, Level};
use crate::grid::{Cell, Direction, Grid};

pub(crate) fn level(text: &str) -> Level {
    Document::from_bytes("test.ron", text.into()).unwrap_or_else(|error| panic!("{error}")).level
}

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2019),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

prop_compose! {
    /// Either drawing, any density, start, facing and depth, and up to three goals.
    pub(crate) fn any_level()(
        (width, height) in (1..12, 1..12),
        blocks: bool,
        density in 0..150u8,
        noise in prop::collection::vec(any::<(u8, u8)>(), 121),
        places in prop::collection::vec((0..132, 0..132), 1..5),
        facing in 0..4usize,
        depth in 1..9u8,
    ) -> Level {
        let mut grid = Grid::new(width, height);
        for (cell, (first, second)) in grid.cells().zip(noise) {
            grid.set_solid(cell, blocks && first < density);
            grid.set_wall(cell, Direction::East, !blocks && first < density);
            grid.set_wall(cell, Direction::South, !blocks && second < density);
        }
        let cells: Vec<Cell> = places.iter().map(|(x, y)| Cell::new(x % width, y % height)).collect();
        for &cell in &cells {
            grid.set_solid(cell, false);
        }
        let drawing = if blocks { Drawing::Blocks } else { Drawing::Walls };
        Level {
            name: "test".into(),
            goals: cells.iter().copied().filter(|&cell| cell != cells[0]).collect(),
            facing: Direction::ALL[facing],
            depth,
            ..Level::new(drawing, grid, cells[0])
        }
    }
}
