//! The levels that the benchmarks run on.

use clap::ValueEnum;
use rand_pcg::{Pcg32, rand_core::Rng};

use crate::{
    grid::{Cell, Grid},
    level::{
        Drawing, GoalRule, Goals, Level,
        generate::{Generator, Recipe},
    },
};

pub(super) fn generated(generator: &str, side: i32, loops: f64, seed: u64) -> Level {
    let generator = Generator::from_str(generator, false).expect("the name of a generator");
    Recipe { generator, width: side, height: side, seed, loops, ..Recipe::default() }.level()
}

/// Makes about a tenth of the open cells goals, numbered at random.
pub(in crate::sim) fn with_numbered_goals(mut level: Level, rule: GoalRule, seed: u64) -> Level {
    let mut random = Pcg32::new(seed, 0);
    (level.goals, level.goal_rule) = (Goals::default(), rule);
    for cell in level.grid.cells().filter(|&cell| level.grid.is_open(cell)) {
        if let draw @ 0..9 = random.next_u32() % 90 {
            level.goals.insert(cell, char::from(b'1' + draw as u8));
        }
    }
    level
}

/// One row, with the start at one end and the goal at the other.
pub(in crate::sim) fn row(length: i32) -> Level {
    let level = Level::new(Drawing::Blocks, Grid::new(length, 1), Cell::new(0, 0));
    Level { goals: Goals::from_iter([Cell::new(length - 1, 0)]), ..level }
}
