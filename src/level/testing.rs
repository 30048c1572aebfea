//! Levels for tests: written inline, or made at random.

use proptest::prelude::*;

use super::{Document, Drawing, GoalRule, Level, model::terrain};
use crate::grid::{Cell, Door, Grid, Portal, Rotor, Terrain, Tiling};
pub(crate) use crate::testing::seeded;

pub(crate) fn level(text: &str) -> Level {
    Document::from_bytes("test.ron", text.into()).unwrap_or_else(|error| panic!("{error}")).level
}

pub(crate) fn any_level() -> impl Strategy<Value = Level> {
    any_level_of(Tiling::Square)
}

/// As [`any_level`], in any tiling, under any goal rule, and with or without diagonal sensors.
pub(crate) fn any_tiled_level() -> impl Strategy<Value = Level> {
    let levels = prop::sample::select(&Tiling::ALL).prop_flat_map(any_level_of);
    let marks = prop::collection::vec(prop::sample::select(&['1', '2', '3', 'G']), 3);
    (levels, prop::sample::select(&GoalRule::ALL), marks, any::<bool>()).prop_map(
        |(mut level, goal_rule, marks, diagonal_sensors)| {
            for (cell, mark) in level.goals.clone().cells().zip(marks) {
                level.goals.insert(cell, mark);
            }
            Level { diagonal_sensors, goal_rule, ..level }
        },
    )
}

prop_compose! {
    /// As [`any_tiled_level`], with doors and rotors.
    pub(crate) fn any_changing_level()(
        mut level in any_tiled_level(),
        picks in prop::collection::vec((0..132, 0..132, 0..64usize, 1..7u32, 0..4), 1..14),
    ) -> Level {
        let (grid, tiling) = (&level.grid, level.grid.tiling());
        for (x, y, pick, every, kind) in picks {
            let cell = Cell::new(x % grid.width(), y % grid.height());
            let (sides, mut movers) = (tiling.sides(cell), level.movers.clone());
            let side = sides[pick % sides.len()];
            if !grid.is_open(cell) || !grid.can_step(cell, side) {
                continue;
            }
            if kind == 0 {
                let others = sides.iter().enumerate().filter(|&(bit, &other)| other == side || pick >> bit & 1 == 1);
                let open = others.map(|(_, &side)| side).take(sides.len() - 1).collect();
                movers.rotors.push(Rotor { cell, open, every });
            } else {
                movers.doors.push(Door { cell, side, every, open: kind == 1 });
            }
            let mut walls = std::collections::HashSet::new();
            if movers.timers(tiling).all(|(wall, _)| walls.insert(wall)) {
                level.movers = movers;
            }
        }
        level
    }
}

prop_compose! {
    /// A level in either drawing, with any density, start, facing and depth, and up to three goals.
    pub(crate) fn any_level_of(tiling: Tiling)(
(width, height) in (1..12, 1..12),
        blocks: bool,
        density in 0..150u8,
        noise in prop::collection::vec(any::<[u8; 3]>(), 121),
        places in prop::collection::vec((0..132, 0..132), 1..5),
        facing in 0..12usize,
        depth in 1..9u8,
    ) -> Level {
        let mut grid = Grid::tiled(tiling, width, height);
        // The density grows with the number of sides, so that all tilings are about as well
        // connected.
        let density = (usize::from(density) * tiling.sides(Cell::default()).len() / 4) as u8;
        for (cell, noise) in grid.cells().zip(noise) {
            grid.set_solid(cell, blocks && noise[0] < density);
            let onward = tiling.sides(cell).iter().filter(|side| !side.is_canonical());
            for (&side, noise) in onward.zip(noise) {
                grid.set_wall(cell, side, !blocks && noise < density);
            }
        }
        let cells: Vec<Cell> = places.iter().map(|(x, y)| Cell::new(x % width, y % height)).collect();
        for &cell in &cells {
            grid.set_solid(cell, false);
        }
        let drawing = if blocks { Drawing::Blocks } else { Drawing::Walls };
        Level {
            name: "test".into(),
            goals: cells.iter().copied().filter(|&cell| cell != cells[0]).collect(),
            facing: tiling.directions()[facing % tiling.directions().len()],
            depth,
            ..Level::new(drawing, grid, cells[0])
        }
    }
}

prop_compose! {
    /// As [`any_level`], with up to four kinds of terrain and three portals.
    pub(crate) fn any_level_with_ground()(
        level in any_level().prop_flat_map(with_any_ground),
    ) -> Level {
        level
    }
}

prop_compose! {
    pub(crate) fn with_any_ground(level: Level)(
        mut level in Just(level),
        kinds in prop::collection::vec((prop::char::range('!', '~'), 1..40u8), 0..5),
        noise in prop::collection::vec(0..8usize, 121),
        portals in prop::collection::vec(any::<(usize, usize, bool, bool)>(), 0..4),
    ) -> Level {
        let grid = &mut level.grid;
        for (symbol, tenths) in kinds {
            if terrain::symbol_error(symbol).is_none() {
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
        terrain::clear_under_marks(&mut level);
        level
    }
}
