//! The settings that decide a generated level, and the steps that make it.

use std::ops::RangeInclusive;

use strum::{IntoStaticStr, VariantArray};

use super::{
    backtracker, caves,
    grids::{add_loops, blocks_on, cells_per_square},
    pillars, prim,
    rng::Rng,
    rooms, wilson,
};
use crate::{
    grid::{Cell, Grid, Tiling},
    level::model::{Drawing, Goals, Level, limits},
    search::Flood,
    work::{Budget, finish},
};

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "lowercase")]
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
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.first_chunk().unwrap();

    /// The name that `--algorithm` takes.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Recipe {
    pub generator: Generator,
    pub tiling: Tiling,
    pub width: i32,
    pub height: i32,
    pub seed: u64,
    /// The share of the closed passages to open as well, from 0 to 1.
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
    /// The allowed width and height, in cells.
    pub const SIDES: RangeInclusive<i32> = 2..=limits::SIDE as i32;

    /// Runs [`Self::generate`] to its end.
    pub fn level(&self) -> Level {
        finish(|budget| self.generate(budget))
    }

    /// Makes the level. A size or a share of loops that is out of range is clamped.
    pub async fn generate(self, budget: &Budget) -> Level {
        let Self { generator, tiling, seed, .. } = self;
        let (least, most) = Self::SIDES.into_inner();
        let (width, height) = (self.width.clamp(least, most), self.height.clamp(least, most));
        let loops = if self.loops > 0.0 { self.loops.min(1.0) } else { 0.0 };

        let (drawing, grid) = Self { width, height, loops, ..self }.grid(budget).await;

        // Two breadth-first searches find the ends of a perfect maze's longest route. In other
        // levels they come close.
        let anywhere = grid.cells().find(|&cell| grid.is_open(cell)).unwrap_or_default();
        let start = furthest_from(&grid, anywhere, budget).await;
        let goal = furthest_from(&grid, start, budget).await;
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

    async fn grid(self, budget: &Budget) -> (Drawing, Grid) {
        let Self { generator, tiling, width, height, seed, loops } = self;
        let (rng, squares) = (&mut Rng::new(seed), width / cells_per_square(tiling));
        let (drawing, mut grid) = match generator {
            Generator::Backtracker => {
                (Drawing::Walls, backtracker::carve(tiling, width, height, rng, budget).await)
            }
            Generator::Prim => {
                (Drawing::Walls, prim::carve(tiling, width, height, rng, budget).await)
            }
            Generator::Wilson => {
                (Drawing::Walls, wilson::carve(tiling, width, height, rng, budget).await)
            }
            Generator::Rooms => {
                (Drawing::Blocks, rooms::dig(squares, height, loops, rng, budget).await)
            }
            Generator::Caves => {
                (Drawing::Blocks, caves::dig(squares, height, loops, rng, budget).await)
            }
            Generator::Pillars => {
                (Drawing::Blocks, pillars::raise(squares, height, loops, rng, budget).await)
            }
        };
        match drawing {
            Drawing::Walls => add_loops(&mut grid, loops, rng, budget).await,
            Drawing::Blocks => grid = blocks_on(tiling, width, &grid, budget).await,
        }
        (drawing, grid)
    }
}

async fn furthest_from(grid: &Grid, from: Cell, budget: &Budget) -> Cell {
    let flood = Flood::new_resumable(grid, from, budget).await;
    grid.cells().max_by_key(|&cell| flood.moves_to(cell)).unwrap_or(from)
}
