//! Levels for tests: written inline, or made at random.

use proptest::{prelude::*, test_runner::RngSeed};

use super::{Document, Drawing, Level, ground};
use crate::grid::{Cell, Direction, Grid, Portal, Terrain};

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

prop_compose! {
    /// As [`any_level`], with up to four kinds of terrain and three portals.
    pub(crate) fn any_level_with_ground()(
        mut level in any_level(),
        kinds in prop::collection::vec((prop::char::range('!', '~'), 1..40u8), 0..5),
        noise in prop::collection::vec(0..8usize, 121),
        portals in prop::collection::vec(any::<(usize, usize, bool, bool)>(), 0..4),
    ) -> Level {
        let grid = &mut level.grid;
        for (symbol, tenths) in kinds {
            if ground::objection_to_symbol(symbol).is_none() {
                grid.define_terrain(Terrain { symbol, cost: f64::from(tenths) / 10.0 });
            }
        }
        let mut open: Vec<Cell> = grid.cells().filter(|&cell| grid.is_open(cell)).collect();
        for (&cell, kind) in open.iter().zip(noise) {
            grid.set_terrain(cell, grid.terrains().get(kind).map(|terrain| terrain.symbol));
        }
        for (first, second, is_dear, one_way) in portals.into_iter().take(open.len() / 2) {
            let [from, to] = [first, second].map(|pick| open.swap_remove(pick % open.len()));
            grid.portals.push(Portal { from, to, cost: if is_dear { 2.5 } else { 1.0 }, one_way });
        }
        ground::clear_under_marks(&mut level);
        level
    }
}
