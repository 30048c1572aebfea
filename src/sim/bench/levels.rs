//! The levels that the benchmarks run on.

use clap::ValueEnum;

use crate::level::{
    Level,
    generate::{Generator, Recipe},
};

pub(super) fn generated(generator: &str, side: i32, loops: f64, seed: u64) -> Level {
    let generator = Generator::from_str(generator, false).expect("the name of a generator");
    Recipe { generator, width: side, height: side, seed, loops, ..Recipe::default() }.level()
}
