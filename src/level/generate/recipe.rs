//! Everything that decides a generated level, and the level that it gives.

use std::ops::RangeInclusive;

use super::{Rng, add_loops, backtracker, caves, laid_out, pillars, prim, rooms, wilson};
use crate::{
    grid::{Cell, Grid, Tiling},
    level::{Drawing, Goals, Level, limits},
    search::Flood,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Generator {
    /// A maze of long winding corridors with few forks
    #[default]
    Backtracker,
    /// A maze of many forks and short dead ends
    Prim,
    /// A maze with no bias: every one is equally likely
    Wilson,
    /// Rectangular rooms joined by corridors
    Rooms,
    /// Ragged caverns joined by tunnels
    Caves,
    /// Open ground with scattered pillars
    Pillars,
}

impl Generator {
    pub const ALL: [Self; 6] =
        [Self::Backtracker, Self::Prim, Self::Wilson, Self::Rooms, Self::Caves, Self::Pillars];

    /// The name that `--algorithm` takes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Backtracker => "backtracker",
            Self::Prim => "prim",
            Self::Wilson => "wilson",
            Self::Rooms => "rooms",
            Self::Caves => "caves",
            Self::Pillars => "pillars",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Recipe {
    pub generator: Generator,
    pub tiling: Tiling,
    pub width: i32,
    pub height: i32,
    pub seed: u64,
    /// From 0 to 1: the share of the ways left closed that is opened as well.
    pub loops: f64,
}

impl Default for Recipe {
    fn default() -> Self {
        Self {
            generator: Generator::default(),
            tiling: Tiling::Square,
            width: 16,
            height: 16,
            seed: 0,
            loops: 0.0,
        }
    }
}

impl Recipe {
    /// The cells that a side may have.
    pub const SIDES: RangeInclusive<i32> = 2..=limits::SIDE as i32;

    /// A size or a share out of range counts as the nearest within it.
    pub fn level(&self) -> Level {
        let Self { generator, tiling, seed, .. } = *self;
        let (least, most) = Self::SIDES.into_inner();
        let (width, height) = (self.width.clamp(least, most), self.height.clamp(least, most));
        let loops = if self.loops > 0.0 { self.loops.min(1.0) } else { 0.0 };

        let maze = |carve: fn(Tiling, i32, i32, &mut Rng) -> Grid| {
            let rng = &mut Rng::new(seed);
            let mut grid = carve(tiling, width, height, rng);
            add_loops(&mut grid, loops, rng);
            (Drawing::Walls, grid)
        };
        let blocks = |dig: fn(i32, i32, f64, &mut Rng) -> Grid| {
            let plan = |width| dig(width, height, loops, &mut Rng::new(seed));
            (Drawing::Blocks, laid_out(tiling, width, plan))
        };
        let (drawing, grid) = match generator {
            Generator::Backtracker => maze(backtracker::carve),
            Generator::Prim => maze(prim::carve),
            Generator::Wilson => maze(wilson::carve),
            Generator::Rooms => blocks(rooms::dig),
            Generator::Caves => blocks(caves::dig),
            Generator::Pillars => blocks(pillars::raise),
        };

        // Two sweeps find the ends of a perfect maze's longest route, and come close elsewhere.
        let anywhere = grid.cells().find(|&cell| grid.is_open(cell)).unwrap_or_default();
        let start = furthest_from(&grid, anywhere);
        let goal = furthest_from(&grid, start);
        let facing = grid.steps(start).next().map(|(way, _)| way);
        let tiling_flag = match tiling {
            Tiling::Square => "",
            Tiling::Hex => " --tiling hex",
            Tiling::Triangle => " --tiling triangle",
        };
        let name = generator.name();
        Level {
            name: format!("{}{} {seed}", name[..1].to_uppercase(), &name[1..]),
            description: format!(
                "Generated from the seed {seed}. To make it again: path-discovery generate \
                 --size {width}x{height} --seed {seed} --algorithm {name} --loops {loops}{tiling_flag}"
            ),
            facing: facing.unwrap_or_default(),
            goals: Goals::from_iter([goal]),
            ..Level::new(drawing, grid, start)
        }
    }
}

fn furthest_from(grid: &Grid, from: Cell) -> Cell {
    let flood = Flood::new(grid, from);
    grid.cells().max_by_key(|&cell| flood.moves_to(cell)).unwrap_or(from)
}
